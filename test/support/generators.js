import fc from "fast-check";
import { resources, string } from "./check.js";

const BITS = [
  ...`% %% %s %d %1$s %2$d %1$ $ 1 2 s d f . , - ％ ٪ с { } {{ {a} {b} {0} ｛ ( ) %(a)s %(a:p)s : # = | ; \` * ** [ ]( / ? @ word é 😀 א yyyy MM`.split(
    " ",
  ),
  ...[
    "'",
    "\\'",
    "\\'\\'",
    '"',
    '\\"',
    "\\",
    "\\n",
    "\\u00",
    "\\u0025",
    " ",
    "  ",
    "\n",
    "\u200f",
    "\u202b",
    "Ã¼",
    "&amp;",
    "&lt;",
    "&apos;",
    "&#37;",
  ],
  ...[
    "{a, plural, one {",
    "{a, select, x {",
    "} other {",
    "}}",
    "{0,choice,0#",
    "{ `",
    "` &lt; a:b /> }",
    "&lt;b>",
    "&lt;/b>",
    '&lt;a href=\\"',
    "https://x.y/%C3",
  ],
];

const flat = fc.array(fc.constantFrom(...BITS), { maxLength: 8 }).map((bits) => bits.join(""));
const WRAPPERS = [
  ["", ""],
  ["", ""],
  ["", ""],
  ["<b>", "</b>"],
  ['<xliff:g id="x">', "</xliff:g>"],
  ["<![CDATA[", "]]>"],
  ['<a href="#x">', "</a>"],
];

/** The body of a string: well-formed XML, and otherwise anything. */
export const body = fc
  .array(fc.tuple(fc.constantFrom(...WRAPPERS), flat), { maxLength: 3 })
  .map((parts) => parts.map(([[open, close], text]) => open + text + close).join(""));

export const PLAIN_BITS = [
  ...String.raw`word слово 5 . %s %d %1$s %2$d %1$s %s %,d %.2f %% % $ ％ ** ]( [x](https://x.y) Ã¼ /n u00A0 \n \' \u0020 \u202b dd/MM/yyyy @string/k ?`.split(
    " ",
  ),
  " ",
  " ",
];

/** Texts at the edge of the short paths: words and simple specifiers, with a trap here and there. */
export const nearlyPlain = fc.array(fc.constantFrom(...PLAIN_BITS), { maxLength: 4 }).map((bits) => bits.join(""));

export const SYNTAX_LISTS = [
  undefined,
  ...["named-printf", "phrase", "lex", "icu", "message-format", "color-phrase", "span-parser"].map((name) => [name]),
];

/** Sources that use each syntax soundly, so that a random translation is parsed by it. */
export const SOURCES = [
  "Prose",
  "%s",
  "%1$s and %2$d%%",
  "%(a)s",
  "{a} and {b}",
  "{0} isn\\'\\'t",
  "{a, plural, one {# x} other {# y {b}}}",
  "{ `x` &lt; a:b /> }",
  '<![CDATA[<b>x</b> <a href=\\"https://x.y\\">y</a>]]>',
  "**x** [y](https://x.y)\\n\\u0020",
  "MM/dd/yyyy",
];

const WHOLE = `<?xml version="1.0"?><!DOCTYPE resources [<!ENTITY e "x&#37;">]>${resources(
  `<!-- c -->${string("a &e; <b>%s</b><![CDATA[c]]>")}<?pi x?><plurals name="p"><item quantity="other">%d</item></plurals><string-array name="r"><item>a</item></string-array>`,
)}`;
const XML_BITS = [
  "<",
  ">",
  "</",
  "/>",
  "&",
  ";",
  '"',
  "'",
  "<!--",
  "-->",
  "<![CDATA[",
  "]]>",
  "<?",
  "?>",
  "<a>",
  "</a>",
  "<item/>",
  "<string/>",
  "x:",
  "=",
  " ",
  "\r\n",
  "\0",
  "&e;",
  "",
];

/** A sound file with a few cuts and insertions. */
export const damagedFile = fc
  .array(fc.tuple(fc.nat(WHOLE.length), fc.nat(6), fc.constantFrom(...XML_BITS)), { minLength: 1, maxLength: 4 })
  .map((changes) => changes.reduce((text, [at, cut, bit]) => text.slice(0, at) + bit + text.slice(at + cut), WHOLE));

const FUZZ_MILLISECONDS = 1000 * Number(process.env.FUZZ_SECONDS ?? 0);

/** FUZZ_SECONDS=150 turns a quick, seeded run into a long, random one. */
export const runs = (numRuns = 1500) =>
  FUZZ_MILLISECONDS ? { numRuns: Infinity, interruptAfterTimeLimit: FUZZ_MILLISECONDS } : { seed: 1, numRuns };

/** For a test of `runs`. */
export const TIME_LIMIT = 120_000 + FUZZ_MILLISECONDS;
