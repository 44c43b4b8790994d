import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { applyEdits } from "../../../src/parse/splice.js";
import { readResources } from "../../../src/platforms/android/read/resources.js";
import { writerFor } from "../../../src/platforms/android/writer.js";
import { plural, resources, string } from "../../support/check.js";
import { runs, TIME_LIMIT } from "../../support/generators.js";

const read = (text, runtime) => readResources("/res/values-de/strings.xml", Buffer.from(text), runtime);

/** The translation's file after its first entry is set. A bare text stands for a string's one form. */
function written(source, translation, texts, runtime = "android") {
  const { file, messages } = read(translation, runtime);
  const pairs = typeof texts === "string" ? [[undefined, texts]] : Object.entries(texts);
  const change = {
    file,
    message: messages.find(({ key }) => key === "k"),
    source: read(resources(source), runtime).messages[0],
    forms: pairs.map(([quantity, text]) => ({ quantity: Array.isArray(texts) ? undefined : quantity, text })),
  };
  return applyEdits(file.text, writerFor(runtime).set(change));
}

const BITS = [..."a  '\"\\\n\r\t&<>@?%é😀\u0007\ud800", "<b>", "</b>", "<br/>", "<i>", "]]>", "\\u00", "&amp;", "%s"];
const anyText = fc.array(fc.constantFrom(...BITS)).map((bits) => bits.join(""));
const MODELS = ["Hi", '<b>Hi</b><br/> <xliff:g id="n">%s</xliff:g>', "<![CDATA[<b>Hi</b>]]>"];

describe("Android's writer", () => {
  it.each(["android", "compose", "moko", "lyricist"])(
    "writes any text so that %s reads it back",
    (runtime) => {
      const property = fc.property(anyText, fc.constantFrom(...MODELS), fc.boolean(), (text, model, exists) => {
        const translation = `<resources>\n${exists ? string("x") : ""}</resources>`;
        const { messages, faults } = read(written(string(model), translation, text, runtime), runtime);
        expect(faults).toEqual([]);
        expect(writerFor(runtime).plainTextOf(messages[0].forms[0])).toBe(text);
      });
      fc.assert(property, runs(500));
    },
    TIME_LIMIT,
  );

  it.each(["<b><br/></b>", "<b></b><br/>", "<b>a<br/></b>", "<b>a</b><br/>"])(
    "writes and reads %s as it is",
    (text) => {
      const xml = written(string(MODELS[1]), resources(""), text);
      expect(xml).toContain(string(text));
      expect(writerFor("android").plainTextOf(read(xml, "android").messages[0].forms[0])).toBe(text);
    },
  );

  it("keeps real tags, guards and CDATA as the source has them", () => {
    const source = string('<a href="?a&amp;b">Hi</a> <xliff:g id="n">%s</xliff:g>');
    expect(written(source, "<resources/>", `%s: <a href="?a&b">l'ami</a> <u>`)).toBe(
      '<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">\n' +
        `    <string name="k"><xliff:g id="n">%s</xliff:g>: <a href="?a&amp;b">l\\'ami</a> &lt;u&gt;</string>\n</resources>`,
    );
    expect(written(string("<![CDATA[<b>Hi</b>]]>"), resources('<string name="k"/>'), "<b>Tag</b>")).toBe(
      resources(string("<![CDATA[<b>Tag</b>]]>")),
    );
  });

  it("adds and removes items, and leaves the others as they are spelled", () => {
    const file = (...items) =>
      resources(`  <plurals name="k">\n${items.map((item) => `    ${item}\n`).join("")}  </plurals>`);
    const item = (quantity, text) => `<item quantity="${quantity}">${text}</item>`;
    const before = file(item("one", "&#8230;"), item("two", "2"), `${item("many", "m")} <!-- 5 -->`);
    expect(written(plural({ other: "x" }), before, { one: "…", few: "f", many: "m", other: "o" })).toBe(
      file(item("one", "&#8230;"), item("few", "f"), `${item("many", "m")} <!-- 5 -->`, item("other", "o")),
    );
  });

  it("adds an array after the comment that ends the last entry's line", () => {
    const source = '<string-array name="k"><item>A</item><item>B</item></string-array>';
    expect(written(source, `<resources>\r\n\t${string("x", "j")} <!-- c -->\r\n</resources>`, ["a", "b"])).toBe(
      `<resources>\r\n\t${string("x", "j")} <!-- c -->\r\n\t<string-array name="k">\r\n\t\t<item>a</item>\r\n\t\t<item>b</item>\r\n\t</string-array>\r\n</resources>`,
    );
  });

  it("removes an entry with the comment on its line", () => {
    const { file, messages } = read(resources(`${string("x")} <!-- c -->\n${string("y", "j")}`), "android");
    expect(applyEdits(file.text, writerFor("android").remove(messages[0]))).toBe(resources(string("y", "j")));
  });
});
