// Qt's `%1` and `%n`. Each call of `arg()` fills the lowest marker that remains, whatever its number. Nothing throws.
import { MAX_FAULTS_PER_TEXT } from "../model/limits.js";
import type { Outcomes } from "../model/outcome.js";
import type { Span } from "../model/problem.js";
import type { Placeholder, Template, TextFault } from "../model/template.js";
import { foldLookAlikes, oddCharactersIn } from "../text/characters.js";
import { matchesOf } from "../text/matches.js";
import { groupBy } from "../text/order.js";
import { quote } from "../text/wording.js";
import { replacing, type ParseContext, type Syntax } from "./syntax.js";

type Source = NonNullable<ParseContext["source"]>;

/** The argument of `%n`. Those of the other markers are their numbers, as text. */
export const QT_COUNT = "n";

const NAME = "qt";
const MARKER = /%L?(\d\d?|n)/g;
const ADDRESS_ESCAPE = /^%(?:\d[A-F]|[2-7]\d)/;
const GAP = "[ \\u200b]";
const SPACED_SCRIPT = /[:,\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Arabic}]/u;
const NEVER_FILLED = "It is plain text, so readers never see the value.";

const signsIn = (text = ""): number => text.split("%").length;
const isNumbered = ({ argument }: Placeholder): boolean => argument !== QT_COUNT;
const numbersOf = (markers: Iterable<Placeholder>): number[] =>
  [...new Set([...markers].filter(isNumbered).map(({ argument }) => Number(argument)))].sort((a, b) => a - b);

function marker(text: string, { start, end }: Span, argument: string, damaged = false): Placeholder {
  return { syntax: NAME, argument, start, end, text: text.slice(start, end), type: "any", damaged };
}

function markersIn(text: string, counts: boolean): Placeholder[] {
  return matchesOf(MARKER, text).flatMap(({ 0: token, 1: name, index: start }) => {
    if (name === QT_COUNT && !counts) return [];
    return marker(text, { start, end: start + token.length }, name === QT_COUNT ? name : String(Number(name)));
  });
}

/** In a source, `%20` and `%2F` belong to an address, unless the markers count up that far. */
function sourceMarkers(text: string, counts: boolean): Placeholder[] {
  const markers = markersIn(text, counts);
  const numbers = numbersOf(markers);
  const hasAddress = text.includes("://");
  return markers.filter((one) => {
    const number = Number(one.argument);
    const isDoubtful = number > 9 || (hasAddress && ADDRESS_ESCAPE.test(text.slice(one.start, one.start + 3)));
    return !isDoubtful || numbers.includes(number - 1);
  });
}

/** Turkish and others put the percent sign first: `%50`. That is harmless while no value is left to fill it. */
function withoutPercentages(markers: readonly Placeholder[], { text, expected }: Source): Placeholder[] {
  const wanted = numbersOf(expected.values());
  const highest = wanted.at(-1) ?? -1;
  const own = numbersOf(markers);
  const spare = own.slice(wanted.length).filter((number) => number > highest);
  const prose = spare.filter((number) => number > 9 || new RegExp(`(?<![\\d%])${number}|%${number}`).test(text));
  return markers.filter(({ argument }) => !prose.includes(Number(argument)));
}

/** What is left of a marker that the text lacks: `% 1`, `1%`, `％1`, `%l1`, or printf's `%s`. */
function remainsOf(wanted: Placeholder, folded: string, taken: readonly Span[]): Span | undefined {
  const name = wanted.argument;
  const end = isNumbered(wanted) ? "(?!\\d)" : "(?![a-z])";
  const shapes = [`%${GAP}{0,3}(?:L${GAP}?)?${name}${end}`, `(?<![\\w.,])L?${name}${GAP}{0,2}%`];
  for (const shape of shapes) {
    for (const { 0: token, index: start } of folded.matchAll(new RegExp(shape, "gi"))) {
      const span = { start, end: start + token.length };
      if (!taken.some((one) => one.start < span.end && span.start < one.end)) return span;
    }
  }
  return undefined;
}

function damage(text: string, span: Span, wanted: Placeholder, isCertain: boolean): TextFault {
  const token = text.slice(span.start, span.end);
  // In `Error:% 1` the space has only changed places with the sign.
  const hasLostSpace = /^.\s/.test(token) && SPACED_SCRIPT.test(text[span.start - 1] ?? "");
  return {
    kind: "malformed-specifier",
    ...span,
    problem: `${quote(token)} is a damaged ${quote(wanted.text)}${oddCharactersIn(token)}.`,
    consequence: NEVER_FILLED,
    remedy: `Write ${quote(wanted.text)}.`,
    repair: replacing({ ...span, text: (hasLostSpace ? " " : "") + wanted.text }, isCertain && !hasLostSpace),
  };
}

