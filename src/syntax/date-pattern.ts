import { crashes } from "../model/effects.js";
import type { Span } from "../model/problem.js";
import type { TextFault } from "../model/template.js";
import { listOf, quote } from "../text/wording.js";
import { EMPTY_TEMPLATE, type Syntax } from "./syntax.js";

// A letter that any of SimpleDateFormat, DateTimeFormatter and Android's ICU formatter takes is given the benefit of the doubt.
const UNKNOWN_LETTERS = /(?![GyYuUrQqMLwWdDFgEecabBhHKkmsSAnNzZOvVXxp])([A-Za-z])\1*/;
const EVERYDAY_FIELD =
  /^(y{1,4}|M{1,5}|L{1,5}|d{1,2}|E{1,5}|c{3,5}|[HhKk]{1,2}|m{1,2}|s{1,2}|S{1,3}|a{1,2}|z{1,4}|Z|X{1,3})$/;
/** What a language may add to a pattern: a weekday, an era, a time of day or a zone. */
const OPTIONAL_FIELD = /^(E+|c{3,}|G+|a{1,2}|[bB]+|z+|Z+)$/;
const JOINED_FIELDS = /^(yy|MM|dd|HH|hh|mm|ss)+a?$/;
/** Units such as `km`, `mm` and `h` are fields too, so one of these must be there. */
const TELLING_FIELD = /yy|MM|LL|dd|EE|HH|[hHkK]\W?mm|M\W{1,2}d|d\W{1,2}M/;
const FIELDS = { year: /[yuUr]/, month: /[ML]/, day: /d/, hour: /[HhKk]/, minute: /m/, second: /s/ };
const LONGEST_PATTERN = 60;

const MAY_NAME_PATTERN = /^(?=[^]*(?:format|pattern|fmt))[^]*(?:date|time|day|month|year|hour|clock)/i;
const NAMES_DATE = /^(date|time|datetime|timestamp|day|weekday|month|year|hours?|clock)(format|pattern)?$/;
// "dd/MM/yyyy" shown as a hint is text, and a skeleton has no fixed order or punctuation.
const NAMES_TEXT =
  /^(hint|label|title|summary|example|placeholder|description|error|name|option|entry|entries|skeleton|help)s?$/;

const CRASH = crashes("The app crashes with IllegalArgumentException when it builds the date format.");
const KEEP_LETTERS =
  "Keep the source's letters (y year, M month, d day, H hour, m minute) and only reorder them. Put words in apostrophes.";

type Fault = Omit<TextFault, "kind">;

/** The text with its quoted literals blanked out. */
const unquoted = (text: string): string => text.replace(/'[^']*'/g, (literal) => " ".repeat(literal.length));
const fieldsIn = (pattern: string): string[] => pattern.match(/([A-Za-z])\1*/g) ?? [];
const spanOf = ({ 0: text, index }: RegExpExecArray): Span => ({ start: index, end: index + text.length });

function refusal(pattern: string): Fault | undefined {
  const open = /'/.exec(pattern);
  if (open) {
    const remedy = "Close it, or double it to show an apostrophe.";
    return { ...spanOf(open), problem: "An apostrophe opens a literal that never ends.", ...CRASH, remedy };
  }
  const unknown = UNKNOWN_LETTERS.exec(pattern);
  if (!unknown) return undefined;
  return {
    ...spanOf(unknown),
    problem: `${quote(unknown[0])} is no date pattern letter.`,
    ...CRASH,
    remedy: KEEP_LETTERS,
  };
}

