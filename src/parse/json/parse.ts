// jsonc-parser gives all but the simplest tokens. Its own tree builder forgives faults, and recurses without a limit.
import { createScanner, type JSONScanner } from "jsonc-parser";
import { MAX_ENTRIES, MAX_NESTING } from "../../model/limits.js";
import type { Span } from "../../model/problem.js";
import * as flaws from "./flaws.js";
import { mapString } from "./strings.js";
import type { JsonNode, JsonProperty, JsonString } from "./tree.js";

/** What a reader accepts beyond plain JSON. */
export interface JsonDialect {
  readonly comments?: boolean | undefined;
  readonly trailingCommas?: boolean | undefined;
  /** Raw line breaks, `\x41` and `\v` in a string, as Chromium takes them. */
  readonly looseStrings?: boolean | undefined;
}

// The library's `SyntaxKind`, which is a const enum and so cannot be imported.
const [OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET, COMMA, COLON] = [1, 2, 3, 4, 5, 6];
const [NULL, STRING, NUMBER, LINE_COMMENT, BLOCK_COMMENT, END] = [7, 10, 11, 12, 13, 17];

const PUNCTUATION: Readonly<Record<string, number>> = {
  "{": OPEN_BRACE,
  "}": CLOSE_BRACE,
  "[": OPEN_BRACKET,
  "]": CLOSE_BRACKET,
  ",": COMMA,
  ":": COLON,
};
const PLAIN_STRING = /"[^"\\\0-\x1f]*"/y;
const NONE: readonly string[] = [];

const isSpace = (code: number): boolean => code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09;

class Parser {
  private readonly scanner: JSONScanner;
  private token = END;
  private start = 0;
  private end = 0;
  private values = 0;
  /** Set where the token is a string that has no escapes. */
  private plainValue: string | undefined;
  /** Those before the token. */
  private comments = NONE;

  constructor(
    private readonly text: string,
    private readonly dialect: JsonDialect,
  ) {
    this.scanner = createScanner(text);
  }

  document(): JsonNode {
    this.advance();
    const root = this.value(1);
    if (this.token === END) return root;
    const remedy = "Remove it, or remove the `}` that ends the document too early.";
    throw new flaws.JsonFlaw(this.span(), "There is more after the end of the document.", remedy);
  }

  private span(): Span {
    return { start: this.start, end: this.end };
  }

  private advance(): void {
    const { text, scanner } = this;
    let comments: string[] | undefined;
    for (;;) {
      const previousEnd = this.end;
      // The scanner would build a string of each run of white space.
      let start = previousEnd;
      while (start < text.length && isSpace(text.charCodeAt(start))) start++;
      this.start = start;
      if (this.readSimpleToken(start)) break;
      scanner.setPosition(start);
      this.token = scanner.scan();
      this.end = scanner.getPosition();
      if (this.token !== LINE_COMMENT && this.token !== BLOCK_COMMENT) break;
      if (!this.dialect.comments) throw flaws.forbiddenComment(this.span());
      if (scanner.getTokenError()) throw flaws.unclosedComment(start);
      // A line comment at the end of an entry's line is about that entry, and not about the next.
      if (this.token === LINE_COMMENT && !/[\r\n]/.test(text.slice(previousEnd, start))) continue;
      (comments ??= []).push(text.slice(start + 2, this.token === BLOCK_COMMENT ? this.end - 2 : this.end));
    }
    this.comments = comments ?? NONE;
  }

  /** Nearly every token is punctuation or a plain string, and the scanner takes twice as long over those. */
  private readSimpleToken(start: number): boolean {
    const { text } = this;
    const first = text[start];
    if (first === '"') {
      PLAIN_STRING.lastIndex = start;
      const isPlain = PLAIN_STRING.test(text);
      this.token = STRING;
      this.end = PLAIN_STRING.lastIndex;
      this.plainValue = isPlain ? text.slice(start + 1, this.end - 1) : undefined;
      return isPlain;
    }
    const token = first === undefined ? undefined : PUNCTUATION[first];
    if (token === undefined) return false;
    this.token = token;
    this.end = start + 1;
    return true;
  }

  private value(depth: number): JsonNode {
    const { token, start, end } = this;
    if (token === OPEN_BRACE || token === OPEN_BRACKET) return this.container(depth);
    if (++this.values > MAX_ENTRIES) throw flaws.tooManyValues(start);
    if (token === STRING) return this.string();
    if (token < NULL || token > NUMBER || this.scanner.getTokenError())
      throw flaws.unexpected(this.text, this.span(), "a text in double quotes");
    this.advance();
    return { type: "literal", start, end, value: JSON.parse(this.text.slice(start, end)) as number | boolean | null };
  }

  private string(): JsonString {
    const { text, start } = this;
    let value = this.plainValue ?? this.scanner.getTokenValue();
    if (this.plainValue === undefined && this.scanner.getTokenError()) {
      this.end = flaws.endOfString(text, start, this.dialect.looseStrings ?? false);
      value = mapString(text, { start: start + 1, end: this.end - 1 }).text;
    }
    const node: JsonString = { type: "string", start, end: this.end, value };
    this.advance();
    return node;
  }

  private property(depth: number): JsonProperty {
    const { comments } = this;
    if (this.token !== STRING) throw flaws.unexpected(this.text, this.span(), "a name in double quotes");
    const { start, end, value: name } = this.string();
    if (this.token !== COLON) throw flaws.unexpected(this.text, this.span(), "a colon");
    this.advance();
    const value = this.value(depth);
    return { name, nameSpan: { start: start + 1, end: end - 1 }, start, end: value.end, value, comments };
  }

  private container(depth: number): JsonNode {
    const { start } = this;
    if (depth > MAX_NESTING) throw flaws.tooDeep(start);
    const closer = this.token === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
    const members: (JsonNode | JsonProperty)[] = [];
    this.advance();
    while (this.token !== closer) {
      if (this.token === END) throw flaws.unclosed(this.text, start);
      const member = closer === CLOSE_BRACE ? this.property(depth + 1) : this.value(depth + 1);
      members.push(member);
      if (this.token === closer || this.token === END) continue;
      if (this.token !== COMMA) throw flaws.missingComma(this.text, member.end, this.span());
      const comma = this.start;
      this.advance();
      if (this.token === closer && !this.dialect.trailingCommas) throw flaws.trailingComma(comma);
    }
    const { end } = this;
    this.advance();
    return closer === CLOSE_BRACE
      ? { type: "object", start, end, properties: members as JsonProperty[] }
      : { type: "array", start, end, items: members as JsonNode[] };
  }
}

/** Throws a `JsonFlaw` for the first fault. */
export function parseJson(text: string, dialect: JsonDialect = {}): JsonNode {
  return new Parser(text, dialect).document();
}

/** For a manifest, or a guess at what a file is: takes every dialect, and gives undefined for a broken text. */
export function tryParseJson(text: string): JsonNode | undefined {
  try {
    return parseJson(text, { comments: true, trailingCommas: true, looseStrings: true });
  } catch (error) {
    if (error instanceof flaws.JsonFlaw) return undefined;
    throw error;
  }
}
