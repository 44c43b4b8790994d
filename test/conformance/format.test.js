import fc from "fast-check";
import { it } from "vitest";
import { ArgumentCounter, isLiteral, readSpecifier, typeOf } from "../../src/syntax/printf/specifier.js";
import { checkFiles, resources, string } from "../support/check.js";
import { distinct, mostly, pick, repeated, sequence, withSlip } from "./support/generate.js";
import { askJava } from "./support/java.js";
import { expectAgreement, expectBothOutcomes } from "./support/judge.js";

const ARGUMENTS = 4;
const TYPE_LETTERS = { integer: "i", decimal: "f", character: "c", date: "t" };
const LETTERS = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"];

const slips = pick(..."%%%$$ 1230.,-+#(<sdfSn@!", "\u200f", "\u00a0", "％", "٪", "＄", "ｓ", "с", "١", "１");
const specifier = sequence(
  "%",
  mostly(pick("", "", "1$", "2$", "3$"), pick("0$", "01$", "4$", "5$", "$", "99999999999$"), 15),
  mostly("", repeated(pick(..."-#+ 0,(<"), 1, 3), 4),
  mostly("", mostly(pick("1", "5", "12"), "99999999999", 20), 4),
  mostly("", mostly(pick(".0", ".2", ".10"), pick(".", ".99999999999")), 6),
  fc.oneof(
    pick(..."sssddf%"),
    pick(..."sssddf%"),
    pick(..."bBhHsScCdoxXeEfgGaA%n"),
    fc.oneof(pick(...LETTERS), sequence(pick("t", "T"), pick(...LETTERS, "%", " "))),
  ),
);
const pattern = repeated(sequence(pick("", " ", "a", "1", "$", "é ", "😀"), specifier), 1, 3);

/** A width of millions is valid, and Java would print it. */
const isAffordable = (text) => !/(?<!\d)\d{5,10}(?!\d)/.test(text);

/** What we expect of a pattern: the arguments that suit it, its exceptions, and itself with every index spelled out. */
function predict(text) {
  const counter = new ArgumentCounter();
  const types = Array(ARGUMENTS).fill(undefined);
  const exceptions = [];
  let [explicit, copied] = ["", 0];
  for (let at = text.indexOf("%"); at >= 0; at = text.indexOf("%", copied)) {
    const found = readSpecifier(text, at);
    const { flags, width, precision, conversion } = found;
    explicit += text.slice(copied, at);
    copied = found.end;
    if (found.throws) exceptions.push(found.throws);
    if (isLiteral(found) || conversion === "") {
      explicit += found.text;
      continue;
    }
    const argument = counter.take(found.index, flags);
    explicit += `%${argument}$${flags.replace("<", "")}${width}${precision}${conversion}`;
    const type = TYPE_LETTERS[typeOf(conversion)];
    if (!(argument <= ARGUMENTS)) exceptions.push("MissingFormatArgumentException");
    else if (type) {
      const passed = (types[argument - 1] ??= type);
      // An integer is also a code point.
      if (passed !== type && passed + type !== "ic") exceptions.push("IllegalFormatConversionException");
    }
  }
  return {
    text,
    types: types.map((type) => type ?? "s").join(""),
    exceptions,
    explicit: explicit + text.slice(copied),
  };
}

it("reads 20,000 format strings as String.format does", () => {
  const predictions = distinct(mostly(pattern, withSlip(pattern, slips), 5).filter(isAffordable), 20_000).map(predict);
  const answers = askJava("format", [
    ...predictions,
    ...predictions.map(({ explicit, types }) => ({ text: explicit, types })),
  ]);
  const cases = predictions.map(({ text, types, exceptions }, index) => {
    const theirs = answers[index];
    // Of several faults, Java may meet any first.
    const throws = exceptions.includes(theirs.throws) ? theirs.throws : exceptions[0];
    return { input: { text, types }, ours: throws ? { throws } : answers[predictions.length + index], theirs };
  });
  expectAgreement(cases);
  expectBothOutcomes(cases, ({ theirs }) => !theirs.throws);
});

const SOURCES = [
  ["s", "%s"],
  ["i", "%d"],
  ["s", "%1$s"],
  ["i", "%1$d", "%%"],
  ["i", "%d%%"],
  ["f", "%.1f"],
  ["si", "%s", "%d"],
  ["ss", "%1$s", "%2$s"],
  ["is", "%1$,d", "%2$s"],
  ["ii", "%1$02d", "%2$02d"],
  ["sfi", "%1$s", "%2$.2f", "%3$d"],
];

const words = pick(" ", " ", " und ", " de ", "", ": ", "の", " из ", " من ", "km ", " 100", "-", "'", " (", ") ");

function translationOf([types, ...specifiers]) {
  const kept = fc.shuffledSubarray(specifiers, { minLength: specifiers.length });
  const tokens = mostly(kept, fc.array(fc.oneof(pick(...specifiers), specifier), { maxLength: 3 }), 4);
  const sound = fc
    .tuple(tokens, fc.array(words, { minLength: 4, maxLength: 4 }))
    .map(([chosen, gaps]) => `Da${gaps[3]}${chosen.map((token, index) => token + gaps[index]).join("")}`);
  const text = fc.oneof(sound, withSlip(sound, slips), withSlip(withSlip(sound, slips), slips));
  return fc.record({ source: fc.constant(`See ${specifiers.join(" and ")} here`), types: fc.constant(types), text });
}

const asBody = (text) => text.replace(/[&<'" @]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);

it("reports an error for each of 10,000 translations that throws, and claims a crash for no other", async () => {
  const inputs = distinct(
    fc.oneof(...SOURCES.map(translationOf)).filter(({ text }) => isAffordable(text)),
    10_000,
  );
  const file = (field) => resources(inputs.map((input, index) => string(asBody(input[field]), `k${index}`)).join("\n"));
  const findings = await checkFiles({
    "res/values/strings.xml": file("source"),
    "res/values-de/strings.xml": file("text"),
  });
  const errors = findings.filter(({ severity, locale }) => severity === "error" && locale === "de");
  const failing = new Set(errors.map(({ key }) => key));
  const crashing = new Set(
    errors.filter(({ consequence }) => consequence.startsWith("The app crashes")).map(({ key }) => key),
  );
  const answers = askJava("format", inputs);
  const cases = inputs.map((input, index) => {
    const theirs = answers[index].throws !== undefined;
    return { input, ours: (theirs ? failing : crashing).has(`k${index}`), theirs };
  });
  expectAgreement(cases, {
    "percent-in-specifier": ({ input, theirs }) => !theirs && /%\d*%\d*\$/.test(input.text),
    "width-for-index": ({ input, theirs }) => !theirs && /%[1-9][sdf]/.test(input.text),
    "native-digits": ({ input, theirs }) => theirs && /%[^\0-\x7f]\$/.exec(input.text)?.[0].match(/\p{Nd}/u),
  });
  expectBothOutcomes(cases, ({ theirs }) => !theirs);
});