function lostFields(pattern: string, source: string): Fault | undefined {
  const inSource = Object.entries(FIELDS).filter(([, letters]) => letters.test(source));
  const lost = inSource.filter(([, letters]) => !letters.test(pattern)).map(([name]) => name);
  if (lost.length === 0) return undefined;
  const problem = `The pattern has lost the ${listOf(lost)}.`;
  const fault = { start: 0, end: pattern.length, problem, remedy: KEEP_LETTERS };
  if (!/[A-Za-z]/.test(pattern)) return { ...fault, consequence: "Readers see these letters instead of a date." };
  const isAtHome = (field: string): boolean =>
    OPTIONAL_FIELD.test(field) || fieldsIn(source).includes(field) || inSource.some(([, one]) => one.test(field));
  const stranger = fieldsIn(pattern).find((field) => !isAtHome(field) && field[0] !== "Y");
  if (stranger)
    return { ...fault, consequence: `${quote(stranger)} means something else, so readers see a wrong date or none.` };
  const consequence =
    lost.join() === "year" && pattern.includes("Y")
      ? "`Y` is the year that the week belongs to, so the date is wrong around New Year."
      : "Readers see an incomplete date.";
  return { ...fault, severity: "warning", consequence };
}

/** A word of pattern letters, such as the `de` in `d de MMMM`, shows itself by an odd field or by a repeated one. */
function unquotedWord(pattern: string, source: string): Fault | undefined {
  const countIn = (text: string, letters: RegExp): number => fieldsIn(text).filter((one) => letters.test(one)).length;
  const repeated = Object.values(FIELDS).filter((one) => countIn(pattern, one) > Math.max(1, countIn(source, one)));
  const isOdd = (field: string): boolean => !EVERYDAY_FIELD.test(field) && !OPTIONAL_FIELD.test(field);
  const runs = [...pattern.matchAll(/[A-Za-z]+/g)].filter(([run]) => !source.split(/[^A-Za-z]/).includes(run));
  const mixed = runs.filter(([run]) => fieldsIn(run).length > 1);
  const repeats = ([run]: RegExpExecArray): boolean => repeated.some((letters) => letters.test(run));
  const word = mixed.find((run) => fieldsIn(run[0]).some(isOdd) || repeats(run)) ?? runs.findLast(repeats);
  return (
    word && {
      ...spanOf(word),
      problem: `${quote(word[0])} is not in apostrophes, so its letters count as parts of the date.`,
      consequence: "Readers see numbers in its place, or the app crashes when it builds the date format.",
      remedy: "Put words in apostrophes, as in `d 'de' MMMM`. In XML each needs a backslash.",
    }
  );
}

export function datePatternFault(text: string, sourceText: string): TextFault | undefined {
  if (text === "") return undefined;
  const [pattern, source] = [unquoted(text), unquoted(sourceText)];
  const fault =
    refusal(pattern) ?? lostFields(pattern, source) ?? unquotedWord(pattern.slice(0, 2 * LONGEST_PATTERN), source);
  return fault && { kind: "invalid-date-pattern", ...fault };
}

/** Whether a text has nothing but the fields of a date. */
export function looksLikeDatePattern(text: string, isNamedSo = false): boolean {
  if (text.length > LONGEST_PATTERN || !(isNamedSo || TELLING_FIELD.test(text)) || /[%{]/.test(text)) return false;
  const runs = unquoted(text).match(/[A-Za-z]+/g) ?? [];
  const isTelling = runs.length > 1 || TELLING_FIELD.test(runs[0] ?? "");
  return isTelling && runs.every((run) => EVERYDAY_FIELD.test(run) || JOINED_FIELDS.test(run));
}

/** Whether a key, such as `date_format` or `timePattern`, says that its text is a pattern. */
export function namesDatePattern(key: string): boolean {
  if (!MAY_NAME_PATTERN.test(key)) return false;
  const words = key
    .replace(/([a-z])([A-Z])/g, "$1_$2")
    .toLowerCase()
    .split(/[^a-z]+/);
  return words.some((word) => NAMES_DATE.test(word)) && !words.some((word) => NAMES_TEXT.test(word));
}

/** A pattern for `SimpleDateFormat` or `DateTimeFormatter`. Both the name and the value must say so. */
export const datePattern: Syntax = {
  name: "date-pattern",
  family: "whole",
  trigger: /(?!)/,
  keyTrigger: MAY_NAME_PATTERN,
  detects: (text, { key }) => namesDatePattern(key) && looksLikeDatePattern(text, true),
  parse(text, { source }) {
    const found = datePatternFault(text, source?.text ?? text);
    return found ? { ...EMPTY_TEMPLATE, faults: [found] } : EMPTY_TEMPLATE;
  },
};
