// A bundle does not say how the app formats it. Its source's texts tell.
import type { Message } from "../../model/catalog.js";
import type { Placeholder } from "../../model/template.js";
import { braces } from "../../syntax/braces.js";
import { detectSyntaxes, type Detection } from "../../syntax/detect.js";
import { messageFormat } from "../../syntax/message-format.js";
import { javaPrintf } from "../../syntax/printf/dialects/java.js";
import type { Syntax } from "../../syntax/syntax.js";
import { matchesOf } from "../../text/matches.js";

const NUMBERED = /\{\d{1,2}[,}]/;
const SIMPLE = /\{(\d{1,2})\}/g;
/** What MessageFormat would throw on: `{name}`, `${name}`, or a piece of CSS. */
const OTHER_BRACES = /(?<!')\{(?![\d'])/;
const LONE_APOSTROPHE = /(?<!')'(?!')/;
/** As in `don't`, where nobody means to quote. */
const ELISION = /\p{L}'\p{L}/u;

function strays(text: string, sourceText: string): Placeholder[] {
  return matchesOf(SIMPLE, text)
    .filter(([token]) => !sourceText.includes(token))
    .map(({ 0: token, 1: argument = "", index: start }) => {
      return { syntax: "message-format", argument, start, end: start + token.length, text: token, type: "any" };
    });
}

const bundleFormat: Syntax = {
  ...messageFormat,
  trigger: /[{}'｛]/,
  detects: (text) => /\{\d{1,2}(?!\w)/.test(text) && !OTHER_BRACES.test(text),
  strays,
};

const MAY_BE_PROSE = { severity: "warning" } as const;

/** In a bundle whose placeholders are numbered, a `{name}` is as often an example in a help text. */
const doubtfulBraces: Syntax = {
  ...braces,
  outcomes: { "placeholder-mismatch/dropped": MAY_BE_PROSE, "placeholder-mismatch/unknown": MAY_BE_PROSE },
};

export const SYNTAXES: readonly Syntax[] = [javaPrintf, bundleFormat, braces];

const doublesApostrophes = (text: string): boolean => text.includes("''");
const doublesThemInProse = (text: string): boolean => /\p{L}''\p{L}/u.test(text) && !NUMBERED.test(text);
const leavesThemInProse = (text: string): boolean => ELISION.test(text) && !NUMBERED.test(text);
const leavesThemInPatterns = (text: string): boolean => NUMBERED.test(text) && /(?<!')'\{\d\}'(?!')/.test(text);
const isNumbered = (text: string): boolean => NUMBERED.test(text);
const hasFormats = (text: string): boolean => /\{\d, ?(?:number|date|time|choice)\b/.test(text);

export function syntaxesOf(message: Message, texts: readonly string[], detection: Detection): readonly Syntax[] {
  const found = detectSyntaxes(message, texts, detection);
  const { setHas, named } = detection;
  if (named) return found;
  // A source that writes `'{0}'` and never doubles an apostrophe is filled in by simpler means than MessageFormat.
  if (setHas(leavesThemInPatterns) && !setHas(doublesApostrophes) && !setHas(hasFormats))
    return found.map((syntax) => (syntax === bundleFormat ? braces : syntax));
  if (found.includes(braces) && !texts.some(isNumbered) && setHas(isNumbered))
    return found.map((syntax) => (syntax === braces ? doubtfulBraces : syntax));
  // One that doubles them even in texts without values has every text formatted.
  const formatsAll = setHas(doublesThemInProse) && !setHas(leavesThemInProse);
  const isProse = found.length === 0 && !texts.some((text) => text.includes("{") || LONE_APOSTROPHE.test(text));
  return formatsAll && isProse ? [bundleFormat] : found;
}

/** MessageFormat takes a list, so an app that passes `{2}` passes `{0}` and `{1}` too. */
export function implicitArguments({ forms }: Message): string[] {
  const numbers = forms[0]!.text.match(/(?<=\{)\d{1,2}(?=[,}])/g) ?? [];
  const highest = numbers.reduce((most, number) => Math.max(most, Number(number)), -1);
  return Array.from({ length: highest + 1 }, (_, index) => String(index));
}

/** A text's `{0}` placeholders in a fixed order, if it has nothing else that any syntax could mind. */
export function outlineOf(text: string): string | undefined {
  return /[{}'%％٪﹪｛｝]/.test(text.replace(SIMPLE, "")) ? undefined : text.match(SIMPLE)?.sort().join("");
}
