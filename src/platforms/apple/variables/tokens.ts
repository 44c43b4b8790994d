// Finds what takes an argument in a text, only to keep count of positions. The printf syntax judges the specifiers.
import type { Span } from "../../../model/problem.js";

export interface Token extends Span {
  /** As in `%2$d`. */
  readonly position: number | undefined;
  /** What follows the `%` and the position: `d`, `arg`, `#@name@`. */
  readonly body: string;
  /** For `%#@name@`. */
  readonly variable: string | undefined;
}

const TOKEN =
  /%%|%(?:([1-9]\d{0,2})\$)?(#@(\w+)@|arg|(?:\(\w+\))?[-+#0']{0,5}\d{0,3}(?:\.\d{0,3})?(?:hh?|ll?|[qztjL])?[@diuxXoDUOfeEgGcCsSp])/g;

export function tokensIn(text: string): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const { 1: position, 2: body, 3: variable } = match;
    if (body === undefined) continue;
    tokens.push({
      start: match.index,
      end: TOKEN.lastIndex,
      position: position ? Number(position) : undefined,
      body,
      variable,
    });
  }
  return tokens;
}

/** The argument of each token of a text in which the unnumbered ones count from `first`. */
export function positionsOf(tokens: readonly Token[], first = 1): number[] {
  let next = first;
  return tokens.map(({ position }) => position ?? next++);
}

export const numbered = (position: number, body: string): string => `%${position}$${body}`;

export const isNumeric = (body: string): boolean => /[diuxXoDUOfeEgG]$/.test(body) && !body.startsWith("#@");

/** Whether a text has a number's specifier for an argument. */
export function showsAsNumber(text: string, argument: number, first = 1): boolean {
  const tokens = tokensIn(text);
  return positionsOf(tokens, first).some((position, index) => position === argument && isNumeric(tokens[index]!.body));
}
