// ICU MessageFormat as ICU itself reads it: in Java, on Android, and in PHP's intl. formatjs.ts has the web's variant.
import { crashes } from "../../model/effects.js";
import type { Outcomes } from "../../model/outcome.js";
import type { Effect } from "../../model/problem.js";
import type { Placeholder, Template, TextFault } from "../../model/template.js";
import { refusalOf } from "../limits.js";
import { EMPTY_TEMPLATE, type ParseContext, type Syntax } from "../syntax.js";
import { javaRetyped } from "../value-types.js";
import { findSwallowing, renamedSelectors, selectsWithoutOther } from "./checks.js";
import { badArgumentNumber, parseFault, swallowingApostrophe } from "./faults.js";
import { partsOf } from "./parts.js";
import { parseIcu } from "./tree.js";

const CHOICE = /\{\s*\w+\s*,\s*(plural|selectordinal|select)\s*,/;
const TYPED_ARGUMENT = /\{\s*\w+\s*,\s*(number|date|time|spellout|ordinal|duration)\s*[,}]/;
const MAX_ARGUMENT_NUMBER = 0x7fff;

/** No other syntax has these. */
export function hasIcuChoice(text: string): boolean {
  return text.includes("{") && CHOICE.test(text);
}

export function isPlainlyIcu(text: string): boolean {
  return text.includes("{") && (CHOICE.test(text) || TYPED_ARGUMENT.test(text));
}

function hasBadNumber({ argument }: Placeholder): boolean {
  return /^\d+$/.test(String(argument)) && (/^0\d/.test(String(argument)) || Number(argument) > MAX_ARGUMENT_NUMBER);
}

function parse(text: string, source: ParseContext["source"], failure: Effect): Template {
  const refusal = refusalOf(text);
  if (refusal) return refusal;
  const tree = parseIcu(text);
  if (!Array.isArray(tree)) return { ...EMPTY_TEMPLATE, faults: [parseFault(text, tree, failure)] };
  const parts = partsOf(text, tree);
  const template = (faults: TextFault[]): Template => ({
    placeholders: parts.placeholders,
    choices: parts.choices,
    faults,
  });
  const badNumber = parts.placeholders.find(hasBadNumber);
  if (badNumber) return template([badArgumentNumber(badNumber, String(badNumber.argument), failure)]);
  const faults = selectsWithoutOther(parts, failure);
  if (!source || faults.length > 0) return template(faults);
  const swallowing = findSwallowing(text, parts, source, (quoted) => source.text.includes(quoted));
  if (swallowing !== undefined) return template([swallowingApostrophe(swallowing)]);
  return template(renamedSelectors(parts, () => parse(source.text, undefined, failure).choices));
}

export interface IcuRuntime {
  /** What comes of a message that does not parse. */
  readonly failure: Effect;
  /** True where every text is a message, and not only those that look like one. */
  readonly readsEveryText?: boolean | undefined;
  readonly outcomes?: Outcomes | undefined;
}

/** The plural rules check its plurals, through `choices`. */
export function icuSyntax({ failure, readsEveryText = false, outcomes }: IcuRuntime): Syntax {
  return {
    name: "icu",
    family: "brace",
    trigger: /\{/,
    outcomes: {
      "placeholder-mismatch/unknown": { consequence: "Readers see it as it is." },
      "plural-missing-other": { severity: "error", ...failure },
      ...outcomes,
    },
    detects: (text, { named }) => readsEveryText || isPlainlyIcu(text) || (named && /\{\s*\w/.test(text)),
    parse: (text, { source }) => (text.includes("{") ? parse(text, source, failure) : EMPTY_TEMPLATE),
  };
}

/** Java's. */
export const icu = icuSyntax({
  failure: crashes("The app crashes: ICU's MessageFormat throws IllegalArgumentException."),
  outcomes: { "placeholder-mismatch/retyped": javaRetyped },
});
