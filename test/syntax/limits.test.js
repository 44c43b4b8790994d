import { expect, it } from "vitest";
import { checkFiles, checkPair } from "../support/check.js";

const arb = (source, text) =>
  checkFiles({ "l10n/app_en.arb": JSON.stringify({ k: source }), "l10n/app_de.arb": JSON.stringify({ k: text }) });

it.each([
  ["choices", () => arb("{a}", "{a,plural,other{x}}".repeat(50_000))],
  ["specifiers of another syntax", () => arb("{a}", "%1$s ".repeat(50_000))],
  ["specifiers", () => checkPair("%s", "%s ".repeat(50_000))],
  ["links", () => checkPair("Help", "&lt;a href=x>y&lt;/a>".repeat(50_000))],
])("refuses a text with too many %s by the limit's name, and says no more of it", async (_, check) => {
  expect(await check()).toMatchObject([
    { rule: "unreadable-file", locale: "de", message: expect.stringContaining("limit of 5,000 signs") },
  ]);
});

it("checks a text that has as many signs as the limit allows", async () => {
  const findings = await arb("{a}", `${"{a}".repeat(4999)}{b}`);
  expect(findings).toMatchObject([{ rule: "placeholder-mismatch", subject: "{b}" }]);
});
