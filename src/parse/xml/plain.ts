// Only for speed. Most entries of a file have one simple shape, which a pattern can check and read in one step.
import type { Span } from "../../model/problem.js";
import { MappedText } from "../../text/mapped-text.js";
import type { XmlDocument } from "./document.js";
import type { Shortcut } from "./format.js";
import { matchAt, type Token } from "./tokens.js";
import { contentOf, elementsOf, type XmlElement } from "./tree.js";

const NONE: readonly never[] = [];
const ENTITY = "&(?:amp|lt|gt|quot|apos);";

/** Parts of patterns that match only what is well-formed. Their repeats are bounded to spare the pattern's stack. */
export const PLAIN = {
  space: "[ \\t\\r\\n]*",
  text: `[^<&\\]]*(?:(?:${ENTITY}|\\](?!\\]>))[^<&\\]]*){0,500}`,
  value: `"[^<&"]*(?:${ENTITY}[^<&"]*){0,100}"`,
} as const;

/** Any of these attributes, in this order, so that none comes twice. */
export function plainAttributes(...names: string[]): string {
  return names.map((name) => `(?: ${name}=${PLAIN.value})?`).join("");
}

/** Lets the strict pass skip the entries that a sticky pattern matches, and adds what `read` makes of them to `entries`. */
export function skipping<Entry extends Span>(
  pattern: RegExp,
  read: (match: RegExpExecArray) => Entry,
  entries: Entry[],
): Shortcut {
  return (text, from) => {
    let end = from;
    for (let match; (match = matchAt(pattern, text, end)); end += match[0].length) entries.push(read(match));
    return end;
  };
}

/** Some content without the entries that were skipped, and without the blank stretches between them. */
export function remainder(text: string, content: Span, skipped: readonly Span[]): MappedText {
  const rest = new MappedText();
  let from = content.start;
  for (let index = 0; index <= skipped.length; index++) {
    const to = skipped[index]?.start ?? content.end;
    if (text.indexOf("<", from) < to) rest.add(text.slice(from, to), from, to);
    from = skipped[index]?.end ?? to;
  }
  return rest;
}

/** The document's tree without the entries that were skipped. The elements named in `raw` are not looked into. */
export function treeWithout(document: XmlDocument, skipped: readonly Span[], raw: readonly string[]): XmlElement {
  const { text, root, end } = document;
  const content = contentOf(text, root, end);
  const children = elementsOf(text, remainder(text, content, skipped), raw);
  return { name: root.name, tag: root, start: root.start, end, content, children };
}

/** The document's whole tree, for which the parser need not see the elements that were skipped. Those are in order. */
export function treeWith(document: XmlDocument, skipped: readonly XmlElement[], raw: readonly string[]): XmlElement {
  let next = 0;
  const restore = (element: XmlElement): XmlElement => {
    const children: XmlElement[] = [];
    const takeUpTo = (offset: number): void => {
      while (next < skipped.length && skipped[next]!.start < offset) children.push(skipped[next++]!);
    };
    element.children.forEach((child) => {
      takeUpTo(child.start);
      children.push(restore(child));
    });
    takeUpTo(element.end);
    const { name, tag, start, end, content } = element;
    return raw.includes(name) ? element : { name, tag, start, end, content, children };
  };
  return restore(treeWithout(document, skipped, raw));
}

/** The element at `start` whose start tag has no attributes, and whose content is only text. */
export function textElementAt(text: string, start: number, name: string): XmlElement {
  const contentStart = start + name.length + "<>".length;
  const content = { start: contentStart, end: text.indexOf("<", contentStart) };
  const tag: Token = { type: "open", name, attributes: NONE, start, end: contentStart };
  return { name, tag, start, end: content.end + name.length + "</>".length, content, children: NONE };
}
