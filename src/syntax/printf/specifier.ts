// java.util.Formatter's grammar and checks. Where Android's copy differs from OpenJDK's, this follows Android.
import type { Span } from "../../model/problem.js";
import type { ValueType } from "../../model/template.js";

export interface Specifier extends Span {
  readonly text: string;
  readonly index: number | undefined;
  readonly flags: string;
  readonly width: string;
  readonly precision: string;
  /** One letter or `%`; `t` or `T` and a letter for dates. Empty when the grammar does not match. */
  readonly conversion: string;
  /** The exception that it causes whatever the arguments are. */
  readonly throws: string | undefined;
}

// Any more flags than the eight that exist repeat one, so the bound changes no verdict and keeps the match linear.
const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]{0,16})(\d+)?(\.\d+)?([tT]?[a-zA-Z%])/y;
const DATE_SUFFIXES = "HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc";
const NO_MATCH: readonly string[] = [];
const MAX_INT = 2 ** 31 - 1;

interface Conversion {
  readonly type: ValueType;
  readonly refusedFlags: RegExp;
  readonly takesPrecision: boolean;
}

const TEXT_FLAGS = /[#+ 0,(]/;
const CONVERSIONS = new Map<string, Conversion>(
  (
    [
      ["sSbBhH", "any", TEXT_FLAGS, true],
      ["cC", "character", TEXT_FLAGS, false],
      ["d", "integer", /#/, false],
      // These also refuse a sign, except for a BigInteger, which no app passes.
      ["oxX", "integer", /[,+ (]/, false],
      ["f", "decimal", /(?!)/, true],
      ["eE", "decimal", /,/, true],
      ["gG", "decimal", /#/, true],
      ["aA", "decimal", /[,(]/, true],
      ["tT", "date", TEXT_FLAGS, false],
    ] as const
  ).flatMap(([letters, type, refusedFlags, takesPrecision]) =>
    [...letters].map((letter) => [letter, { type, refusedFlags, takesPrecision }] as const),
  ),
);

export function typeOf(conversion: string): ValueType {
  return CONVERSIONS.get(conversion[0] ?? "")?.type ?? "unknown";
}

/** `%%` and `%n` take no argument. */
export function isLiteral({ conversion }: Specifier): boolean {
  return conversion === "%" || conversion === "n";
}

function literalException(conversion: string, flags: string, width: string, precision: string): string | undefined {
  if (precision) return "IllegalFormatPrecision";
  if (conversion === "n") return width ? "IllegalFormatWidth" : flags ? "IllegalFormatFlags" : undefined;
  if (flags !== "" && flags !== "-") return "IllegalFormatFlags";
  return flags && !width ? "MissingFormatWidth" : undefined;
}

function exceptionOf(
  index: number | undefined,
  flags: string,
  width: string,
  precision: string,
  conversion: string,
): string | undefined {
  if (index === 0 || (index ?? 0) > MAX_INT) return "IllegalFormatArgumentIndex";
  if (/(.).*\1/.test(flags)) return "DuplicateFormatFlags";
  if (Number(width) > MAX_INT) return "IllegalFormatWidth";
  if (Number(precision.slice(1)) > MAX_INT) return "IllegalFormatPrecision";
  if (conversion === "%" || conversion === "n") return literalException(conversion, flags, width, precision);
  const rules = CONVERSIONS.get(conversion[0]!);
  if (!rules || (rules.type === "date" && conversion.length === 1)) return "UnknownFormatConversion";
  const numeric = rules.type === "integer" || rules.type === "decimal";
  const lacksWidth = !width && (flags.includes("-") || (numeric && flags.includes("0")));
  if (lacksWidth && (numeric || (rules.type === "any" && !(flags.includes("#") && /[bh]/i.test(conversion))))) {
    return "MissingFormatWidth";
  }
  if (numeric && (/\+.* | .*\+/.test(flags) || /-.*0|0.*-/.test(flags))) return "IllegalFormatFlags";
  if (precision && !rules.takesPrecision) return "IllegalFormatPrecision";
  if (rules.type === "date" && !DATE_SUFFIXES.includes(conversion[1]!)) return "UnknownFormatConversion";
  if (rules.refusedFlags.test(flags)) return "FormatFlagsConversionMismatch";
  return lacksWidth ? "MissingFormatWidth" : undefined;
}

/** Reads the specifier that starts with the `%` at `start`. */
export function readSpecifier(text: string, start: number): Specifier {
  SPECIFIER.lastIndex = start;
  // By index, since array destructuring is slow until V8 has optimised it, which a hook's run never waits for.
  const {
    0: whole = "%",
    1: digits,
    2: flags = "",
    3: width = "",
    4: precision = "",
    5: conversion = "",
  } = SPECIFIER.exec(text) ?? NO_MATCH;
  const index = digits === undefined ? undefined : Number(digits);
  const plain = flags === "" && width === "" && precision === "" && (conversion === "s" || conversion === "d");
  const fault =
    plain && (index ?? 1) > 0 && (index ?? 1) <= MAX_INT
      ? undefined
      : conversion === ""
        ? "UnknownFormatConversion"
        : exceptionOf(index, flags, width, precision, conversion);
  return {
    start,
    end: start + whole.length,
    text: whole,
    index,
    flags,
    width,
    precision,
    conversion,
    throws: fault && `${fault}Exception`,
  };
}

/** Hands out arguments as Formatter does: unnumbered specifiers keep a counter of their own, and `<` repeats. */
export class ArgumentCounter {
  #unnumbered = 0;
  #last: number | undefined;

  /** The position that the next unnumbered specifier will take. */
  get upcoming(): number {
    return this.#unnumbered + 1;
  }

  /** Undefined for a `<` with nothing before it. */
  take(index: number | undefined, flags = ""): number | undefined {
    if (!flags.includes("<")) this.#last = index ?? ++this.#unnumbered;
    return this.#last;
  }
}
