// FormatJS parses the message. Its dialect differs a little from ICU's, so the text is first adjusted, offset for offset.
import { parse, type MessageFormatElement } from "@formatjs/icu-messageformat-parser";
import { MAX_NESTING } from "../../model/limits.js";
import type { Span } from "../../model/problem.js";

export interface IcuError extends Span {
  /** FormatJS's name for it, or `TOO_DEEP`. */
  readonly code: string;
}

interface ParserError extends Error {
  readonly location?: { readonly start: { readonly offset: number }; readonly end: { readonly offset: number } };
}

const TYPE_KEYWORD =
  /(?<=\{\s{0,20}[^\s{},']{1,80}\s{0,20},\s{0,20})(plural|selectordinal|select|number|date|time|spellout|ordinal|duration|choice)(?=\s*[,}])/gi;
const MAX_DUPLICATES = 20;

/** ICU ignores the case of type keywords, has four more number types, and gives `<` and `>` no meaning. */
function adjust(text: string): string {
  return text
    .replace(TYPE_KEYWORD, (keyword) =>
      /^(spellout|ordinal|duration|choice)$/i.test(keyword) ? "number".padEnd(keyword.length) : keyword.toLowerCase(),
    )
    .replace(/[<>]/g, "~")
    .replace(/(?<==-?\d{1,9})\.\d+(?=\s*\{)/g, (fraction) => " ".repeat(fraction.length));
}

function tooDeepAt(text: string): number {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    // One level is an argument's brace and its branch's.
    if (text[at] === "{" && ++depth > 2 * MAX_NESTING) return at;
    if (text[at] === "}" && depth > 0) depth--;
  }
  return -1;
}

/** The message's elements, or the error that ICU would throw on. Offsets count in `text`. */
export function parseIcu(text: string): MessageFormatElement[] | IcuError {
  const deep = tooDeepAt(text);
  if (deep >= 0) return { code: "TOO_DEEP", start: deep, end: deep + 1 };
  let adjusted = adjust(text);
  for (let round = 0; ; round++) {
    try {
      return parse(adjusted, {
        captureLocation: true,
        ignoreTag: true,
        requiresOtherClause: false,
        shouldParseSkeletons: false,
      });
    } catch (caught) {
      const { message: code, location } = caught as ParserError;
      const [start, end] = [location?.start.offset ?? 0, location?.end.offset ?? text.length];
      if (!code.startsWith("DUPLICATE") || round === MAX_DUPLICATES) return { code, start, end };
      // ICU takes the first of two equal selectors, so give the second a name of its own and go on.
      adjusted =
        adjusted.slice(0, start) + String.fromCharCode(0x4e00 + round).repeat(end - start) + adjusted.slice(end);
    }
  }
}
