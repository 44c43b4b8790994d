import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { pastedFile, take } from "../../src/page/model/intake.js";
import { guessLanguage } from "../../src/page/model/language-guess.js";
import { mustTranslateMore } from "../../src/page/model/listing.js";
import { resources, string } from "../support/check.js";
import { jsonReport, stringproof, tempProject } from "../support/cli.js";
import { dataOf, entryOf, rulesOn, sessionOf, type, upload } from "./support.js";

const strings = (texts) =>
  resources(
    Object.entries(texts)
      .map(([key, text]) => string(text, key))
      .join("\n"),
  );
const SOURCE = { "res/values/strings.xml": strings({ hello: "Hello %s", open: "Open", save: "Save" }) };
const untranslated = (session) => session.review.entries.filter((entry) => entry.untranslated).map(({ key }) => key);
const config = (settings) => ({ "stringproof.config.json": JSON.stringify(settings) });

describe("the verdict takes in the rest of the project", () => {
  test.each([
    [{ files: "res/values-de" }, []],
    [{ files: "res/values-fr" }, ["placeholder-mismatch"]],
    [{ locales: "de", keys: "hel*" }, []],
    [{ locales: "de", keys: "open" }, ["placeholder-mismatch"]],
  ])("an override for %j", async (selectors, rules) => {
    const files = { ...SOURCE, ...config({ overrides: [{ ...selectors, rules: { "placeholder-mismatch": "off" } }] }) };
    const session = await sessionOf(files, strings({ hello: "Hallo" }), "de", "my copy.xml");
    expect(rulesOn(session, "hello")).toEqual(rules);
    type(session, "hello", "Servus");
    expect(rulesOn(session, "hello")).toEqual(rules);
  });

  test("a related locale and the folder's other files, but not the file's old version", async () => {
    const files = {
      ...SOURCE,
      "res/values/more.xml": strings({ more: "More" }),
      "res/values-pt/strings.xml": strings({ open: "Abrir" }),
      "res/values-pt-rBR/more.xml": strings({ more: "Mais" }),
      "res/values-pt-rBR/strings.xml": strings({ hello: "Oi %s", save: "Salvar" }),
    };
    const session = await sessionOf(files, strings({ hello: "Olá %s" }), "pt-BR", "download (1).xml");
    expect([untranslated(session), rulesOn(session, "hello")]).toEqual([["save"], []]);
    expect(rulesOn(await sessionOf(files, strings({ hello: "Olá %s", more: "Mais" }), "pt-BR"), "more")).toEqual([
      "duplicate-key",
    ]);
  });

  test("the module that has the file's keys, with its runtime and notes", async () => {
    const files = {
      ...SOURCE,
      "ui/composeResources/values/strings.xml": strings({ app: "The app", quit: "Quit" }),
      "res/values-qq/strings.xml": strings({ save: "A button." }),
    };
    const compose = await sessionOf(files, strings({ app: "L'appli" }), "fr");
    expect([rulesOn(compose, "app"), untranslated(compose)]).toEqual([[], ["quit"]]);
    const android = await sessionOf(files, strings({ open: "L'ouvrir" }), "fr");
    expect([rulesOn(android, "open"), android.translation.noteOn("save")]).toEqual([
      ["unescaped-apostrophe"],
      "A button.",
    ]);
  });

  test.each([
    ['<issue id="StringFormatCount,StringFormatMatches,StringFormatInvalid,ImpliedQuantity" severity="ignore"/>', {}],
    ['<issue id="all" severity="warning"/>', {}],
    ['<issue id="all" severity="ignore"/>', { "orphan-key": "error" }],
    ['<issue id="ExtraTranslation,MissingTranslation" severity="error"/>', {}],
    ['<issue id="all"><ignore path="res/values-de"/></issue>', {}],
    ['<issue id="all"><ignore regexp="hello|save"/></issue>', {}],
  ])("lint.xml, as the command line reads it: %s", async (issue, rules) => {
    const german = strings({ hello: "Hallo", old: "Alt" });
    const files = {
      ...SOURCE,
      ...config({ rules }),
      "lint.xml": `<lint>${issue}</lint>`,
      "res/values-de/strings.xml": german,
    };
    const session = await sessionOf(files, german);
    type(session, "hello", "Servus");
    const inPage = [
      ...session.review.entries.flatMap((entry) => session.findingsOf(entry)),
      ...session.review.absences,
    ];
    const told = (findings) =>
      findings.map(({ rule, severity, key, keys }) => `${rule} ${severity} ${keys ?? key}`).sort();
    expect(told(inPage)).toEqual(told(jsonReport(tempProject(files)).findings));
  });

  test("a config that demands every key", async () => {
    const session = await sessionOf(
      { ...SOURCE, ...config({ rules: { "missing-key": "error" } }) },
      strings({ hello: "Hallo %s", open: "Öffnen" }),
    );
    expect([mustTranslateMore(session), entryOf(session, "save").untranslated]).toEqual([true, true]);
    type(session, "save", "Sichern");
    expect(mustTranslateMore(session)).toBe(false);
  });
});

