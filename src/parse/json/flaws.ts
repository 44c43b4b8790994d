// Words for the first thing that is wrong in a JSON text.
import { MAX_NESTING } from "../../model/limits.js";
import type { Span } from "../../model/problem.js";
import { quote } from "../../text/wording.js";
import { tooMany } from "../bytes.js";

export class JsonFlaw extends Error {
  constructor(
    readonly span: Span,
    problem: string,
    readonly remedy: string,
    readonly pastLimit = false,
  ) {
    super(problem);
  }
}

const character = (at: number): Span => ({ start: at, end: at + 1 });

export function tooDeep(at: number): JsonFlaw {
  return new JsonFlaw(character(at), `The file nests deeper than the limit of ${MAX_NESTING} levels.`, "", true);
}

export function tooManyValues(at: number): JsonFlaw {
  return new JsonFlaw(character(at), tooMany("values"), "", true);
}

export function forbiddenComment(span: Span): JsonFlaw {
  return new JsonFlaw(span, "This JSON file may not have comments.", "Remove the comment.");
}

export function unclosedComment(at: number): JsonFlaw {
  return new JsonFlaw({ start: at, end: at + 2 }, "This comment never ends.", "End it with `*/`.");
}

export function trailingComma(at: number): JsonFlaw {
  return new JsonFlaw(character(at), "There is a comma after the last entry.", "Remove the comma.");
}

export function unclosed(text: string, at: number): JsonFlaw {
  const closer = text[at] === "{" ? "}" : "]";
  const problem = `The file ends before this \`${text[at]}\` is closed.`;
  return new JsonFlaw(
    character(at),
    problem,
    `Add the \`${closer}\`, or restore the end of the file if it was cut off.`,
  );
}

/** For a token that follows a value where a comma or the end of a group should. */
export function missingComma(text: string, valueEnd: number, token: Span): JsonFlaw {
  const first = text[token.start]!;
  if ("]}:".includes(first)) return unexpected(text, token, "a comma or the end of the group");
  const isInLine = !/[\r\n]/.test(text.slice(valueEnd, token.start));
  if (text[valueEnd - 1] === '"' && isInLine && (first !== '"' || token.start === valueEnd)) {
    return new JsonFlaw(character(valueEnd - 1), "This quotation mark ends the text too early.", 'Write it as `\\"`.');
  }
  return new JsonFlaw(character(valueEnd - 1), "A comma is missing after this entry.", "Add the comma.");
}

/** `wanted` is what may stand there: "a colon". */
export function unexpected(text: string, token: Span, wanted: string): JsonFlaw {
  if (token.start >= text.length) {
    const end = text.trimEnd().length;
    if (end === 0) return new JsonFlaw({ start: 0, end }, "The file is empty.", "Write `{}` in it, or delete it.");
    return new JsonFlaw(character(end - 1), `The file ends where ${wanted} should follow.`, "Restore the file's end.");
  }
  const found = text.slice(token.start, token.end);
  if (/^['`‘’“”„«»]/.test(found)) {
    const problem = `JSON needs straight double quotes, and this is ${quote(found[0]!)}.`;
    return new JsonFlaw(character(token.start), problem, 'Put `"` at both ends of the name or text.');
  }
  const invisible = /^[\p{Cc}\p{Cf}\p{Z}]/u.exec(found)?.[0];
  if (invisible) {
    const code = invisible.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
    return new JsonFlaw(
      character(token.start),
      `The invisible character U+${code} stands outside a text.`,
      "Delete it.",
    );
  }
  return new JsonFlaw(token, `${quote(found)} stands where ${wanted} should.`, `Remove it, or write ${wanted} here.`);
}

const STRICT_STOP = /\\u[\da-fA-F]{4}|\\["\\/bfnrt]|(["\\\0-\x1f])/g;
const LOOSE_STOP = /\\u[\da-fA-F]{4}|\\x[\da-fA-F]{2}|\\["\\/bfnrtv]|[\r\n]|(["\\\0-\x1f])/g;

/** Gives the end of the string that starts at an offset, or throws what is wrong with it. */
export function endOfString(text: string, start: number, loose: boolean): number {
  const stop = loose ? LOOSE_STOP : STRICT_STOP;
  stop.lastIndex = start + 1;
  let match = stop.exec(text);
  while (match && match[1] === undefined) match = stop.exec(text);
  if (match?.[1] === '"') return match.index + 1;
  if (match?.[1] === "\\") {
    const escape = /^\\(?:u[\da-fA-F]{0,3}|.)?/u.exec(text.slice(match.index, match.index + 5))![0];
    const span = { start: match.index, end: match.index + escape.length };
    throw new JsonFlaw(
      span,
      `${quote(escape)} is no JSON escape.`,
      "Remove the backslash, or write `\\\\` to show one.",
    );
  }
  if (!match || /[\r\n]/.test(match[0])) {
    const remedy = 'End it with `"`, and write a line break inside it as `\\n`.';
    throw new JsonFlaw(character(start), "This text has no closing quotation mark on its line.", remedy);
  }
  const escape = JSON.stringify(match[0]).slice(1, -1);
  const name = match[0] === "\t" ? "tab" : "control character";
  throw new JsonFlaw(
    character(match.index),
    `A text may not hold a raw ${name}.`,
    `Remove it, or write \`${escape}\`.`,
  );
}
