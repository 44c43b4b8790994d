import type { SourceFile } from "../model/catalog.js";
import type { Excerpt, Region } from "../model/finding.js";
import type { Span } from "../model/problem.js";
import { memoizeWeakly } from "./memo.js";
import { lastAtMost } from "./order.js";

const EXCERPT_CONTEXT = 120;
const EXCERPT_GUILTY = 200;

const LINE_BREAK = /\r\n?|\n/g;

// Only files with a finding pay for line numbers, and only as far as their last finding.
const knownStarts = memoizeWeakly((_file: SourceFile) => [0]);

/** Where the lines start, at least as far as the one with `offset`. After the last line comes Infinity. */
function lineStarts(file: SourceFile, offset: number): readonly number[] {
  const starts = knownStarts(file);
  for (let last = starts.at(-1)!; last <= offset && last < Infinity; starts.push(last)) {
    LINE_BREAK.lastIndex = last;
    last = LINE_BREAK.test(file.text) ? LINE_BREAK.lastIndex : Infinity;
  }
  return starts;
}

/** The middle of a CRLF is no column. */
function outsideLineBreak(text: string, offset: number): number {
  return text[offset] === "\n" && text[offset - 1] === "\r" ? offset - 1 : offset;
}

export function regionOf(file: SourceFile, span: Span): Region {
  const start = outsideLineBreak(file.text, span.start);
  const end = outsideLineBreak(file.text, span.end);
  const starts = lineStarts(file, Math.max(start, end));
  const first = lastAtMost(starts, start);
  const last = lastAtMost(starts, end);
  return { line: first + 1, column: start - starts[first]! + 1, endLine: last + 1, endColumn: end - starts[last]! + 1 };
}

export function spanOf({ line, column, endLine, endColumn }: Region, file: SourceFile): Span {
  const starts = lineStarts(file, Infinity);
  return { start: starts[line - 1]! + column - 1, end: starts[endLine - 1]! + endColumn - 1 };
}

export function excerptOf(file: SourceFile, { start, end }: Span): Excerpt {
  const starts = lineStarts(file, start);
  const lineStart = starts[lastAtMost(starts, start)]!;
  const ahead = file.text.slice(start, start + EXCERPT_GUILTY + EXCERPT_CONTEXT);
  const lineEnd = ahead.search(/[\r\n]/);
  const rest = lineEnd < 0 ? ahead : ahead.slice(0, lineEnd);
  const length = Math.min(end - start, EXCERPT_GUILTY);
  const before = file.text.slice(Math.max(lineStart, start - EXCERPT_CONTEXT), start);
  return {
    before: before.replace(/^[\udc00-\udfff]/, ""),
    guilty: rest.slice(0, length),
    after: rest.slice(length, length + EXCERPT_CONTEXT).replace(/[\ud800-\udbff]$/, ""),
  };
}

/** Copies plain data. A slice of a file's text would keep the whole file in memory for as long as the report lives. */
export function detach<Data>(data: Data): Data {
  return JSON.parse(JSON.stringify(data)) as Data;
}
