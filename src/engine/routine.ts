// Most translations are routine: bare text with the source's simple placeholders, or none. They can skip their visit.
import type { Effective } from "../config/resolve.js";
import type { Message, Runtime } from "../model/catalog.js";
import type { Rule } from "../model/rule.js";
import { bareTextOf } from "../read/bare-text.js";
import { everydaySpecifiers } from "../syntax/printf/everyday.js";
import { memoize } from "../text/memo.js";

const LONGEST_TEXT = 1000;
const MAY_HOLD_BRACES_OR_TAGS = /[{<]/;

// Flags, and groups that are referred to, would not mean the same inside a larger pattern.
const canBeJoined = ({ flags, source }: RegExp): boolean => flags === "" && !/\\[1-9k]|\(\?<\w/.test(source);

const compile = memoize((source: string) => new RegExp(source));

/** What makes a text worth a visit under some settings. Undefined if a rule needs to see every text. */
export function interestOf(rules: readonly Rule[], settings: Effective): RegExp | undefined {
  const patterns = [MAY_HOLD_BRACES_OR_TAGS];
  for (const rule of rules) {
    if (!rule.message && !rule.text && !rule.template) continue;
    const { needsRoutine = true } = rule;
    const need = typeof needsRoutine === "function" ? needsRoutine(settings.rule(rule).options) : needsRoutine;
    if (need instanceof RegExp && canBeJoined(need)) patterns.push(need);
    else if (need) return undefined;
  }
  return compile(patterns.map(({ source }) => source).join("|"));
}

/**
 * What a string must share with its source to be routine: its specifiers, as one text. Undefined unless it is bare text
 * in which `interest` finds nothing.
 */
export function outlineOf(message: Message, interest: RegExp, runtime: Runtime): string | undefined {
  const text = message.product === undefined ? bareTextOf(message) : undefined;
  if (text === undefined || text.length > LONGEST_TEXT || interest.test(text)) return undefined;
  if (!text.includes("%")) return "";
  // The other runtimes have rules of their own for even the simplest specifiers.
  return runtime === "android" ? everydaySpecifiers(text) : undefined;
}
