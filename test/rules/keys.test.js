import { describe, expect, it } from "vitest";
import { brief, checkFiles, plural, resources, string } from "../support/check.js";
import { findingsTable } from "../support/tables.js";

const array = (...items) =>
  `<string-array name="k">${items.map((item) => `<item>${item}</item>`).join("")}</string-array>`;
const keys = (names) => resources([...names].map((name) => string("Text", name)).join(""));

/** Each folder has the keys that its letters name. Gives the missing keys by folder. */
async function missingIn(folders, root = "res") {
  const files = Object.entries(folders).map(([name, names]) => [`${root}/${name}/strings.xml`, keys(names)]);
  const findings = (await checkFiles(Object.fromEntries(files))).filter(({ rule }) => rule === "missing-key");
  return Object.fromEntries(findings.map((finding) => [finding.file.split("/").at(-2), finding.keys.join("")]));
}

describe("missing keys follow the device's fallback", () => {
  it.each([
    [{ "values-pt": "ab", "values-pt-rBR": "a" }, {}],
    [{ "values-pt-rPT": "a", "values-pt-rBR": "b" }, {}],
    [
      { "values-pt": "a", "values-pt-rBR": "a" },
      { "values-pt": "b", "values-pt-rBR": "b" },
    ],
    [{ "values-zh": "ab", "values-zh-rTW": "a" }, { "values-zh-rTW": "b" }],
    [{ "values-zh-rTW": "ab", "values-zh-rHK": "a" }, {}],
    [{ "values-sr": "ab", "values-b+sr+Latn": "a" }, { "values-b+sr+Latn": "b" }],
    [{ "values-tl": "ab", "values-fil": "a" }, {}],
    [{ "values-iw": "ab", "values-he": "a" }, {}],
    [{ "values-iw": "a", "values-he": "ab" }, { "values-iw": "b" }],
    [{ "values-en-rGB": "a", "values-night": "a", "values-v21": "", "values-car": "a", "values-qq": "a" }, {}],
    [{ "values-fr": "a", "values-fr-land": "b" }, { "values-fr": "b" }],
    [{ "values-fr": "" }, { "values-fr": "ab" }],
  ])("%j", async (folders, missing) => {
    expect(await missingIn({ values: "ab", ...folders })).toEqual(missing);
  });

  it("takes no sibling region in Compose", async () => {
    expect(await missingIn({ values: "ab", "values-pt": "a", "values-pt-rBR": "ab" }, "composeResources")).toEqual({
      "values-pt": "b",
    });
  });

  it("takes the source's language from tools:locale or the config", async () => {
    const files = {
      "res/values/strings.xml": resources(string("Hallo"), 'tools:locale="de"'),
      "res/values-de-rCH/strings.xml": keys(""),
      "res/values-en/strings.xml": keys(""),
    };
    expect((await checkFiles(files)).map(({ locale }) => locale)).toEqual(["en"]);
    expect((await checkFiles(files, { config: { sourceLocale: "en" } })).map(({ locale }) => locale)).toEqual([
      "de-CH",
    ]);
  });

  it("does not ask for what needs no translation", async () => {
    const source = [
      string("@string/x", "alias"),
      string("%1$s: %2$s", "bare"),
      string("", "empty"),
      '<string name="id" translatable="false">id</string>',
    ];
    const files = {
      "res/values/strings.xml": resources(source.join("")),
      "res/values/donottranslate-keys.xml": keys("d"),
      "res/values/ids.xml": resources(string("Text", "e"), 'translatable="false"'),
      "res/values-de/strings.xml": keys(""),
      "res/values-fr/dimens.xml": resources('<dimen name="gap">1dp</dimen>'),
    };
    expect(await checkFiles(files)).toEqual([]);
  });

  it("reports neither missing nor orphan keys beside a file that does not parse", async () => {
    expect(
      brief(await checkFiles({ "res/values/strings.xml": keys("ab"), "res/values-de/strings.xml": "<resources>" })),
    ).toEqual(["error invalid-xml"]);
    expect(
      brief(await checkFiles({ "res/values/strings.xml": "<resources>", "res/values-de/strings.xml": keys("ab") })),
    ).toEqual(["error invalid-xml"]);
  });
});

