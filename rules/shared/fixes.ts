import type { Fix, Message, Span } from "../../src/rule-api.js";

export function replace({ start, end }: Span, text: string, safe: boolean): Fix {
  return { description: `Write ${text}`, safe, edits: [{ start, end, text }] };
}

/** Deletes an entry, with its line if it has that to itself. A sheet's row holds other languages too, so it stays. */
export function removal({ file, span }: Message): Fix | undefined {
  if (file.cellAt) return undefined;
  const before = /(^|\n)([ \t]*)$/.exec(file.text.slice(Math.max(0, span.start - 80), span.start));
  const after = /^[ \t]*\r?\n/.exec(file.text.slice(span.end, span.end + 80));
  const whole = before && after ? { start: span.start - before[2]!.length, end: span.end + after[0].length } : span;
  return { description: "Remove the entry", safe: false, edits: [{ ...whole, text: "" }] };
}
