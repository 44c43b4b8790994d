// In plain text a real tag looks like one that is spelled out. The entry's source and its old text tell which is meant.
import type { Form, Message, Tag } from "../../../model/catalog.js";
import type { Span } from "../../../model/problem.js";
import { escapeAttribute } from "../../../parse/xml/text.js";

/** A tag to be written as XML, in the place of a range of the plain text. */
export interface InlineTag extends Span {
  readonly xml: string;
}

const TAG = /<(\/?)([A-Za-z][\w.-]*)((?:\s+[A-Za-z_][\w.-]*="[^"<]*")*)\s*(\/?)>/g;
const ATTRIBUTE = /([\w.-]+)="([^"]*)"/g;
const GUARD_OPENING = /<[\w.-]+:g((?:\s+[\w.:-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*\/?>/g;

function isEmptyTag({ content, span, elementEnd = span.end }: Tag): boolean {
  return content.start === content.end && elementEnd <= span.end;
}

function encloses({ content, elementEnd = 0 }: Tag, later: Tag): boolean {
  return later.content.start < content.end || (later.content.end <= content.end && later.span.end < elementEnd);
}

function plainOpening(tag: Tag): string {
  const { name, attributes } = tag;
  const pairs = [...attributes].map(
    ([key, value]) => ` ${key}="${value.replaceAll('"', "&quot;").replaceAll("<", "&lt;")}"`,
  );
  return `<${name}${pairs.join("")}${isEmptyTag(tag) ? "/" : ""}>`;
}

/** The text with its real tags written into it. `xliff:g` is left out, since `inlineTags` puts it back. */
export function plainTextOf({ text, spans }: Form): string {
  const open: Tag[] = [];
  let plain = "";
  let copied = 0;
  const add = (at: number, tag: string): void => {
    plain += text.slice(copied, at) + tag;
    copied = at;
  };
  const closeBefore = (next: Tag | undefined): void => {
    while (open.length > 0 && !(next && encloses(open.at(-1)!, next))) {
      const { name, content } = open.pop()!;
      add(content.end, `</${name}>`);
    }
  };
  for (const tag of spans) {
    closeBefore(tag);
    add(tag.content.start, plainOpening(tag));
    if (!isEmptyTag(tag)) open.push(tag);
  }
  closeBefore(undefined);
  return plain + text.slice(copied);
}

function isRealTag(name: string, source: Message, message: Message | undefined): boolean {
  const has = (one: Message | undefined): boolean =>
    one?.forms.some(({ spans }) => spans.some((tag) => tag.name === name)) ?? false;
  return has(source) || (has(message) && !source.forms.some(({ text }) => text.includes(`<${name}`)));
}

function xmlOf([, slash, name, written, empty]: RegExpExecArray): string {
  const attributes = new Map([...written!.matchAll(ATTRIBUTE)].map(([, key, value]) => [key!, value!]));
  const spell = (value: string): string => escapeAttribute(value.replaceAll("&quot;", '"').replaceAll("&lt;", "<"));
  return `<${slash}${name}${[...attributes].map(([key, value]) => ` ${key}="${spell(value)}"`).join("")}${empty}>`;
}

/** A tag that pairs with nothing stays text, so that the file stays well-formed. */
function realTags(text: string, isReal: (name: string) => boolean): InlineTag[] {
  const paired: RegExpExecArray[] = [];
  const open: RegExpExecArray[] = [];
  for (const match of text.matchAll(TAG)) {
    const [, slash, name, attributes, empty] = match;
    if (!isReal(name!) || (slash && (attributes || empty))) continue;
    if (!slash) (empty ? paired : open).push(match);
    const first = slash ? open.findLastIndex((opening) => opening[2] === name) : -1;
    if (first >= 0) paired.push(open.splice(first)[0]!, match);
  }
  return paired.map((match) => ({ start: match.index, end: match.index + match[0].length, xml: xmlOf(match) }));
}

/** Wraps in `xliff:g` again each part that the model guards and the text still has. */
function guardTags(text: string, model: Form, { file }: Message, taken: Span[]): InlineTag[] {
  const openings = [...file.text.slice(model.span.start, model.span.end).matchAll(GUARD_OPENING)];
  return model.guards.flatMap((guard, index) => {
    const part = model.text.slice(guard.start, guard.end);
    if (part === "") return [];
    const overlaps = (at: number): boolean => taken.some(({ start, end }) => start < at + part.length && at < end);
    let start = text.indexOf(part);
    while (start >= 0 && overlaps(start)) start = text.indexOf(part, start + 1);
    if (start < 0) return [];
    const end = start + part.length;
    taken.push({ start, end });
    return [
      { start, end: start, xml: `<xliff:g${openings[index]?.[1] ?? ""}>` },
      { start: end, end, xml: "</xliff:g>" },
    ];
  });
}

/** What a new text is modelled on. */
export interface Models {
  readonly source: Message;
  readonly message: Message | undefined;
  /** The text that it replaces or, failing that, the nearest one; and the message of that. */
  readonly form: Form | undefined;
  readonly owner: Message;
}

export function modelsFor(source: Message, message: Message | undefined, old: Form | undefined, index: number): Models {
  if (old?.text) return { source, message, form: old, owner: message! };
  const owner = message?.kind === "plural" && message.forms.length > 0 ? message : source;
  return { source, message, form: owner.kind === "array" ? owner.forms[index] : owner.forms.at(-1), owner };
}

/** Spells a plain text with its real tags. `escape` gets each stretch between them, and where that starts. */
export function withTags(text: string, models: Models, escape: (part: string, start: number) => string): string {
  const { source, message, form, owner } = models;
  const real = realTags(text, (name) => isRealTag(name, source, message));
  const guards = form?.guards.length ? guardTags(text, form, owner, [...real]) : [];
  const closesFirst = ({ xml }: InlineTag): number => (xml === "</xliff:g>" ? 0 : 1);
  const tags = [...guards, ...real].sort((a, b) => a.start - b.start || closesFirst(a) - closesFirst(b));
  let copied = 0;
  let xml = "";
  for (const tag of tags) {
    xml += escape(text.slice(copied, tag.start), copied) + tag.xml;
    copied = tag.end;
  }
  return xml + escape(text.slice(copied), copied);
}
