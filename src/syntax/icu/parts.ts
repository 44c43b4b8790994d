// Takes the parser's tree apart into what the rules compare.
import {
  TYPE,
  type MessageFormatElement,
  type PluralElement,
  type SelectElement,
} from "@formatjs/icu-messageformat-parser";
import type { Span } from "../../model/problem.js";
import type { Branch, Choice, Placeholder, ValueType } from "../../model/template.js";
import { inOrder } from "../../text/order.js";

export interface Parts {
  readonly placeholders: Placeholder[];
  readonly choices: Choice[];
  /** FormatJS's rich-text tags, each with the span of its opener. */
  readonly tags: (Span & { readonly name: string })[];
}

// To ICU a direction mark is a space, and a no-break space is not.
const SPACE = /\p{Pattern_White_Space}/u;
const BEFORE_SELECTOR = /[\p{Pattern_White_Space},}=]/u;

function valueTypeOf({ type }: MessageFormatElement): ValueType {
  if (type === TYPE.number || type === TYPE.plural) return "number";
  if (type === TYPE.date || type === TYPE.time) return "date";
  return type === TYPE.select ? "choice" : "any";
}

function spanOf({ location }: { location?: MessageFormatElement["location"] }): Span {
  return { start: location!.start.offset, end: location!.end.offset };
}

/** The parser does not say where a selector is, but it is the word before its branch. */
function branchOf(text: string, span: Span): Branch {
  let end = span.start;
  while (SPACE.test(text[end - 1]!)) end--;
  let start = end;
  while (start > 0 && !BEFORE_SELECTOR.test(text[start - 1]!)) start--;
  if (text[start - 1] === "=") start--;
  else if (/offset:\s*$/.test(text.slice(Math.max(0, start - 30), start)) || text.startsWith("offset:", start))
    start += /^(offset:)?[\d.]*/.exec(text.slice(start, end))![0].length;
  return { start: span.start, end: span.end, selector: text.slice(start, end), selectorSpan: { start, end } };
}

function choiceOf(text: string, element: PluralElement | SelectElement): Choice {
  const plural = element.type === TYPE.plural ? element : undefined;
  const { start, end } = spanOf(element);
  return {
    start,
    end,
    argument: element.value,
    kind: plural ? (plural.pluralType === "ordinal" ? "selectordinal" : "plural") : "select",
    offset: plural?.offset ?? 0,
    branches: inOrder(
      Object.values(element.options).map((option) => branchOf(text, spanOf(option))),
      ({ start }) => start,
    ),
  };
}

/** `count` is the argument that a `#` stands for. */
function collect(text: string, elements: readonly MessageFormatElement[], count: string, parts: Parts): void {
  for (const element of elements) {
    if (element.type === TYPE.literal) continue;
    const span = spanOf(element);
    if (element.type === TYPE.tag) {
      parts.tags.push({ name: element.value, start: span.start, end: text.indexOf(">", span.start) + 1 });
      collect(text, element.children, count, parts);
      continue;
    }
    const argument = element.type === TYPE.pound ? count : element.value;
    const type = valueTypeOf(element);
    if (element.type !== TYPE.plural && element.type !== TYPE.select) {
      const { start, end } = span;
      parts.placeholders.push({ syntax: "icu", argument, start, end, text: text.slice(start, end), type });
      continue;
    }
    const choice = choiceOf(text, element);
    const end = text.indexOf(argument, span.start) + argument.length;
    const spelling = `{${argument}, ${choice.kind}, …}`;
    parts.placeholders.push({ syntax: "icu", argument, start: span.start, end, text: spelling, type, silent: true });
    parts.choices.push(choice);
    for (const option of Object.values(element.options)) collect(text, option.value, argument, parts);
  }
}

export function partsOf(text: string, elements: readonly MessageFormatElement[]): Parts {
  const parts: Parts = { placeholders: [], choices: [], tags: [] };
  collect(text, elements, "", parts);
  inOrder(parts.placeholders, ({ start }) => start);
  return parts;
}
