// The old property list grammar, as CoreFoundation reads a `.strings` file.
import { MAX_ENTRIES, MAX_NESTING } from "../../../model/limits.js";
import type { Span } from "../../../model/problem.js";
import { tooMany } from "../../../parse/bytes.js";
import { PastLimit } from "../limits.js";
import { BARE_WORD, type Word } from "./escapes.js";

export interface Pair extends Span {
  readonly key: Word;
  /** The key itself in `"key";`. Undefined for a list, a dictionary or data, which hold no text to show. */
  readonly value: Word | undefined;
  readonly comments: readonly string[];
}

/** Where the reading ended early. */
export interface Halt {
  /** What the grammar wants here. Only where that is a later key does the reader keep what it has. */
  readonly wanted: "first key" | "later key" | "equals" | "value" | "semicolon" | "closing brace" | "end";
  readonly at: number;
  /** The key or value before it. */
  readonly after: Word | undefined;
}

export interface ParsedStrings {
  readonly pairs: readonly Pair[];
  readonly halt: Halt | undefined;
  /** Where another entry can go: the end of the file, or the brace that closes it. */
  readonly end: number;
}

const NONE: readonly string[] = [];
const LINE_END = /[\n\r\u2028\u2029]|$/g;
const OPENERS = "({<";

const isSpace = (code: number): boolean => code === 0x20 || (code >= 9 && code <= 13) || code >> 1 === 0x2028 >> 1;

class Parser {
  private readonly pairs: Pair[] = [];
  private at = 0;

  constructor(private readonly text: string) {}

  parse(): ParsedStrings {
    const halt = this.readFile();
    return { pairs: this.pairs, halt, end: this.at };
  }

  private readFile(): Halt | undefined {
    const { text } = this;
    // Xcode drops a second byte-order mark when it copies the file.
    const start = text[0] === "\ufeff" ? 1 : 0;
    this.at = start;
    this.skip();
    const isBraced = text[this.at] === "{";
    this.at = isBraced ? this.at + 1 : start;
    const halt = this.readPairs();
    if (!isBraced || (halt && !halt.wanted.endsWith("key"))) return halt;
    const close = this.at;
    if (text[close] !== "}") return { wanted: "closing brace", at: close, after: undefined };
    this.at++;
    this.skip();
    if (this.at < text.length) return { wanted: "end", at: this.at, after: undefined };
    this.at = close;
    return undefined;
  }

  private readPairs(): Halt | undefined {
    const { text, pairs } = this;
    for (;;) {
      const comments = this.skip(pairs.length > 0);
      const start = this.at;
      if (start === text.length) return undefined;
      if (pairs.length === MAX_ENTRIES) throw new PastLimit(tooMany("entries"));
      const key = this.readWord();
      if (!key) return { wanted: pairs.length > 0 ? "later key" : "first key", at: start, after: undefined };
      let value: Word | undefined = key;
      this.skip();
      if (text[this.at] !== ";") {
        if (text[this.at] !== "=") return { wanted: "equals", at: this.at, after: key };
        this.at++;
        this.skip();
        value = this.readWord();
        if (!value && !this.skipContainer()) return { wanted: "value", at: this.at, after: key };
        this.skip();
        if (text[this.at] !== ";") return { wanted: "semicolon", at: this.at, after: value };
      }
      pairs.push({ start, end: ++this.at, key, value, comments });
    }
  }

  /** Passes space, and gives the comments in it. One on the line of the entry before is about that entry. */
  private skip(followsEntry = false): readonly string[] {
    const { text } = this;
    let comments: string[] | undefined;
    for (let sharesLine = followsEntry; ;) {
      for (; isSpace(text.charCodeAt(this.at)); this.at++)
        if (text[this.at]! < " " && text[this.at] !== "\t") sharesLine = false;
      const kind = text[this.at] === "/" ? text[this.at + 1] : undefined;
      LINE_END.lastIndex = this.at;
      const end = kind === "/" ? LINE_END.exec(text)!.index : kind === "*" ? text.indexOf("*/", this.at + 2) : -1;
      if (end < 0) return comments ?? NONE;
      if (!sharesLine) (comments ??= []).push(text.slice(this.at + 2, end));
      this.at = kind === "*" ? end + 2 : end;
    }
  }

  private readWord(): Word | undefined {
    const { text, at } = this;
    const mark = text[at];
    if (mark === '"' || mark === "'") {
      let end = text.indexOf(mark, at + 1);
      while (end >= 0 && this.isEscaped(end)) end = text.indexOf(mark, end + 1);
      if (end < 0) return undefined;
      this.at = end + 1;
      return { start: at + 1, end, mark };
    }
    BARE_WORD.lastIndex = at;
    if (text.startsWith("/*", at) || !BARE_WORD.test(text)) return undefined;
    this.at = BARE_WORD.lastIndex;
    return { start: at, end: this.at, mark: "" };
  }

  private isEscaped(at: number): boolean {
    let before = at;
    while (this.text[before - 1] === "\\") before--;
    return (at - before) % 2 === 1;
  }

  /** Passes a value in brackets by counting them. */
  private skipContainer(): boolean {
    const { text, at: start } = this;
    let depth = 0;
    do {
      const unit = text[this.at] ?? "";
      if (depth > MAX_NESTING)
        throw new PastLimit(`Brackets are nested deeper than the limit of ${MAX_NESTING} levels.`);
      if (unit !== "" && OPENERS.includes(unit)) depth++;
      else if (depth > 0 && /[)}>]/.test(unit)) depth--;
      else if (depth > 0 && this.readWord()) this.at--;
      else if (depth === 0 || !/[,;=]/.test(unit)) {
        this.at = start;
        return false;
      }
      this.at++;
      this.skip();
    } while (depth > 0);
    return true;
  }
}

/** Throws `PastLimit` for too many entries, or brackets that are nested too deep. */
export function parseStrings(text: string): ParsedStrings {
  return new Parser(text).parse();
}
