// CoreFoundation's formatter, behind `String(format:)` and its kin. It checks nothing and throws nothing.
import type { TextFault } from "../../../model/template.js";
import type { GradedEffect } from "../dialect.js";
import { everydaySpecifiers } from "../everyday.js";
import { isMisshapen, typesOf, type Grammar } from "../grammar.js";
import { printfSyntax } from "../printf.js";
import type { Specifier } from "../specifier.js";
import { uncheckedOutcomes } from "./unchecked.js";

const APPLE: Grammar = {
  // `%#@name@` names a plural's variable, and Xcode writes `%arg` where it cannot tell the type.
  pattern:
    /%(?:(\d+)\$)?(?:\((\w{1,80})\))?((?:[-+ 0]|#(?!@\w{1,80}@)){0,16})(\d+|\*(?:\d+\$)?)?(\.(?:\*(?:\d+\$)?|\d*))?(hh|h|ll|l|q|z|t|j|L)?(#@\w{1,80}@|arg|[@diuxXocCDUOfFeEgGaAsSPpn%])/y,
  types: new Map([
    ...typesOf({ any: "@sSPpn", integer: "diuxXoDUO", character: "cC", decimal: "fFeEgGaA" }),
    ["arg", "unknown"],
  ]),
  literals: "%",
  everyday: ["@", "lld", "ld", "d"],
  hasPositions: true,
  namesAreLabels: true,
  takesAnyFlag: true,
  refusal: (parts) => (isMisshapen(parts) ? "invalid" : undefined),
  // Whole numbers of every size and sign give the same text for ordinary counts.
  meaning: ({ conversion }) => (/^[diuDU]$/.test(conversion) ? "d" : conversion === "F" ? "f" : conversion),
};

function onInvalid(text: string, { start }: Specifier): GradedEffect {
  return /^%(?![\d$]+$) *[\p{L}\p{N}]/u.test(text.slice(start, start + 8))
    ? { consequence: "The sign vanishes, and takes the start of what follows with it." }
    : { severity: "warning", consequence: "The sign vanishes from the text." };
}

function faultsAmong(specifiers: readonly Specifier[], sourceText: string | undefined): TextFault[] {
  const stray = specifiers.find(({ conversion }) => conversion === "arg");
  if (!stray || sourceText === undefined || /%(\d+\$)?arg/.test(sourceText)) return [];
  return [
    {
      kind: "malformed-specifier",
      start: stray.start,
      end: stray.end,
      problem: "`%arg` stands for a value only in the forms of a substitution.",
      consequence: "The app reads it as `%a` and `rg`, so readers see junk instead of the value.",
      remedy: "Write the placeholder as the source does.",
    },
  ];
}

export const applePrintf = printfSyntax({
  grammar: APPLE,
  onInvalid,
  faultsAmong,
  outcomes: uncheckedOutcomes(
    "The later placeholders then get the wrong values, and the app crashes if their types differ.",
  ),
});

/** For a profile's `outlineOf`. */
export const appleOutline = (text: string): string | undefined => everydaySpecifiers(text, APPLE);