describe("the language is guessed", () => {
  const guess = async (contents, name, files = SOURCE) => {
    const data = await dataOf(files);
    return guessLanguage((await take(upload(contents, name), data)).clues, data.sets[0]);
  };

  test.each([
    ["strings_de.xml", "de"],
    ["values-pt-rBR-strings.xml", "pt-BR"],
    ["app.zh-Hant (1).xml", "zh-Hant"],
    ["iw.xml", "he"],
    ["strings.xml", undefined],
    ["strings-new.xml", undefined],
  ])("from the name %s", async (name, tag) => expect(await guess(strings({ open: "Xyz" }), name)).toBe(tag));

  test.each([
    ["ファイルを開く", "ja"],
    ["افتح الملف", "ar"],
    ["پرونده را باز کنید", "fa"],
    ["Die Datei ist nicht da", "de"],
  ])("from the text %s", async (open, tag) => expect(await guess(strings({ open }))).toBe(tag));

  test("from the project's own version of the file, even when the copy is broken", async () => {
    const texts = { hello: "Hei %s", open: "Avaa", save: "Tallenna" };
    const files = {
      ...SOURCE,
      "res/values-fi/strings.xml": strings(texts),
      "res/values-et/strings.xml": strings({ open: "Ava" }),
    };
    expect(await guess(strings({ ...texts, hello: "Hei & %s" }), "strings.xml", files)).toBe("fi");
  });
});

test("pasted entries get their root element, and pasted cells are a sheet", async () => {
  const data = await dataOf(SOURCE);
  expect((await take(pastedFile(string("Öffnen", "open")), data)).clues.prose).toBe("Öffnen");
  expect((await take(pastedFile("name\tdefault\tde\nopen\tOpen\tÖffnen"), data)).kind).toBe("sheet");
  await expect(take(upload("%PDF-1.7", "guide.pdf"), data)).rejects.toThrow("`guide.pdf` is neither");
});

test.each([["/home/ada/app"], ["/srv/ci"], ["/"]])(
  "a page made in %s has no path of that machine, and no translation",
  async (cwd) => {
    const files = { ...SOURCE, "res/values-de/strings.xml": strings({ open: "Öffnen" }) };
    for (const settings of [
      {},
      config({ $schema: "/home/ada/schema.json", plugins: ["/home/ada/rule.js"], ignore: ["old"] }),
    ]) {
      const data = await dataOf({ ...files, ...settings }, { cwd, path: "/home/ada/app" });
      expect(data.sets.map(({ root }) => root)).toEqual(["/project/res"]);
      expect(JSON.stringify(data)).not.toMatch(/home\/|Öffnen/);
    }
  },
);

describe("stringproof page", () => {
  test("writes one file whose strings cannot end its scripts", () => {
    const folder = tempProject({ "res/values/strings.xml": strings({ k: "<![CDATA[<!-- <script> </script>]]>" }) });
    const { status, stdout, stderr } = stringproof(folder, ["page", "--output", "out/check.html"]);
    const html = readFileSync(join(folder, "out/check.html"), "utf8");
    expect([status, stdout]).toEqual([0, ""]);
    expect(stderr).toContain("1 resource set");
    expect(html.match(/<\/?script/gi)).toEqual(["<script", "</script", "<script", "</script"]);
    expect(html).toContain("default-src &#39;none&#39;");
    expect(html).not.toContain(folder);
  });

  test("says that plugins are left out, without loading them", () => {
    const folder = tempProject({ ...SOURCE, ...config({ plugins: ["./absent.js"] }) });
    expect(stringproof(folder, ["page"])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("plugins are left out"),
    });
  });

  test("works outside a project, and refuses a path that is not there", () => {
    const folder = tempProject();
    expect(stringproof(folder, ["page"])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("without source strings"),
    });
    expect(stringproof(folder, ["page", "nowhere"])).toMatchObject({ status: 2, stdout: "" });
  });
});
