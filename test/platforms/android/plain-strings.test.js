import fc from "fast-check";
import { expect, it } from "vitest";
import { readResources } from "../../../src/platforms/android/read/resources.js";
import { resources } from "../../support/check.js";
import { nearlyPlain, runs, TIME_LIMIT } from "../../support/generators.js";

const entry = fc
  .tuple(
    fc.constantFrom("", "", "\n  ", "<!-- note -->", "<!-- suppress all -->\n", "loose"),
    fc.constantFrom("a", "a.b", "_c", "class", "1d"),
    fc.constantFrom("", "", ' translatable="false"', ' translatable="true"', ' formatted="false"'),
    fc.constantFrom("", "", ' msgid="12"', ' product="tablet"', ' note="a>b"'),
    fc.oneof(
      nearlyPlain,
      fc.constantFrom(
        "a > b",
        "a &amp; b",
        "&lt;a href=&quot;x&quot;>]",
        "it&apos;s",
        "&#65;",
        "]]>",
        "&e;",
        "<b>a</b>",
        "it's",
      ),
    ),
  )
  .map(([before, name, flag, other, body]) => `${before}<string name="${name}"${flag}${other}>${body}</string>`);

function describeFile(text) {
  const { messages, faults } = readResources("/res/values/strings.xml", new TextEncoder().encode(text), "android");
  return {
    faults: faults.map(({ kind, span, message }) => [kind, span, message?.key]),
    messages: messages.map((message) => {
      const { key, span, keySpan, translatable, formatted, product, comment, ignores, forms } = message;
      const texts = forms.map((form) => [
        form.text,
        form.span,
        form.reference,
        form.locate({ start: 0, end: form.text.length }),
      ]);
      return [
        key,
        span.start,
        span.end,
        keySpan.start,
        keySpan.end,
        translatable,
        formatted,
        product,
        comment,
        ignores,
        texts,
      ];
    }),
  };
}

it("reads a run of plain strings as the parser would", { timeout: TIME_LIMIT }, () =>
  fc.assert(
    fc.property(fc.array(entry, { maxLength: 5 }), (entries) => {
      const text = `<!DOCTYPE resources [<!ENTITY e "a longer text">]>${resources(entries.join(""))}`;
      // Single quotes move no offset, and keep every entry off the short path.
      expect(describeFile(text)).toEqual(describeFile(text.replace(/name="([^"]*)"/g, "name='$1'")));
    }),
    runs(),
  ),
);
