// The grammar of `java.util.Properties`.
import { MAX_ENTRIES } from "../../model/limits.js";
import type { Span } from "../../model/problem.js";
import { MappedText } from "../../text/mapped-text.js";

/** One key with its value, over as many lines as backslashes join. */
export interface Entry extends Span {
  readonly key: Span;
  readonly value: Span;
  /** False where only white space, or nothing, follows the key. */
  readonly hasSeparator: boolean;
  /** The comment lines right above it, without their marks. */
  readonly comments: readonly string[];
}

const NONE: readonly never[] = [];

const BLANKS = /[ \t\f]*/y;
const JOINT = /\\(?:\r\n?|\n)[ \t\f]*/y;
const LINE_END = /[\r\n]/g;
const KEY_END = /[\\=: \t\f\r\n]/g;
const VALUE_END = /[\\\r\n]/g;

/** Where a pattern's match ends; -1 if there is none. */
function after(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** The first of some characters that no backslash protects. */
function find(stop: RegExp, text: string, from: number): number {
  for (let at = from; ;) {
    at = after(stop, text, at) - 1;
    if (at < 0) return text.length;
    if (text[at] !== "\\") return at;
    at = Math.max(at + 2, after(JOINT, text, at));
  }
}

function skipBlanks(text: string, from: number): number {
  let at = after(BLANKS, text, from);
  while (text[at] === "\\" && after(JOINT, text, at) >= 0) at = JOINT.lastIndex;
  return at;
}

function entryAt(text: string, start: number, comments: readonly string[]): Entry {
  const keyEnd = find(KEY_END, text, start);
  const gapEnd = skipBlanks(text, keyEnd);
  const hasSeparator = text[gapEnd] === "=" || text[gapEnd] === ":";
  const valueStart = hasSeparator ? skipBlanks(text, gapEnd + 1) : gapEnd;
  const end = find(VALUE_END, text, valueStart);
  return { start, end, key: { start, end: keyEnd }, value: { start: valueStart, end }, hasSeparator, comments };
}

/** Stops at the first entry past the limit. */
export function entriesIn(text: string): Entry[] {
  const entries: Entry[] = [];
  let comments: string[] = [];
  for (let at = skipBlanks(text, 0); at < text.length && entries.length <= MAX_ENTRIES;) {
    const first = text[at];
    let end = at;
    if (first === "#" || first === "!") {
      end = find(LINE_END, text, at);
      comments.push(text.slice(at + 1, end));
    } else {
      if (first !== "\n" && first !== "\r") {
        entries.push(entryAt(text, at, comments.length > 0 ? comments : NONE));
        end = entries.at(-1)!.end;
      }
      if (comments.length > 0) comments = [];
    }
    at = skipBlanks(text, Math.min(text.length, end + (text.startsWith("\r\n", end) ? 2 : 1)));
  }
  return entries;
}

// Lines are joined before escapes are read, so even a `\u` may be split over two.
const JOINTS = new RegExp(JOINT.source, "g");
const ESCAPE = new RegExp(String.raw`\\u(?:(?:${JOINT.source}){0,9}[\da-fA-F]){4}|${JOINT.source}|\\[^]?`, "g");
const LETTERS: Readonly<Record<string, string>> = { t: "\t", n: "\n", r: "\r", f: "\f" };

function meaningOf(escape: string): string {
  const letter = escape[1] ?? "";
  if (letter === "\n" || letter === "\r") return "";
  if (letter !== "u" || escape.length === 2) return LETTERS[letter] ?? letter;
  return String.fromCharCode(parseInt(escape.length === 6 ? escape.slice(2) : escape.slice(2).replace(JOINTS, ""), 16));
}

export function unescape(written: string): string {
  return written.includes("\\") ? written.replace(ESCAPE, meaningOf) : written;
}

/** The offset in `written` of the first `\u` that lacks its four digits; -1 if none does. */
export function brokenEscapeIn(written: string): number {
  if (!/\\u(?![\da-fA-F]{4})/.test(written)) return -1;
  for (const { 0: escape, index } of written.matchAll(ESCAPE)) if (escape === "\\u") return index;
  return -1;
}

export function mapValue(text: string, { start, end }: Span): MappedText {
  const mapped = new MappedText();
  let done = start;
  for (const { 0: escape, index } of text.slice(start, end).matchAll(ESCAPE)) {
    mapped.add(text.slice(done, start + index), done, start + index);
    done = start + index + escape.length;
    mapped.add(meaningOf(escape), start + index, done);
  }
  mapped.add(text.slice(done, end), done, end);
  return mapped;
}