/** Adds to `markers` those that are only damaged, and gives their faults. */
function findDamaged(text: string, markers: Placeholder[], source: Source): TextFault[] {
  if (source.expected.size === 0) return [];
  const counts = groupBy(markers, ({ argument }) => argument);
  const absent = sourceMarkers(source.text, true).filter(
    ({ argument }) => source.expected.has(argument) && !counts.get(argument)?.pop(),
  );
  const folded = absent.length === 0 ? text : foldLookAlikes(text);
  // With a sign too few or too many, one of them may be a real percent sign.
  const hasAllSigns = signsIn(folded) === signsIn(source.text);
  return absent.slice(0, MAX_FAULTS_PER_TEXT).flatMap((wanted) => {
    const span = remainsOf(wanted, folded, markers);
    if (!span) return [];
    markers.push(marker(text, span, String(wanted.argument), true));
    const hasRival =
      absent.filter(({ argument }) => argument === wanted.argument).length === 1 && remainsOf(wanted, folded, markers);
    return damage(text, span, wanted, hasAllSigns && !hasRival && !/\d/.test(text[span.end] ?? ""));
  });
}

/** Without `%1`, the first value goes into `%2`. */
function shiftFault(moved: Placeholder, lost: Placeholder): TextFault {
  return {
    kind: "placeholder-mismatch",
    start: moved.start,
    end: moved.end,
    problem: `The translation has ${quote(moved.text)} but lacks ${quote(lost.text)}.`,
    consequence: `Qt fills the lowest marker first, so ${quote(moved.text)} shows the wrong value, and one value is lost.`,
    remedy: `Put ${quote(lost.text)} where its value belongs.`,
  };
}

function parseTranslation(text: string, counts: boolean, source: Source): Template {
  const markers = withoutPercentages(markersIn(text, counts), source);
  const faults = findDamaged(text, markers, source);
  const wanted = numbersOf([...source.expected.values()].filter(({ syntax }) => syntax === NAME));
  const own = numbersOf(markers);
  const isInPlace = (number: number, rank: number): boolean => number === wanted[rank] || !wanted.includes(number);
  // `%1 %3` works for `%1 %2`, while `%10` for `%1` has swallowed a digit of the text.
  if (
    own.length === wanted.length &&
    own.every(isInPlace) &&
    own.every((one, rank) => one < 10 || one === wanted[rank])
  ) {
    const renumber = (one: Placeholder): Placeholder =>
      isNumbered(one) ? { ...one, argument: String(wanted[own.indexOf(Number(one.argument))]) } : one;
    return { placeholders: markers.map(renumber), choices: [], faults };
  }
  const lost = wanted.find((number) => !own.includes(number));
  const moved = markers.find(({ argument }) => lost !== undefined && Number(argument) > lost);
  if (moved && own.every((number) => wanted.includes(number))) {
    faults.push(shiftFault(moved, source.expected.get(String(lost))!));
    for (const number of wanted) if (!own.includes(number)) markers.push(marker(text, moved, String(number), true));
  }
  return { placeholders: markers, choices: [], faults };
}

const OUTCOMES: Outcomes = {
  "placeholder-mismatch/unknown": ({ difference }) => ({
    consequence:
      difference?.kind === "renamed"
        ? "Qt fills the markers from the lowest up, so values land in the wrong places or take a digit with them."
        : "Readers see it as it is, or it takes the value of another marker.",
  }),
  // There is no `%%`: the Turkish `%%1` is a percent sign and a marker.
  "doubled-percent": ({ pair }) => (signsIn(pair?.form.text) <= signsIn(pair?.source?.form.text) ? null : undefined),
  "positional-vs-named": { consequence: "Readers see it as it is, or another value in its place." },
};

function markerSyntax(counts: boolean): Syntax {
  return {
    name: NAME,
    family: "percent",
    detects: () => true,
    parse: (text, { source }) =>
      source
        ? parseTranslation(text, counts, source)
        : { placeholders: sourceMarkers(text, counts), choices: [], faults: [] },
    outcomes: OUTCOMES,
    trigger: /%/,
  };
}

/** `%1` to `%99`, and `%L1`. */
export const qtMarkers = markerSyntax(false);

/** For a message that is given a count: `%n` and `%Ln` too. */
export const qtPluralMarkers = markerSyntax(true);
