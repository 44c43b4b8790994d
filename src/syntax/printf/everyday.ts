// Most format strings hold only specifiers like `%s` and `%1$d`, which need neither evidence nor diagnosis.
import type { Template } from "../../model/template.js";
import { memoize } from "../../text/memo.js";
import { EMPTY_TEMPLATE, type ParseContext } from "../syntax.js";
import type { Dialect } from "./dialect.js";
import { JAVA } from "./dialects/java-grammar.js";
import { specifiersIn } from "./evidence.js";
import type { Grammar } from "./grammar.js";
import { toPlaceholder } from "./parse.js";
import { ArgumentCounter } from "./specifier.js";

const PROSE = "[^%％٪﹪$]*";
const NO_SIGN = /^[^%％٪﹪$()]*$/;
const NONE: readonly never[] = [];

const patternsOf = memoize(({ everyday, hasPositions }: Grammar) => {
  const letter = `(?:${everyday.join("|")})`;
  // Nothing that could be debris, or part of a word or a web address, touches one.
  const numbered = hasPositions ? `[1-9]\\$${letter}(?![sd])|` : "";
  const specifier = `(?<!&)%(?:${numbered}${letter}(?![A-Za-z\\d]))`;
  return { specifier: new RegExp(specifier, "g"), format: new RegExp(`^${PROSE}(?:${specifier}${PROSE}){1,50}$`) };
});

/** Whether a text has everyday specifiers, and nothing that could be a damaged one. */
export function isEverydayFormat(text: string, grammar = JAVA): boolean {
  return patternsOf(grammar).format.test(text);
}

/** The specifiers of such a text, joined. Undefined for any other text. */
export function everydaySpecifiers(text: string, grammar = JAVA): string | undefined {
  return isEverydayFormat(text, grammar) ? text.match(patternsOf(grammar).specifier)!.join("") : undefined;
}

/** Parses a text with no sign at all, or such a text if it has as many specifiers as its source has arguments. */
export function parseEverydayFormat(text: string, { source }: ParseContext, dialect: Dialect): Template | undefined {
  if (NO_SIGN.test(text)) return EMPTY_TEMPLATE;
  if (!isEverydayFormat(text, dialect.grammar)) return undefined;
  const specifiers = specifiersIn(text, dialect.grammar);
  if (specifiers.length < (source?.expected.size ?? 0)) return undefined;
  const counter = new ArgumentCounter();
  const placeholders = specifiers.map((one) => toPlaceholder(one, counter.take(one.index)!));
  return { placeholders, choices: NONE, faults: dialect.faultsAmong?.(specifiers, source?.text) ?? NONE };
}
