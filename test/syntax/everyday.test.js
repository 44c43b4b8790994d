import fc from "fast-check";
import { expect, it } from "vitest";
import { applePrintf } from "../../src/syntax/printf/dialects/apple.js";
import { cPrintf } from "../../src/syntax/printf/dialects/c.js";
import { androidPrintf } from "../../src/syntax/printf/dialects/java.js";
import { everydaySpecifiers, parseEverydayFormat } from "../../src/syntax/printf/everyday.js";
import { isUnmistakable, looksAccidental, specifiersIn } from "../../src/syntax/printf/evidence.js";
import { parseFormatString } from "../../src/syntax/printf/parse.js";
import { PLAIN_BITS, runs, TIME_LIMIT } from "../support/generators.js";

const contextOf = (source) => ({ source });

it.each([
  ["Hi %1$s, %2$d new", "%1$s%2$d"],
  ["%s/%d", "%s%d"],
  ["%d%%", undefined],
  ["%skm", undefined],
  ["%,d read", "%,d"],
  ["0%.2fé", undefined],
  ["%s$1", undefined],
  ["%s ％", undefined],
  ["No specifier", undefined],
])("takes the specifiers of %j to be %j", (text, specifiers) => expect(everydaySpecifiers(text)).toBe(specifiers));

const APPLE_BITS = "%@ %1$@ %ld %2$ld %lld %d %arg (a) l".split(" ");
const nearlyPlain = fc
  .array(fc.constantFrom(...PLAIN_BITS, ...APPLE_BITS), { maxLength: 4 })
  .map((bits) => bits.join(""));

it.each([
  ["Android", androidPrintf],
  ["Apple", applePrintf],
  ["C", cPrintf],
])("gives an everyday format of %s what the long way gives it", { timeout: TIME_LIMIT }, (_, { dialect }) => {
  const { grammar } = dialect;
  let withPlaceholders = 0;
  fc.assert(
    fc.property(nearlyPlain, nearlyPlain, (text, sourceText) => {
      const { placeholders } = parseFormatString(sourceText, contextOf(undefined), dialect);
      const context = contextOf({
        text: sourceText,
        expected: new Map(placeholders.map((one) => [one.argument, one])),
      });
      const template = parseEverydayFormat(text, context, dialect);
      if (!template) return;
      if (template.placeholders.length > 0) withPlaceholders++;
      expect(template).toEqual(parseFormatString(text, context, dialect));
      const isPlain = (one) => isUnmistakable(text, one) && !looksAccidental(text, one, grammar);
      expect(specifiersIn(text, grammar).every(isPlain)).toBe(true);
    }),
    runs(),
  );
  expect(withPlaceholders).toBeGreaterThan(100);
});
