import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BUILT_IN_RULES } from "../../rules/index.js";
import { discoverAtOnce } from "../../src/discover/discover.js";
import android from "../../src/platforms/android/index.js";
import { providePlatforms } from "../../src/platforms/loaded.js";
import { openProject } from "../../src/project/project.js";
import { memoryWorkspace } from "../../src/workspace/memory.js";
import { checkSet } from "../../src/engine/check.js";
import { plural, resources, string } from "../support/check.js";
import { nearlyPlain, PLAIN_BITS, runs, TIME_LIMIT } from "../support/generators.js";

providePlatforms({ android });

function check(source, translation, rules, { config = {}, root = "res" } = {}) {
  const workspace = memoryWorkspace([
    [`/app/${root}/values/strings.xml`, resources(source)],
    [`/app/${root}/values-ru/strings.xml`, resources(translation)],
  ]);
  const project = openProject({ cwd: "/app", config }, workspace);
  const checker = { rules, config: project.settingsAt("/app"), cwd: "/app" };
  return checkSet(android.open(discoverAtOnce(project, ["/app"]).sets[0], project), checker).findings;
}

const SEES_ALL = { id: "sees-all", summary: "", severity: "info", text() {} };

it("finds the same whether or not routine texts are skipped", { timeout: TIME_LIMIT }, () => {
  const pair = fc.record({
    // Most translations that matter here differ from their source in little.
    shared: nearlyPlain,
    ends: fc.array(fc.oneof(fc.constant(""), nearlyPlain), { minLength: 4, maxLength: 4 }),
    isPlural: fc.boolean(),
    spellsOne: fc.boolean(),
    key: fc.constantFrom("k", "k", "date_format"),
    root: fc.constantFrom("res", "res", "composeResources"),
    config: fc.constantFrom({}, {}, { runtime: "lyricist" }, { syntax: ["phrase"] }),
  });
  fc.assert(
    fc.property(pair, ({ shared, ends, isPlural, spellsOne, key, ...options }) => {
      const entry = (one, other) =>
        isPlural
          ? plural({ one: (spellsOne ? "" : shared) + one, other: shared + other }, key)
          : string(shared + other, key);
      const findingsOf = (rules) => check(entry(ends[0], ends[1]), entry(ends[2], ends[3]), rules, options);
      expect(findingsOf(BUILT_IN_RULES)).toEqual(findingsOf([...BUILT_IN_RULES, SEES_ALL]));
    }),
    runs(),
  );
});

it("finds the same for each trap against each other one", () => {
  const texts = PLAIN_BITS.flatMap((bit) => [bit, `${bit}word`]);
  const [source, translation] = [0, 1].map((side) =>
    texts
      .flatMap((first) => texts.map((second) => [first, second][side]))
      .map((text, index) => string(text, `k${index}`))
      .join("\n"),
  );
  expect(check(source, translation, BUILT_IN_RULES)).toEqual(check(source, translation, [...BUILT_IN_RULES, SEES_ALL]));
});

it("skips a plural's form only where the source's form of that name has the same placeholders", () => {
  const seen = [];
  const text = ({ form, source }) => void (source && seen.push(form.quantity));
  const translation = plural({ one: "%d файл", few: "%d файла", many: "Файлы", other: "%d файла" });
  check(plural({ one: "One file", other: "%d files" }), translation, [{ ...SEES_ALL, needsRoutine: false, text }]);
  expect(seen).toEqual(["one", "many"]);
});

describe("needsRoutine", () => {
  const SOURCE =
    string("Save", "a") + string("Hi %s!", "b") + string("Hi %s", "c") + plural({ other: "%d files" }, "d");
  const TRANSLATION = string("Нет", "a") + string("Да %s", "b") + string("Да %d", "c") + plural({ other: "%d?" }, "d");

  it.each([
    ["is absent", undefined, "abcd"],
    ["is false", false, "c"],
    ["matches a translation", /Нет|\?/, "acd"],
    ["matches a source", /!/, "bc"],
    ["has flags", /x/i, "abcd"],
    ["refers to a group", /(x)\1/, "abcd"],
    ["holds under the options", ({ strict }) => strict, "abcd"],
    ["throws", ({ absent }) => absent.length > 0, "abcd"],
    ["fails under the options", ({ strict }) => !strict, "c"],
  ])("that %s shows a rule the right texts", (_, needsRoutine, keys) => {
    const seen = [];
    const text = ({ message, source }) => void (source && seen.push(message.key));
    check(SOURCE, TRANSLATION, [{ ...SEES_ALL, options: { defaults: { strict: true } }, needsRoutine, text }]);
    expect(seen.join("")).toBe(keys);
  });

  it("follows an override that gives one key other options", () => {
    const config = { overrides: [{ keys: "a", rules: { "protected-term": { terms: ["Save"] } } }] };
    const findings = check(
      string("Save", "a") + string("Save", "b"),
      string("x", "a") + string("x", "b"),
      BUILT_IN_RULES,
      { config },
    );
    expect(findings).toMatchObject([{ rule: "protected-term", key: "a" }]);
  });
});
