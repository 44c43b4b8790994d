import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import web from "../../../src/platforms/web/index.js";
import { brief, checkFiles, withFixes } from "../../support/check.js";
import { runs, TIME_LIMIT } from "../../support/generators.js";
import { awkwardText, openTranslation, textsOf } from "../../support/locale-files.js";
import { appFiles, checkApp, guilty, I18NEXT, json, manifest, NEXT_INTL, REACT_INTL, VUE } from "./support.js";

const DE = "locales/de.json";
const spell = (extension, value) => (extension === "yml" ? stringify(value) : json(value));
const withText = (source, text) => ({ ...appFiles(I18NEXT, source, {}), [DE]: text });

test("a broken file gets one error, and the others are checked", async () => {
  const files = { ...withText("Hi {{name}}", '{"k": "a "b""}'), "locales/fr.json": json({ k: "Salut" }) };
  expect(brief(await checkFiles(files))).toEqual(["error invalid-syntax", "error placeholder-mismatch"]);
});

test("a broken source is reported, and makes no orphans", async () => {
  const files = { ...appFiles(I18NEXT, {}, "Hallo {{name}}"), "locales/en.json": '{"k": "Hi",}' };
  expect(brief(await checkFiles(files))).toEqual(["error invalid-syntax"]);
});

test("a repeated group replaces the first one whole", async () => {
  const findings = await checkFiles(withText({ g: { a: "A", b: "B" } }, '{"g": {"a": "{{x}}"}, "g": {"b": "B"}}'));
  expect(findings.map(({ rule, key, keys }) => [rule, keys ?? key])).toEqual([
    ["missing-key", ["g.a"]],
    ["duplicate-key", "g"],
  ]);
});

test("`__proto__` is a key like any other", async () => {
  const files = {
    ...withText({}, '{"__proto__": {"a": "Hallo"}}'),
    "locales/en.json": '{"__proto__": {"a": "Hi {{x}}"}}',
  };
  expect((await checkFiles(files)).map(({ key }) => key)).toEqual(["__proto__.a"]);
});

test.each([
  [NEXT_INTL, "<b>".repeat(1000), "limit of 100 levels"],
  [NEXT_INTL, "<b>".repeat(100_000), "limit of 5,000 signs"],
  [VUE, `{a}${" ".repeat(100_000)}|`, "limit of 200 characters"],
])("a monstrous text under %o is refused by the limit's name", async (dependencies, text, words) => {
  const findings = await checkApp(dependencies, "{a}", text);
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
});

test("a list for a text is a mismatch, and a short list a warning", async () => {
  const findings = await checkApp(I18NEXT, { text: "Hi", list: ["a", "b"] }, { text: ["Hallo"], list: ["a"] });
  expect(brief(findings)).toEqual(["warning type-mismatch", "warning array-length"]);
});

test("JSON5 that is no JSON is not called broken", async () => {
  const files = { "locales/en.json5": '{"k": "Hi", /* sound */}', "locales/de.json5": "{k: 'Hallo'}" };
  expect(brief(await checkFiles({ ...manifest(VUE), ...files }))).toEqual(["warning unreadable-file"]);
});

test.each([
  [I18NEXT, []],
  [NEXT_INTL, ["warning missing-key"]],
])("under %o, a region's absent key gives %j", async (dependencies, expected) => {
  const files = { ...appFiles(dependencies, "Hi", "Hallo"), "locales/de-CH.json": "{}" };
  expect(brief(await checkFiles(files))).toEqual(expected);
});

test("a few empty texts are each a finding, and many are one", async () => {
  const entries = (count, text) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`key${at}`, text]));
  expect(brief(await checkApp(I18NEXT, entries(2, "Hi"), entries(2, "")))).toEqual(
    Array(2).fill("warning empty-translation"),
  );
  const [finding, ...rest] = await checkApp(I18NEXT, entries(30, "Hi"), entries(30, ""));
  expect([finding.keys.length, rest]).toEqual([30, []]);
  expect(finding.consequence).toContain("shown blank");
});

test.each([
  ["yml", "# stringproof-ignore placeholder-mismatch\ng:\n  a: Hallo\nb: 'Tag {{name}'\n"],
  ["jsonc", '{\n// stringproof-ignore placeholder-mismatch\n"g": {"a": "Hallo"},\n"b": "\\u0054ag {{name}",\n}'],
])("in %s a comment silences a group, and positions and fixes hold", async (extension, text) => {
  const source = spell(extension, { g: { a: "Hi {{name}}" }, b: "Day {{name}}" });
  const findings = await checkFiles({
    ...manifest(I18NEXT),
    [`locales/en.${extension}`]: source,
    [`locales/de.${extension}`]: text,
  });
  expect(findings.map((finding) => guilty(text, finding))).toEqual(["{{name}"]);
  expect(withFixes(text, findings)).toBe(text.replace("{{name}", "{{name}}"));
});

