import { MAX_NESTING, MAX_SIGNS } from "../model/limits.js";
import type { Template } from "../model/template.js";
import { countOf } from "../text/wording.js";
import { EMPTY_TEMPLATE } from "./syntax.js";

// One level of ICU takes an argument's brace and its branch's.
const MOST_OPEN_BRACES = 2 * MAX_NESTING;
const SIGN = /[{}%<$@]/g;
const PAST_LIMIT = "unreadable-file";

function refusal(start: number, problem: string): Template {
  const advice = { consequence: "The text was not checked.", remedy: "Simplify it." };
  return { ...EMPTY_TEMPLATE, faults: [{ kind: PAST_LIMIT, start, end: start + 1, problem, ...advice, fatal: true }] };
}

/** What a text gets instead of being parsed, if it passes a limit. */
export function refusalOf(text: string): Template | undefined {
  if (text.length <= MOST_OPEN_BRACES) return undefined;
  let depth = 0;
  let count = 0;
  for (SIGN.lastIndex = 0; SIGN.test(text);) {
    const at = SIGN.lastIndex - 1;
    if (text[at] === "}") depth = Math.max(0, depth - 1);
    else if (text[at] === "{" && ++depth > MOST_OPEN_BRACES)
      return refusal(at, `Braces are nested deeper than the limit of ${MAX_NESTING} levels.`);
    else if (++count > MAX_SIGNS)
      return refusal(
        at,
        `The text has more than the limit of ${countOf(MAX_SIGNS, "sign")} such as \`{\`, \`%\` and \`<\`.`,
      );
  }
  return undefined;
}

export function isRefused({ faults }: Template): boolean {
  return faults[0]?.kind === PAST_LIMIT;
}
