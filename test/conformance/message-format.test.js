import fc from "fast-check";
import { it } from "vitest";
import { icu } from "../../src/syntax/icu/icu.js";
import { messageFormat } from "../../src/syntax/message-format.js";
import { distinct, mostly, pick, repeated, sequence, withSlip } from "./support/generate.js";
import { askJava } from "./support/java.js";
import { expectAgreement, expectBothOutcomes } from "./support/judge.js";

const CONTEXT = { runtime: "android", options: {}, source: undefined };

const slips = pick(..."{{}}'',, #=|:<-1a", "\u00a0", "\u200f", "，", "｛", "é");
const prose = mostly(
  pick("a", " ", "Dateien ", "日本", "😀", "#", "l'a", "''", "’", "<b>", "|", "%s"),
  pick("'{'", "'}'", "'#'", "'", "'{n}'", "}", "'<'", "'|'", "'{a''b}'", "'''"),
  5,
);
const space = mostly(pick("", " "), pick("\n  ", "\u00a0", "\u200e", "\u3000"), 40);
const comma = sequence(space, ",", space);
const name = mostly(
  pick("n", "count", "user_name", "0", "1"),
  pick("名前", "01", "a b", "a-b", "1a", "", "40000", "é"),
  15,
);
const simpleType = mostly(
  sequence(pick("number", "date", "time", "spellout", "ordinal", "duration", "Number")),
  pick("number, integer", "number,percent", "number, #,##0.0", "number,", "date, short", "date, ::yMMMd", "Zahl", ""),
  2,
);

const { icuMessage } = fc.letrec((tie) => {
  const inner = fc.oneof({ maxDepth: 2, depthIdentifier: "icu" }, repeated(prose, 0, 2), tie("icuMessage"));
  const branch = (selector) => sequence(selector, space, "{", inner, "}", space);
  const branches = (selector) => sequence(repeated(branch(selector), 0, 2), mostly(branch("other"), "", 20));
  const category = mostly(
    pick("one", "few", "=0", "=1"),
    pick("other", "eins", "One", "=1.5", "=-1", "= 1", "1", "=a"),
  );
  const offset = mostly("", pick("offset:1 ", "offset: 2 ", "offset:1", "offset :1 ", "offset:0.5 ", "offset: "));
  const plural = sequence(pick("plural", "plural", "selectordinal", "Plural"), comma, offset, branches(category));
  const select = sequence(
    "select",
    comma,
    branches(mostly(pick("male", "female"), pick("=1", "1", "männlich", "a-b"))),
  );
  const choice = sequence("choice", comma, "0#", prose, "|1#", pick("a", "{n}", "{m, number}"), pick("", "|1<b", "|"));
  const rest = fc.oneof(pick(""), sequence(comma, fc.oneof(simpleType, plural, plural, mostly(select, choice))));
  const argument = sequence("{", space, name, rest, space, "}");
  return { icuMessage: sequence(repeated(prose, 0, 2), argument, repeated(prose, 0, 1)) };
});

/** The verdict in the oracle's words. A plural without `other` is the business of a rule, which sees `choices`. */
function icuVerdict(text) {
  const { placeholders, choices, faults } = icu.parse(text, CONTEXT);
  const lacksOther = choices.some(({ branches }) => !branches.some(({ selector }) => selector === "other"));
  if (faults.length > 0 || lacksOther) return "throws";
  return [
    ...placeholders.map(({ start, argument }) => [start, text[start] === "#" ? "#" : `{${argument}`]),
    ...choices.flatMap(({ branches }) => branches.map(({ selector, selectorSpan }) => [selectorSpan.start, selector])),
  ]
    .sort(([left], [right]) => left - right)
    .map((part) => part.join(" "))
    .join("\n");
}

function compare(library, texts, verdictOf) {
  const answers = askJava(
    library,
    texts.map((text) => ({ text })),
  );
  return texts.map((input, index) => ({ input, ours: verdictOf(input), theirs: answers[index].result ?? "throws" }));
}

it("reads 5,000 messages as ICU4J does", () => {
  const cases = compare("icu", distinct(mostly(icuMessage, withSlip(icuMessage, slips), 3), 5000), icuVerdict);
  expectAgreement(cases, {
    "icu-style": ({ ours, theirs }) => theirs === `bad style\n${ours}`,
    "icu-choice": ({ input }) => /,[\s\u200e\u200f]*choice[\s\u200e\u200f]*[,}]/.test(input),
    "icu-cut-other": ({ ours, theirs }) => ours === "throws" && /^\d+ (o|ot|oth|othe)$/m.test(theirs),
  });
  expectBothOutcomes(cases, ({ theirs }) => theirs !== "throws");
});

const limit = mostly(pick("|2#", "|1<", "|5≤", "| 3 #"), pick("|0#", "|", "|a#", "|∞#", "|1.5#", "|1e1#"), 4);
const choiceText = mostly(pick("none", "{0} files", "{1}", "{0,number,integer}", "a, b"), prose, 4);
const element = sequence(
  "{",
  mostly(pick("0", "1", "2"), pick("n", " 0", "01", "+1", "-1", "", "١")),
  fc.oneof(
    pick("", "", ",number", ",date", ", time", ",number,integer", ",number,#.##", ",date,short"),
    pick("", ",", ",Number", ",plural", ",Zahl", ",number,#.#.#", ",date,kurz", ",,a", ",choice", ",choice,"),
    sequence(
      ",choice,",
      pick("0#", " 0#", "-∞<", "-1#"),
      choiceText,
      "|1#",
      choiceText,
      repeated(sequence(limit, choiceText), 0, 1),
    ),
  ),
  "}",
);
const javaMessage = repeated(sequence(repeated(prose, 0, 2), element), 1, 2);

function javaVerdict(text) {
  // With itself as its source, a text's quoted placeholders count as meant.
  const { placeholders, faults } = messageFormat.parse(text, { ...CONTEXT, source: { text, expected: new Map() } });
  if (faults.some(({ consequence }) => consequence.startsWith("The app crashes"))) return "throws";
  if (faults.some(({ fatal, kind }) => fatal && kind !== "mismatched-brace")) return "swallows";
  return JSON.stringify(
    [...new Set(placeholders.map(({ argument }) => Number(argument)))].sort((left, right) => left - right),
  );
}

it("reads 5,000 patterns as java.text.MessageFormat does", () => {
  const cases = compare("java", distinct(mostly(javaMessage, withSlip(javaMessage, slips), 3), 5000), javaVerdict).map(
    ({ input, ours, theirs }) => {
      const [used, plainText] = theirs.split("\n");
      // We read no further than an apostrophe that swallows a placeholder, so only that claim can be compared.
      const swallows = ours === "swallows" && (used === "throws" || plainText.includes("{"));
      return { input, ours, theirs: swallows ? "swallows" : used };
    },
  );
  expectAgreement(cases, {
    "java-number-style": ({ input, ours, theirs }) =>
      ours !== "swallows" && theirs === "throws" && /,number,(?!(integer|#\.##)\})/.test(input),
  });
  expectBothOutcomes(cases, ({ theirs }) => theirs !== "throws");
});
