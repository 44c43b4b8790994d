// Most strings are prose on both sides, and of no interest to any rule. One test lets them skip the whole visit.
import type { Effective } from "../config/resolve.js";
import type { Message } from "../model/catalog.js";
import type { Rule } from "../model/rule.js";
import { memoize } from "../text/memo.js";

/** A text without these has neither a placeholder nor spelled-out markup. */
export const MAY_HOLD_SYNTAX = /[%{<]/;

// Flags, and groups that are referred to, would not mean the same inside a larger pattern.
const canBeJoined = ({ flags, source }: RegExp): boolean => flags === "" && !/\\[1-9k]|\(\?<\w/.test(source);

const compile = memoize((source: string) => new RegExp(source));

/** What makes a text worth a visit under some settings. Undefined if a rule needs to see every text. */
export function interestOf(rules: readonly Rule[], settings: Effective): RegExp | undefined {
  const patterns = [MAY_HOLD_SYNTAX];
  for (const rule of rules) {
    if (!rule.message && !rule.text) continue;
    const { needsProse = true } = rule;
    const need = typeof needsProse === "function" ? needsProse(settings.rule(rule).options) : needsProse;
    if (need instanceof RegExp && canBeJoined(need)) patterns.push(need);
    else if (need) return undefined;
  }
  return compile(patterns.map(({ source }) => source).join("|"));
}

/** Whether a message is a string of bare text in which `interest` finds nothing. */
export function isDull({ kind, product, forms }: Message, interest: RegExp): boolean {
  if (kind !== "string" || product !== undefined) return false;
  const { text, reference, spans, guards } = forms[0]!;
  return reference === undefined && spans.length === 0 && guards.length === 0 && !interest.test(text);
}