describe("the writer", () => {
  const SOURCE = { g: { a: "A", n_one: "{{count}} x", n_other: "{{count}} xs" }, list: ["a", "b"], z: "Z" };
  const forms = (texts) => Object.entries(texts).map(([quantity, text]) => ({ quantity, text }));
  const open = (translation, dependencies = I18NEXT, source = SOURCE) =>
    openTranslation(web, appFiles(dependencies, source, translation, "ru"), "locales/ru.json");

  test("adds and removes the keys of a plural's forms", () => {
    const written = open({ g: { n_one: "1", n_other: "o" }, z: "z" }).set(
      "g.n",
      forms({ one: "1", few: "2", many: "5" }),
    );
    expect(String(written)).toBe(json({ g: { n_one: "1", n_few: "2", n_many: "5" }, z: "z" }));
    expect(String(open({ g: { a: "a", n_one: "1", n_few: "2" } }).remove("g.n"))).toBe(json({ g: { a: "a" } }));
  });

  test("spells a plural as the version does", () => {
    const old = open({}, { i18next: "^20.0.0" }, { n: "{{count}} x", n_plural: "{{count}} xs" });
    expect(String(old.set("n", forms({ one: "1", few: "2", many: "5" })))).toBe(json({ n_0: "1", n_1: "2", n_2: "5" }));
  });

  test("adds a list, and keeps a file's own shape for an extracted source", () => {
    expect(String(open({}).set("list", [{ text: "а" }, { text: "б" }]))).toBe(json({ list: ["а", "б"] }));
    const source = { a: { defaultMessage: "A" }, "b.c": { defaultMessage: "B" } };
    expect(String(open({ a: "а" }, REACT_INTL, source).set("b.c", [{ text: "б" }]))).toBe(json({ a: "а", "b.c": "б" }));
    const extracted = open({ a: { defaultMessage: "а" } }, REACT_INTL, source).set("b.c", [{ text: "б" }]);
    expect(JSON.parse(extracted)["b.c"]).toEqual({ defaultMessage: "б" });
  });

  test("names a new locale's file", () => {
    expect(open({}).newFile("pt-BR")).toEqual({ path: "/app/locales/pt-BR.json", text: "{}\n" });
  });

  test.each([
    ["json", json({ g: { a: "a" }, z: "z" })],
    ["yml", "g:\n  a: a\nz: z\n"],
  ])("any text written to %s reads back as itself", { timeout: TIME_LIMIT }, (extension, contents) => {
    const path = `locales/de.${extension}`;
    const files = {
      ...manifest(VUE),
      [`locales/en.${extension}`]: spell(extension, { g: { a: "A" }, h: { b: "B" }, z: "Z" }),
    };
    const before = openTranslation(web, { ...files, [path]: contents }, path);
    const readsBack = (key, text) => {
      const after = openTranslation(web, { ...files, [path]: before.set(key, [{ text }]) }, path);
      expect(textsOf(after)).toEqual({ ...textsOf(before), [key]: [text] });
    };
    fc.assert(fc.property(fc.constantFrom("g.a", "h.b"), awkwardText, readsBack), runs(200));
  });
});

describe("any texts", { timeout: TIME_LIMIT }, () => {
  const BITS = `{ } {{ }} {a} {{a}} {{-a}} {{b, $t( $t(k) ) ' '' < > <b> </b> <0> </0> @ @: @:k | {'@'} \\ # , a b $ $1 $a$ 😀 ｛ {a,plural,one{ other{ {a,select,`;
  const text = fc
    .array(fc.constantFrom(...BITS.split(" "), " ", "\n", "\u200b"), { maxLength: 8 })
    .map((bits) => bits.join(""));

  test.each([I18NEXT, NEXT_INTL, VUE, { "vue-i18n": "8" }, {}])(
    "get findings in range, and safe fixes that keep the JSON, under %o",
    async (dependencies) => {
      const holds = async (source, translation) => {
        const files = appFiles(dependencies, { k: source }, { k: translation });
        const findings = await checkFiles(files);
        for (const finding of findings) {
          expect(finding.message).not.toMatch(/undefined|failed/);
          expect(finding.endColumn).toBeLessThanOrEqual(
            files[finding.file].split("\n")[finding.endLine - 1].length + 1,
          );
          if (finding.fix) JSON.parse(withFixes(files[finding.file], [finding]));
        }
      };
      await fc.assert(fc.asyncProperty(text, text, holds), runs(200));
    },
  );
});
