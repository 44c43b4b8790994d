import type { Severity } from "../../model/problem.js";

export const SEVERITY_NAMES: Readonly<Record<Severity, string>> = { error: "Error", warning: "Warning", info: "Info" };

/** Tags, entities, escapes and placeholders, which read left to right even in right-to-left text. */
export const CODE_IN_TEXT =
  /<!\[CDATA\[|\]\]>|(?:<|&lt;)\/?[A-Za-z](?:(?!&gt;)[^<>]){0,300}(?:>|&gt;)|&#?\w{1,10};|\\u[\dA-Fa-f]{4}|\\[!-~]|%(?:\(\w+\)|[\d$]*)[-#+0,.\d]*[a-zA-Z%]|\{\w+\}/g;

/** Splits a finding's sentence at its backticks. The pieces at odd indexes are quoted. */
export function splitQuotes(sentence: string): string[] {
  return sentence.split(/`([^`]+)`/);
}

export function formatNumber(count: number): string {
  return count.toLocaleString("en");
}

/** Rounded down, so that 100 means that nothing is left. */
export function percentOf(done: number, total: number): number {
  return total === 0 ? 100 : Math.floor((done * 100) / total);
}
