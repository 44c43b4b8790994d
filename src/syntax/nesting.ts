import { MAX_NESTING } from "../model/limits.js";
import type { Template } from "../model/template.js";
import { EMPTY_TEMPLATE } from "./syntax.js";

// One level of ICU takes an argument's brace and its branch's.
const MOST_OPEN_BRACES = 2 * MAX_NESTING;

function tooDeepAt(text: string): number {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "{" && ++depth > MOST_OPEN_BRACES) return at;
    if (text[at] === "}" && depth > 0) depth--;
  }
  return -1;
}

/** What a text gets instead of being parsed, if its braces pass the limit. */
export function refuseDeepBraces(text: string): Template | undefined {
  const start = text.length > MOST_OPEN_BRACES && text.includes("{") ? tooDeepAt(text) : -1;
  if (start < 0) return undefined;
  const fault = {
    kind: "unreadable-file",
    start,
    end: start + 1,
    problem: `Braces are nested deeper than the limit of ${MAX_NESTING} levels.`,
    consequence: "The text was not checked.",
    remedy: "Simplify it.",
    fatal: true,
  };
  return { ...EMPTY_TEMPLATE, faults: [fault] };
}
