import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { brief, checkFiles, withFixes } from "../../support/check.js";
import { jsonReport, ROOT } from "../../support/cli.js";
import { runs, TIME_LIMIT } from "../../support/generators.js";
import { checkStrings, DE, EN, openSet, plist, strings } from "./support.js";

const SOURCE = strings({ a: "One", b: "Two" });
const checkGerman = (text) => checkFiles({ [`${EN}.strings`]: SOURCE, [`${DE}.strings`]: text });
const read = (text) => openSet({ [`${EN}.strings`]: text }).inLocale("en");
const textsOf = (text) => read(text).messages.map(({ key, forms }) => [key, forms[0].text]);

it("reports the faults of the sample project", () => {
  const { findings } = jsonReport(join(ROOT, "fixtures/apple"));
  expect(findings.map(({ severity, rule, key, keys }) => `${severity} ${rule} ${key ?? keys}`).sort()).toEqual([
    "error argument-order %lld beds for %@",
    "error placeholder-mismatch welcome",
    "warning missing-key harvest",
    "warning plural-missing-category seeds",
  ]);
});

describe("the grammar", () => {
  it.each([
    [
      `a.b/c = d-e; 'k' = 'it"s';`,
      [
        ["a.b/c", "d-e"],
        ["k", 'it"s'],
      ],
    ],
    [
      `"OK"; /* c */ "a" // c\n = /* c */ "x // y\nz";`,
      [
        ["OK", "OK"],
        ["a", "x // y\nz"],
      ],
    ],
    [String.raw`"a" = "\n\"\\\U00e9\UD83D\UDE00\101\351";`, [["a", '\n"\\é😀AØ']]],
    [`{ "a" = "x"; }`, [["a", "x"]]],
    [`\ufeff\ufeff"a" = "x";`, [["a", "x"]]],
    [`"list" = ("a", { b = c; }); "__proto__" = "x";`, [["__proto__", "x"]]],
    [`"deep" = ${"(".repeat(100)}${")".repeat(100)};`, []],
    [plist({ a: "x & y" }), [["a", "x & y"]]],
    ["", []],
  ])("reads sample %#", (text, expected) => {
    expect(textsOf(text)).toEqual(expected);
    expect(read(text).faults).toEqual([]);
  });

  it.each([101, 100_000])("refuses %d levels of brackets by the limit's name", (depth) => {
    expect(read(`"deep" = ${"(".repeat(depth)}${")".repeat(depth)};`).faults).toMatchObject([
      { kind: "unreadable-file", problem: expect.stringContaining("limit of 100 levels") },
    ]);
  });

  it.each([
    [`"a" = "Eins"\n"b" = "Zwei";`, "does not end with `;`"],
    [`"a" = "Eins";\n"b" = "Zwei"`, "does not end with `;`"],
    [`"a" = "Eins"；\n"b" = "Zwei";`, "U+FF1B"],
    [`"a"\u00a0= "Eins";\n"b" = "Zwei";`, "U+00A0"],
    [`"a" = "Ein "Wort"";`, "ends the text"],
    [`"a" = "Eins”;\n"b" = "Zwei";`, "is not closed"],
    [`"a" = “Eins”;`, "straight quotation mark"],
    [`"a" = Ein Wort;`, "no quotation marks"],
    [`# Deutsch\n"a" = "Eins";`, "where a key should start"],
  ])("gives %j one fatal error", async (text, problem) => {
    const findings = await checkGerman(text);
    expect(findings).toMatchObject([
      { rule: "invalid-syntax", fatal: true, message: expect.stringContaining(problem) },
    ]);
    if (findings[0].fix?.safe) expect(await checkGerman(withFixes(text, findings))).toEqual([]);
  });

  it.each([";", "# note", "*/", "\u00a0", "\ufeff", "“", "/* note"])("says that %j hides the rest", async (stray) => {
    const findings = await checkGerman(`"a" = "Eins";${stray}\n"b" = "Zwei";`);
    expect(findings).toMatchObject([{ severity: "error", fatal: false, line: 1, column: 14 }]);
    expect(findings[0].consequence).toContain("1 text below");
  });

  it("calls a stray character harmless at the end, and a conflict by its name", async () => {
    expect(brief(await checkGerman(`${SOURCE};`))).toEqual(["info invalid-syntax"]);
    const conflict = `"a" = "1";\n<<<<<<< HEAD\n"b" = "2";\n=======\n"b" = "3";\n>>>>>>> main\n`;
    expect(brief(await checkGerman(conflict))).toEqual(["error merge-conflict"]);
  });

  it("mends a lower-case \\u, and checks only the last of two entries", async () => {
    const text = `"a" = "%@";\n"a" = "Caf\\u00e9";\n"b" = "Zwei";`;
    const findings = await checkGerman(text);
    expect(brief(findings).sort()).toEqual(["warning duplicate-key", "warning invalid-escape"]);
    expect(textsOf(withFixes(text, findings))[0]).toEqual(["a", "Café"]);
  });

  it.each([
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le"), []],
    ["UTF-16 without a mark", (text) => Buffer.from(text, "utf16le").swap16(), []],
    ["CRLF", (text) => text.replaceAll("\n", "\r\n"), []],
    ["Latin-1", (text) => Buffer.from(text, "latin1"), ["warning invalid-encoding"]],
  ])("finds the same fault in %s", async (_, encode, more) => {
    const findings = await checkGerman(encode(strings({ a: "Säen", b: "Zwei %@" })));
    expect(brief(findings)).toEqual([...more, "error placeholder-mismatch"]);
    expect(findings.at(-1)).toMatchObject({ line: 2, column: 13, endColumn: 15 });
  });

  it("obeys a comment before an entry, but not one that trails the entry before", async () => {
    const text = `/* stringproof-ignore */\n"a" = "%@"; // stringproof-ignore\n"b" = "%@";`;
    expect(await checkGerman(text)).toMatchObject([{ key: "b" }]);
  });

  it("gives any text one verdict, with spans inside the file", { timeout: TIME_LIMIT }, () => {
    const bits = fc.constantFrom(
      ...`"'=;\\/*{}()<>, \na#é“\u00a0\ufeff`,
      '"k" = "v";',
      "\\U00",
      "//",
      "/*",
      "*/",
      "😀",
    );
    const property = fc.property(fc.array(bits, { maxLength: 16 }), (parts) => {
      const { file, faults, messages, complete } = read(parts.join(""));
      const spans = [...faults, ...messages].map(({ span }) => span);
      expect(spans.every(({ start, end }) => 0 <= start && start <= end && end <= file.text.length)).toBe(true);
      expect(complete || faults.length > 0).toBe(true);
    });
    fc.assert(property, runs());
  });
});

describe("placeholders", () => {
  it.each([
    ["%d seats", "%@ Plätze", ["error placeholder-mismatch"], true],
    ["%d seats", "%lld Plätze", [], false],
    ["%1$@ to %2$@", "an %2$@", ["error placeholder-mismatch"], false],
    ["%@ to %@", "%2$@ von %1$@", [], false],
    ["100% cotton", "100% de coton", [], false],
    ["Post ${content}", "Sende ${Inhalt}", ["error placeholder-mismatch"], false],
    ["Post ${content}", "Sende $ {content}", ["error mismatched-brace"], false],
    ["Hello, {name}", "Hallo, %@", ["error positional-vs-named"], false],
  ])("holds %s against %s", async (source, text, expected, fatal) => {
    const findings = (await checkStrings(source, text)).filter(({ severity }) => severity !== "info");
    expect(brief(findings)).toEqual(expected);
    expect(findings.some((finding) => finding.fatal)).toBe(fatal);
  });
});
