import type { Placeholder } from "../../model/template.js";
import type { Clues, Syntax } from "../syntax.js";
import type { Dialect } from "./dialect.js";
import { isEverydayFormat, parseEverydayFormat } from "./everyday.js";
import { isLatinLetter, isUnmistakable, looksAccidental, specifiersIn } from "./evidence.js";
import { parseFormatString, toPlaceholder } from "./parse.js";
import { ArgumentCounter, type Specifier } from "./specifier.js";

/** Whether a specifier takes its value in the way that the dialect passes them. */
function isOwnKind({ name }: Specifier, { grammar, byName = false }: Dialect): boolean {
  return grammar.namesAreLabels === true || (name !== undefined) === byName;
}

function detects(text: string, { formatted, translatable }: Clues, dialect: Dialect): boolean {
  const { grammar } = dialect;
  if (!text.includes("%")) return false;
  if (!dialect.byName && isEverydayFormat(text, grammar)) return true;
  const specifiers = specifiersIn(text, grammar);
  if (!specifiers.some((one) => isOwnKind(one, dialect) && isUnmistakable(text, one))) return false;
  const broken = specifiers.filter((one) => one.throws ?? looksAccidental(text, one, grammar));
  if (broken.length === 0) return true;
  // `formatted="false"` only mutes the compiler, but a text that could not be formatted either is surely prose.
  if (!formatted) return false;
  if (/%\d{1,2}\$/.test(text)) return true;
  // `%Y-%m-%d` and `%artist - %s` belong to some other template language.
  return (
    translatable && !broken.some(({ start }) => isLatinLetter(text[start + 1]) && !/\d/.test(text[start - 1] ?? ""))
  );
}

function straysIn(text: string, sourceText: string, dialect: Dialect): Placeholder[] {
  if (!text.includes("%")) return [];
  const counter = new ArgumentCounter();
  return specifiersIn(text, dialect.grammar)
    .filter((one) => /^[sdf@]$/.test(one.conversion) && isOwnKind(one, dialect) && !one.throws)
    .filter((one) => isUnmistakable(text, one) && !sourceText.includes(one.text))
    .filter((one) => one.index !== undefined || !isLatinLetter(text[one.end]) || !/[%％]/.test(sourceText))
    .map((one) => toPlaceholder(one, (dialect.byName ? one.name : counter.take(one.index)) ?? 1));
}

/** A syntax that also tells its dialect, for those who read specifiers by themselves. */
export interface PrintfSyntax extends Syntax {
  readonly dialect: Dialect;
}

export function printfSyntax(dialect: Dialect): PrintfSyntax {
  const { byName, numberedOnly } = dialect;
  const takesShortcut = !byName && !numberedOnly;
  return {
    name: byName ? "named-printf" : "printf",
    family: "percent",
    dialect,
    trigger: /%/,
    outcomes: dialect.outcomes,
    demandsEveryArgument: dialect.demandsEveryArgument === true,
    detects: (text, clues) => detects(text, clues, dialect),
    parse: (text, context) =>
      (takesShortcut ? parseEverydayFormat(text, context, dialect) : undefined) ??
      parseFormatString(text, context, dialect),
    strays: (text, sourceText) => straysIn(text, sourceText, dialect),
  };
}
