import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sourceTextsOf } from "../../src/page/model/fields.js";
import { Session } from "../../src/page/model/session.js";
import { slotsOf } from "../../src/page/model/slots.js";
import { hasMarkup } from "../../src/platforms/sheet/read/markup.js";
import { brief, checkFiles } from "../support/check.js";
import { runs, TIME_LIMIT } from "../support/generators.js";
import { PROJECTS } from "./platforms.js";
import { dataOf, handedIn, keyOf, textsOf } from "./support.js";

const BITS = [..."a  :=#!-'\"\\\n\t%{}[],;&*|<>?@éЖ😀\u00a0", "no", "12", "\\u00", "null", "<i>", "&amp;", "]]>"];
const anyText = fc.array(fc.constantFrom(...BITS), { minLength: 1 }).map((bits) => bits.join(""));

const told = (findings) =>
  findings.map(({ rule, severity, file, line }) => `${file}:${line} ${severity} ${rule}`).sort();

describe.each(Object.entries(PROJECTS))("%s", (name, files) => {
  test(
    "any text in any box reads back as itself, and no other text changes",
    async () => {
      const session = await Session.open(await dataOf(files), { tag: "de" });
      const { version } = session;
      const entries = version.entries.filter(({ wanted }) => wanted);
      const property = fc.asyncProperty(
        fc.nat(entries.length - 1),
        fc.array(anyText, { minLength: 6, maxLength: 6 }),
        async (at, some) => {
          const entry = entries[at];
          const texts = slotsOf(entry).map((_, index) => some[index % some.length]);
          // The Gradle plugin loses straight quotes and extra spaces in a cell with a tag, and the page says so.
          fc.pre(name !== "sheet" || !texts.some((text) => hasMarkup(text) && /["\t]| {2}/.test(text)));
          const next = await version.withTexts(new Map([[entry.id, texts]]));
          expect(textsOf(next)).toEqual({ ...textsOf(version), [entry.id]: texts });
          expect(next.entry(entry.id).message.state).toBeUndefined();
        },
      );
      await fc.assert(property, runs(60));
    },
    TIME_LIMIT,
  );

  test("the verdict is the command's, for the whole language and for one entry alone", async () => {
    const session = await Session.open(await dataOf(files), { tag: "de" });
    const { entries, reviews } = session.version;
    const isShown = ({ severity, keys, rule }) => severity !== "info" && !keys && rule !== "empty-cell";
    const shown = [...entries, ...reviews].flatMap(({ findings }) => findings).filter(isShown);
    const expected = await checkFiles(files, { locales: ["de"] });
    expect(told(shown)).toEqual(told(expected.filter(isShown)));

    for (const entry of entries.filter(({ wanted }) => wanted)) {
      await session.write(
        entry.id,
        slotsOf(entry).map(() => "Neu"),
      );
      const alone = brief(session.current(entry).findings);
      await session.settle();
      expect([keyOf(entry), alone]).toEqual([keyOf(entry), brief(session.version.entry(entry.id).findings)]);
    }
  });

  test.skipIf(["sheet", "xliff"].includes(name))("a new language gets files that the command finds whole", async () => {
    const session = await Session.open(await dataOf(files), { tag: "sv" });
    const copies = (entry) =>
      slotsOf(entry).map(
        (_, index) => sourceTextsOf(entry).at(entry.original.kind === "array" ? index : -1).passage.text,
      );
    await session.writeMany(({ entries }) => new Map(entries.map((entry) => [entry.id, copies(entry)])));
    const project = handedIn(files, session);
    const findings = await checkFiles(project, { locales: ["sv"] });
    expect(findings.filter(({ severity, rule }) => severity === "error" || rule === "missing-key")).toEqual([]);
    const { length } = session.version.entries;
    expect((await dataOf(project)).languages).toContainEqual({
      tag: "sv",
      total: length,
      translated: length,
      errors: 0,
    });
  });
});

test.each([" <i>a", "a <b ", " <a "])("a sheet keeps the outer spaces of %j", async (text) => {
  const { version } = await Session.open(await dataOf(PROJECTS.sheet), { tag: "de" });
  const { id } = version.entries.find((entry) => keyOf(entry) === "open");
  expect(textsOf(await version.withTexts(new Map([[id, [text]]])))[id]).toEqual([text]);
});
