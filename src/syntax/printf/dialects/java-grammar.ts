// java.util.Formatter's grammar and checks. Where Android's copy differs from OpenJDK's, this follows Android.
import type { ValueType } from "../../../model/template.js";
import type { Grammar, Parts } from "../grammar.js";

// Any more flags than the eight that exist repeat one, so the bound changes no verdict and keeps the match linear.
const SPECIFIER = /%(?:(\d+)\$)?()([-#+ 0,(<]{0,16})(\d+)?(\.\d+)?()([tT]?[a-zA-Z%])/y;
const DATE_SUFFIXES = "HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc";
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

function literalException(conversion: string, flags: string, width: string, precision: string): string | undefined {
  if (precision) return "IllegalFormatPrecision";
  if (conversion === "n") return width ? "IllegalFormatWidth" : flags ? "IllegalFormatFlags" : undefined;
  if (flags !== "" && flags !== "-") return "IllegalFormatFlags";
  return flags && !width ? "MissingFormatWidth" : undefined;
}

function exceptionOf({ index, flags, width, precision, conversion }: Parts): string | undefined {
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

export const JAVA: Grammar = {
  pattern: SPECIFIER,
  types: new Map([...CONVERSIONS].map(([letter, { type }]) => [letter, type])),
  literals: "%n",
  everyday: ["s", "d", ",d"],
  hasPositions: true,
  takesAnyFlag: false,
  refusal(parts) {
    const exception = parts.conversion === "" ? "UnknownFormatConversion" : exceptionOf(parts);
    return exception && `${exception}Exception`;
  },
};
