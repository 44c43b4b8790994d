// The values that a preview puts in the place of placeholders.
import type { Argument, Placeholder, TextPair } from "../../model/template.js";
import { readSpecifier } from "../../syntax/printf/specifier.js";
import { memoize } from "../../text/memo.js";

const NAMES = ["Alex", "Robin", "Kim", "Sam"];
const NUMBERS = [3, 12, 25, 40];
const FRACTION = 0.5;
const MOMENT = new Date(2030, 2, 14, 9, 30);
const COUNTING_NAME = /count|num|total|amount|quantity|^n$/i;

/** A browser may know no such locale, or refuse its tag. */
const usable = memoize((tag: string): string => {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag)[0] ?? "en";
  } catch {
    return "en";
  }
});

const isWhole = ({ type }: Placeholder): boolean => type === "integer" || type === "number";

/** The argument that most likely holds a plural's number. */
function countingArgument({ expected }: TextPair): Argument | undefined {
  const all = [...expected.values()];
  const named = all.find(({ argument }) => COUNTING_NAME.test(String(argument)));
  return (named ?? all.find(isWhole) ?? all.find(({ argument }) => argument === 1) ?? all[0])?.argument;
}

/** What the developer gave as `<xliff:g example="…">`. */
function exampleFor({ source }: TextPair, argument: Argument): string | undefined {
  const placeholder = source?.template.placeholders.find((one) => one.argument === argument);
  if (!source || !placeholder) return undefined;
  const before = source.message.file.text.slice(source.form.span.start, source.form.locate(placeholder).start);
  return /\bexample="([^"&]+)"[^<>]*>\s*$/.exec(before)?.[1];
}

function formatNumber(value: number, { syntax, text, type }: Placeholder, tag: string): string {
  const specifier = syntax.endsWith("printf") ? readSpecifier(text.replace(/^%\(\w+\)/, "%"), 0) : undefined;
  const digits = type === "decimal" ? Math.min(Number(specifier?.precision.slice(1) || 6), 20) : 0;
  const zeros = specifier?.flags.includes("0") && digits === 0 ? Number(specifier.width) : 1;
  return value.toLocaleString(usable(tag), {
    useGrouping: specifier?.flags.includes(",") ?? true,
    minimumIntegerDigits: Math.min(Math.max(zeros, 1), 21),
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}

/** `count` is the number that selected this text, if one did. One argument always gets the same value. */
export function sampleFor(placeholder: Placeholder, pair: TextPair, count: number | undefined, tag: string): string {
  const { argument } = placeholder;
  const counted = pair.template.choices.find(({ kind }) => kind !== "select");
  if (count !== undefined && argument === (counted?.argument ?? countingArgument(pair)))
    return formatNumber(placeholder.text === "#" ? count - (counted?.offset ?? 0) : count, placeholder, tag);
  const example = exampleFor(pair, argument);
  if (example !== undefined) return example;
  const model = pair.expected.get(argument) ?? placeholder;
  const index =
    Math.max(0, typeof argument === "number" ? argument - 1 : [...pair.expected.keys()].indexOf(argument)) %
    NAMES.length;
  if (model.type === "decimal") return formatNumber(NUMBERS[index]! + FRACTION, placeholder, tag);
  if (isWhole(model) || COUNTING_NAME.test(String(argument))) return formatNumber(NUMBERS[index]!, placeholder, tag);
  if (model.type === "date" || /(^|_)date(_|$)/.test(String(argument))) return MOMENT.toLocaleDateString(usable(tag));
  return model.type === "character" ? NAMES[index]![0]! : NAMES[index]!;
}