describe("keys", () =>
  findingsTable([
    [string("a"), string("a") + string("b", "old"), ["warning orphan-key"]],
    [string("a"), string("a") + string("b", "night_only"), [], { folder: "values-night" }],
    [plural({ one: "a", other: "b" }), string("a"), ["warning type-mismatch"]],
    [string("a"), string("a") + string("a"), ["error duplicate-key"]],
    [string("a"), string("a") + '<item type="string" name="k">a</item>', ["error duplicate-key"]],
    [string("a"), '<string name="k" product="tablet">a</string><string name="k" product="default">b</string>', []],
    [
      '<string name="k" product="tv">%s</string>' + string("a"),
      '<string name="k" product="tv">a</string>' + string("a"),
      ["error placeholder-mismatch"],
    ],
    [array("a", "b"), array("a"), ["error array-length"]],
    [array("a", "b"), array("a", "b", "c"), ["warning array-length"]],
    [array("a", "%d b"), array("a", "b"), ["error placeholder-mismatch"]],
    [array("a", "b"), array("a", ""), ["warning empty-translation"]],
    [string("%s", "x") + string("@string/x"), string("%s", "x") + string("Text"), ["error placeholder-mismatch"]],
    [string("a", "x") + string("@string/x"), string("a", "x") + string("@string/y"), ["error invalid-reference"]],
    ["Hi %s", "A note that mentions %1$ and {x", [], { folder: "values-qq" }],
    ["Hi %s", "The user's name", ["error unescaped-apostrophe"], { folder: "values-qq" }],
  ]));

it("finds a duplicate across files, and across two spellings of a folder", async () => {
  const files = {
    "res/values/strings.xml": keys("a"),
    "res/values-pt-rBR/strings.xml": keys("a"),
    "res/values-b+pt+BR/strings.xml": keys("a"),
  };
  expect(brief(await checkFiles(files))).toEqual(["error duplicate-key", "error duplicate-key"]);
});

describe("folders", () => {
  const row = (folder, expected) => ["a", "a", expected, { folder: `values-${folder}` }];
  findingsTable([
    ...[
      "b+sr+Latn",
      "fr-land",
      "mcc310-fr",
      "sw600dp-v21",
      "b+es+419",
      "PT-RBR",
      "fil-rPH",
      "iw",
      "ckb",
      "b+be+x+old",
    ].map((name) => row(name, [])),
    ...["pt-BR", "pt_BR", "zh-Hans", "es-419", "english", "night-fr", "fr-"].map((name) =>
      row(name, ["error invalid-folder"]),
    ),
    ...["cz", "jp", "he", "id", "no", "deu", "xx", "rBR"].map((name) => row(name, ["warning unreachable-locale"])),
  ]);

  it.each([
    ["values-pt-BR", "values-pt-rBR"],
    ["values-zh-Hans", "values-b+zh+Hans"],
    ["values-night-fr", "values-fr-night"],
    ["values-b+he+IL", "values-b+iw+IL"],
  ])("suggests a name for %s", async (name, better) => {
    const [finding] = await checkFiles({ "res/values/strings.xml": keys("a"), [`res/${name}/strings.xml`]: keys("a") });
    expect(finding.remedy).toContain(better);
  });

  it("checks locales_config.xml both ways", async () => {
    const list =
      '<locale-config xmlns:android="x"><locale android:name="en"/><locale android:name="he"/><locale android:name="fr"/></locale-config>';
    const files = {
      "res/values/strings.xml": keys("a"),
      "res/values-iw/strings.xml": keys("a"),
      "res/values-de/strings.xml": keys("a"),
      "res/xml/locales_config.xml": list,
    };
    expect((await checkFiles(files)).map(({ rule, file }) => `${rule} ${file}`)).toEqual([
      "locale-config res/values-de/strings.xml",
      "locale-config res/xml/locales_config.xml",
    ]);
  });
});
