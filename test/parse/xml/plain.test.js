import fc from "fast-check";
import { expect, it } from "vitest";
import { parseDocument, treeOf } from "../../../src/parse/xml/document.js";
import { XmlFlaw } from "../../../src/parse/xml/flaw.js";
import { treeWith } from "../../../src/parse/xml/plain.js";
import { LEAVES, PLIST, skippingLeaves } from "../../../src/platforms/apple/stringsdict/plist.js";
import { skippingPlain } from "../../../src/platforms/resx/plain.js";
import { RAW, RESX } from "../../../src/platforms/resx/read.js";
import { runs, TIME_LIMIT } from "../../support/generators.js";

const text = fc.constantFrom("", "a", "a", " a > b ", "&amp;]", "&#65;", "<![CDATA[<]]>", "<key>a</key>", "&", "]]>");
const gap = fc.constantFrom("", "\n  ", "\n  ", "<!-- note -->", "loose", "<?x y?>");
const several = (part) => fc.array(fc.tuple(gap, part), { maxLength: 3 }).map((parts) => parts.flat().join(""));
const element = (name, content, attributes = fc.constant("")) =>
  fc.tuple(attributes, content).map(([written, inside]) => `<${name}${written}>${inside}</${name}>`);

const leaf = fc.oneof(element("key", text), element("string", text), fc.constant("<string/>"));
const plist = element("dict", several(fc.oneof(leaf, element("dict", several(leaf)))));

const schema = element(
  "xsd:schema",
  fc.constantFrom("<xsd:element/>", "<xsd:element/>", "<xsd:element>", "<!--</xsd:schema>-->"),
  fc.constantFrom(' xmlns:xsd="x"', ' id="root"'),
);
const data = element(
  "data",
  several(fc.oneof(element("value", text), element("value", text), element("comment", text))),
  fc.constantFrom(' name="a" xml:space="preserve"', ' name="&gt;&gt;a" type="b"', ' name="a" name="b"', ""),
);
const resx = element("root", several(fc.oneof(data, data, schema)), fc.constantFrom("", ' xmlns:xsd="x"'));

function orFlaw(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof XmlFlaw) return [error.message, error.span];
    throw error;
  }
}

it.each([
  ["a property list", plist, PLIST, LEAVES, skippingLeaves],
  ["a .resx file", resx, RESX, RAW, skippingPlain],
])("gives %s the same tree or flaw with its shortcut as without", { timeout: TIME_LIMIT }, (_, ...rest) => {
  const [documents, format, raw, skipping] = rest;
  let shortened = 0;
  fc.assert(
    fc.property(documents, (xml) => {
      const skipped = [];
      const short = orFlaw(() => treeWith(parseDocument(xml, format, skipping(skipped, format)), skipped, raw));
      expect(short).toEqual(orFlaw(() => treeOf(parseDocument(xml, format), raw)));
      if (skipped.length > 0) shortened++;
    }),
    runs(),
  );
  expect(shortened).toBeGreaterThan(20);
});
