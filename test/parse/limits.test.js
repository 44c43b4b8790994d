import { expect, it } from "vitest";
import { checkFiles } from "../support/check.js";

const TOO_MANY = 500_001;

it.each(
  [
    ["l10n/app_en.arb", '{"a":"Hi"}', "l10n/app_de.arb", `{${'"a":"b",'.repeat(TOO_MANY)}"a":"b"}`],
    ["en.lproj/L.strings", "a=Hi;", "de.lproj/L.strings", "a=b;".repeat(TOO_MANY)],
    ["messages.properties", "a=Hi there", "messages_de.properties", "a=b c\n".repeat(TOO_MANY)],
    [
      "res/values/strings.xml",
      "<resources/>",
      "res/values-de/strings.xml",
      `<resources>${"<a/>".repeat(TOO_MANY)}</resources>`,
    ],
  ].map(([sourcePath, source, path, text]) => [path, { [sourcePath]: source, [path]: text }]),
)("refuses %s with too many entries by the limit's name", { timeout: 60_000 }, async (file, files) => {
  expect(await checkFiles(files)).toMatchObject([
    { rule: "unreadable-file", file, message: expect.stringContaining("limit of 500,000") },
  ]);
});
