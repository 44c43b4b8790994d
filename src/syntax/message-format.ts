import { MAX_FAULTS_PER_TEXT } from "../model/limits.js";
import type { Span } from "../model/problem.js";
import type { Placeholder, TextFault, ValueType } from "../model/template.js";
import { quote } from "../text/wording.js";
import { replacing, type Syntax } from "./syntax.js";

const CRASH = "The app crashes: MessageFormat throws IllegalArgumentException.";
const TYPES = new Map<string, ValueType>(
  Object.entries({ "": "any", number: "number", choice: "number", date: "date", time: "date" } as const),
);

/** Where the element that opens at `start` ends; -1 if it never does. */
function elementEnd(text: string, start: number): number {
  let depth = 0;
  let quoted = false;
  for (let at = start; at < text.length; at++) {
    if (text[at] === "'") quoted = !quoted;
    else if (!quoted && text[at] === "{") depth++;
    else if (!quoted && text[at] === "}" && --depth === 0) return at + 1;
  }
  return -1;
}

function crashAt(span: Span, problem: string, remedy: string, kind = "invalid-template"): TextFault {
  return { kind, ...span, problem, consequence: CRASH, remedy, fatal: true };
}

function choiceIsSound(style: string): boolean {
  const limits = style
    .replace(/\{[^{}]*\}|'[^']*'/g, "")
    .split("|")
    .map((part) => /^\s*(-?(?:[\d.]+|∞))\s*([#<≤])/.exec(part));
  const values = limits.map((limit) =>
    limit ? Number(limit[1]!.replace("∞", "Infinity")) + (limit[2] === "<" ? 1e-9 : 0) : NaN,
  );
  return values.every((value, index) => !Number.isNaN(value) && (index === 0 || value > values[index - 1]!));
}

function readElement(text: string, span: Span): Placeholder[] | TextFault {
  const token = text.slice(span.start, span.end);
  const [index = "", writtenType = "", ...style] = token.slice(1, -1).split(",");
  const typeName = writtenType.trim().toLowerCase();
  const type = TYPES.get(typeName);
  if (!/^\+?\d{1,9}$/.test(index))
    return crashAt(span, `${quote(token)} has no argument number.`, "Write it like `{0}`, with no spaces.");
  if (!type)
    return crashAt(
      span,
      `${quote(writtenType.trim())} is no format type.`,
      "Keep `number`, `date`, `time` and `choice` in English.",
    );
  const placeholder = {
    syntax: "message-format",
    argument: String(Number(index)),
    ...span,
    text: token,
    type,
    silent: typeName === "choice",
  } as const;
  if (typeName !== "choice") return [placeholder];
  if (!choiceIsSound(style.join(",")))
    return crashAt(span, "The choice is malformed.", "Write its limits in rising order, like `0#none|1#one|1<many`.");
  const nested = [...token.slice(1).matchAll(/\{(\d{1,9})(?:,[^{}]*)?\}/g)].map(
    ({ 0: inner, 1: number, index: offset }): Placeholder => {
      const start = span.start + 1 + offset;
      return {
        syntax: "message-format",
        argument: String(Number(number)),
        start,
        end: start + inner.length,
        text: inner,
        type: "any",
      };
    },
  );
  return [placeholder, ...nested];
}

/** A single apostrophe starts quoted text. That is a fault unless it quotes braces, as the source does. */
function quoteFault(text: string, start: number, end: number, sourceText: string | undefined): TextFault | undefined {
  const quoted = text.slice(start + 1, end);
  const swallows = /\{\d+[,}]/.test(quoted);
  const deliberate =
    end < text.length && /[{}]/.test(quoted) && (!swallows || (sourceText ?? text).includes(`'${quoted}'`));
  if (deliberate) return undefined;
  const singles = [...text.matchAll(/'+/g)].filter(({ 0: run }) => run.length === 1);
  return {
    kind: "invalid-template",
    severity: swallows ? "error" : "warning",
    start,
    end: start + 1,
    fatal: swallows,
    problem: "A single apostrophe starts quoted text in a MessageFormat pattern.",
    consequence: swallows
      ? "The apostrophe vanishes, and the placeholder after it is never filled."
      : "The apostrophe vanishes.",
    remedy: "Double it, or use the curly apostrophe `’`.",
    repair: {
      ...replacing({ start, end: start + 1, text: "''" }, !/'[{}]'/.test(text)),
      edits: singles.map(({ index }) => ({ start: index, end: index + 1, text: "''" })),
    },
  };
}

/** `java.text.MessageFormat`. */
export const messageFormat: Syntax = {
  name: "message-format",
  family: "brace",

  detects: (text, { named }) =>
    text.includes("{") &&
    !/\{\s*\w+\s*,\s*(plural|select)/.test(text) &&
    (named ? /\{\d/.test(text) : /\{\d+,\s*choice\s*,/.test(text) || (/\{\d+[,}]/.test(text) && text.includes("''"))),

  parse(text, { source }) {
    const placeholders: Placeholder[] = [];
    const faults: TextFault[] = [];
    let quoteReported = false;
    for (let at = 0; at < text.length && faults.length < MAX_FAULTS_PER_TEXT && !faults.at(-1)?.fatal; at++) {
      if (text.startsWith("''", at)) at++;
      else if (text[at] === "'") {
        const close = text.indexOf("'", at + 1);
        const end = close < 0 ? text.length : close;
        const fault: TextFault | undefined =
          quoteReported && !text.slice(at, end).includes("{") ? undefined : quoteFault(text, at, end, source?.text);
        if (fault) faults.splice(quoteReported ? -1 : faults.length, 1, fault);
        quoteReported ||= fault !== undefined;
        at = end;
      } else if (text[at] === "{") {
        const end = elementEnd(text, at);
        const element =
          end < 0
            ? crashAt({ start: at, end: at + 1 }, "A `{` is never closed.", "Close it with `}`.", "mismatched-brace")
            : readElement(text, { start: at, end });
        if (Array.isArray(element)) for (const placeholder of element) placeholders.push(placeholder);
        else faults.push(element);
        at = Math.max(at, end - 1);
      }
    }
    return { placeholders, choices: [], faults };
  },
};
