import type { Message, MessageState } from "../../model/catalog.js";
import type { Span } from "../../model/problem.js";
import { readComments } from "../../parse/comments.js";
import { messageOf } from "../../parse/entries.js";
import { flatten, type TagReader } from "../../parse/xml/flatten.js";
import { ElementForm, type XmlSource } from "../../parse/xml/form.js";
import { commentsAbove } from "../../parse/xml/gaps.js";
import { attributeText } from "../../parse/xml/query.js";
import type { Entry } from "./entries.js";

/** Stands between a context's name and the comment that tells equal sources apart. */
export const CONTEXT_SEPARATOR = "|";

/** `<byte value="x1b"/>` spells a character that XML forbids. */
const readByte: TagReader = (token, flat) => {
  const value = token.name === "byte" ? attributeText(token, "value") : undefined;
  if (value) flat.add(String.fromCharCode(Number(value.replace(/^x/, "0x"))), token.start, token.end);
  return token.end;
};

function formOf(xml: XmlSource, content: Span, { element }: Entry): ElementForm {
  return new ElementForm(xml, content, element && flatten(xml.document.text, content, readByte));
}

/** An unfinished translation ships as long as it has text. */
function stateOf({ type }: Entry, forms: readonly ElementForm[]): MessageState | undefined {
  if (type === "vanished" || type === "obsolete") return "obsolete";
  return forms.every(({ text }) => text === "") ? "untranslated" : undefined;
}

export function messageFrom(xml: XmlSource, entry: Entry, contextName: string): Message {
  const { file, document } = xml;
  const { id, disambiguation, isNumerus } = entry;
  const source = formOf(xml, entry.source ?? { start: entry.start, end: entry.start }, entry);
  const forms = entry.forms.map((content) => formOf(xml, content, entry));
  if (isNumerus) {
    source.quantity = "other";
    forms.forEach((form, index) => (form.quantity = String(index)));
  }
  const comments = commentsAbove(document.text, entry.start);
  const original = messageOf({
    key: source.text || (id ?? ""),
    context: id ?? (disambiguation ? contextName + CONTEXT_SEPARATOR + disambiguation : contextName),
    kind: isNumerus ? "plural" : "string",
    file,
    span: document.toFile({ start: entry.start, end: entry.end }),
    keySpan: source.span,
    forms: [source],
    // With an id the source may be empty, and then nothing shows which values the code passes.
    formatted: source.text !== "",
    comment: entry.note ?? (disambiguation || undefined),
    ignores: readComments(comments).ignores,
  });
  return { ...original, forms, original, state: stateOf(entry, forms) };
}
