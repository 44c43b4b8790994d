import { MAX_FAULTS_PER_TEXT } from "../../../model/limits.js";
import type { Span } from "../../../model/problem.js";
import { foldLookAlikes } from "../../../text/characters.js";
import type { Delimiters } from "../details.js";

/** `{{- name, format}}` */
export interface Token extends Span {
  readonly name: string;
  readonly format: string | undefined;
  /** True with the dash, which keeps the value from being escaped for HTML. */
  readonly isRaw: boolean;
}

export interface Damaged extends Span {
  readonly name: string;
}

/** The names that code passes. Other words in braces are examples for the reader. */
export const NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.$-]*$/u;

export const escaped = (text: string): string =>
  text.replace(/[^\w\s]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** What stands between an opener and the next closer, with no brace in its name and no line break. */
export function tokensIn(text: string, [open, close]: Delimiters): Token[] {
  const tokens: Token[] = [];
  for (let from = text.indexOf(open); from >= 0;) {
    const closer = text.indexOf(close, from + open.length + 1);
    if (closer < 0) break;
    const start = open === close ? from : text.lastIndexOf(open, closer - open.length - 1);
    const inside = text.slice(start + open.length, closer);
    const end = closer + close.length;
    const isRaw = inside.startsWith("-");
    const [name = "", ...format] = inside.slice(isRaw ? 1 : 0).split(",");
    // i18next starts at the first opener, so one more brace before this one spoils the name. It finds those with a dash first.
    const isSpoilt = !isRaw && open.length > 1 && open !== close && start > 0 && text.startsWith(open, start - 1);
    if (!isSpoilt && !/[{}]/.test(name) && !/[\r\n\u2028\u2029]/.test(inside)) {
      tokens.push({
        start,
        end,
        name: name.trim(),
        format: format.length > 0 ? format.join().trim() : undefined,
        isRaw,
      });
    }
    from = text.indexOf(open, end);
  }
  return tokens;
}

/**
 * Finds names with a part of the delimiters around them, in a text whose sound tokens are blanked. Without `names`,
 * which are the source's, it takes one whole delimiter and a part of the other to show that a placeholder was meant.
 */
export function damagedIn(text: string, [open, close]: Delimiters, names: readonly string[] | undefined): Damaged[] {
  if (names?.length === 0) return [];
  const folded = foldLookAlikes(text);
  if (!(open + close).split("").some((sign) => folded.includes(sign))) return [];
  const [opener, closer] = [`[${escaped(open)}]`, `[${escaped(close)}]`];
  const gap = String.raw`[\s\u200b]{0,3}`;
  const spelled = names
    ?.slice(0, MAX_FAULTS_PER_TEXT)
    .sort((left, right) => right.length - left.length)
    .map((name) => [...name].map(escaped).join("\u200b?"));
  const name = spelled ? spelled.join("|") : String.raw`[A-Za-z]\w{0,40}`;
  const before = `((?:${opener}${gap}){1,4}(?:-${gap})?)?`;
  const words = `[^${escaped(open + close)}\\0]{0,30}?`;
  const after = `((?:,${words}|${words}(?=${escaped(close)}))??(?:${gap}${closer}){1,4})?`;
  const found: Damaged[] = [];
  for (const match of folded.matchAll(new RegExp(`${before}(?<![A-Za-z\\d])(${name})(?![A-Za-z\\d])${after}`, "g"))) {
    const [whole, opened = "", written = "", closed = ""] = match;
    const closesAtOnce = new RegExp(`^${gap}${closer}`).test(closed);
    const isMeant = names
      ? opened !== "" || closesAtOnce
      : open !== close && closesAtOnce && opened !== "" && (opened === open) !== (closed === close);
    if (isMeant)
      found.push({ start: match.index, end: match.index + whole.length, name: written.replaceAll("\u200b", "") });
    if (found.length === MAX_FAULTS_PER_TEXT) break;
  }
  return found;
}
