// Cuts a text into runs for highlighting.
import type { Severity, Span } from "../../model/problem.js";
import type { Text } from "../../model/template.js";
import { CODE_IN_TEXT, SEVERITIES } from "../../report/html/wording.js";

export interface Fault extends Span {
  readonly severity: Severity;
}

/** `invisible` is a character that takes no room. */
export interface Token extends Span {
  readonly kind: "placeholder" | "code" | "invisible";
}

/** A text as written, with what stands out in it. */
export interface Passage {
  readonly text: string;
  /** In order, and never overlapping. */
  readonly tokens: readonly Token[];
  readonly faults: readonly Fault[];
}

export interface Run {
  readonly kind: Token["kind"] | "plain";
  readonly pieces: readonly { readonly text: string; readonly severity: Severity | undefined }[];
}

// The joiners are left out: they are part of ordinary spelling in many languages.
const INVISIBLE = /[\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;

function matchesOf(text: string, pattern: RegExp): Span[] {
  return [...text.matchAll(pattern)].map(({ 0: match, index }) => ({ start: index, end: index + match.length }));
}

/**
 * `origin` is where the text starts in its file, in which the faults count. Without an analysis, as for a draft that is
 * not well-formed, placeholders are told by their looks.
 */
export function passageOf(text: string, origin: number, analysis?: Text, faults: readonly Fault[] = []): Passage {
  const inText = <Part extends Span>(part: Part): Part => ({
    ...part,
    start: part.start - origin,
    end: part.end - origin,
  });
  const code = matchesOf(text, CODE_IN_TEXT);
  const looksFilled = ({ start }: Span): boolean => "%{".includes(text[start]!);
  const placeholders = analysis
    ? analysis.template.placeholders.map((placeholder) => inText(analysis.form.locate(placeholder)))
    : code.filter(looksFilled);
  const candidates = [
    ...placeholders.map((span): Token => ({ ...span, kind: "placeholder" })),
    ...code
      .filter((span) => !looksFilled(span) || text[span.start + 1] === "%")
      .map((span): Token => ({ ...span, kind: "code" })),
    ...matchesOf(text, INVISIBLE).map((span): Token => ({ ...span, kind: "invisible" })),
  ];
  const tokens: Token[] = [];
  for (const token of candidates.sort((left, right) => left.start - right.start))
    if (token.start >= (tokens.at(-1)?.end ?? 0) && token.end > token.start) tokens.push(token);
  // Underlining a whole text points at nothing; the box's border says as much.
  const isPart = ({ start, end }: Span): boolean => start >= 0 && end <= text.length && end - start < text.length;
  return { text, tokens, faults: faults.map(inText).filter(isPart) };
}

export function runsOf({ text, tokens, faults }: Passage): Run[] {
  const edges = [...new Set(faults.flatMap(({ start, end }) => [start, end]))].sort((left, right) => left - right);
  const run = (kind: Run["kind"], from: number, to: number): Run[] => {
    const cuts = [from, ...edges.filter((at) => from < at && at < to), to];
    const pieces = cuts.slice(0, -1).map((at, index) => ({
      text: text.slice(at, cuts[index + 1]),
      severity: SEVERITIES.find((level) =>
        faults.some((one) => one.severity === level && one.start <= at && at < one.end),
      ),
    }));
    return from < to ? [{ kind, pieces }] : [];
  };
  return [
    ...tokens.flatMap(({ kind, start, end }, index) => [
      ...run("plain", tokens[index - 1]?.end ?? 0, start),
      ...run(kind, start, end),
    ]),
    ...run("plain", tokens.at(-1)?.end ?? 0, text.length),
  ];
}
