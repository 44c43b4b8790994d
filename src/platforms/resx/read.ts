import { failsBuild } from "../../model/effects.js";
import type { Folder, Message, ReadFault } from "../../model/catalog.js";
import type { Span } from "../../model/problem.js";
import { unreadable, type FileContents } from "../../parse/catalog.js";
import { readComments } from "../../parse/comments.js";
import { messageOf, TextForm } from "../../parse/entries.js";
import { attributeValue } from "../../parse/xml/entities.js";
import { readXmlFile } from "../../parse/xml/file.js";
import { ElementForm, type XmlSource } from "../../parse/xml/form.js";
import type { XmlFormat } from "../../parse/xml/format.js";
import { treeWith } from "../../parse/xml/plain.js";
import { attributeText, childNamed, commentsBefore } from "../../parse/xml/query.js";
import { textIn } from "../../parse/xml/text.js";
import { attributeOf, type Attribute } from "../../parse/xml/tokens.js";
import type { XmlElement } from "../../parse/xml/tree.js";
import { baseName } from "../../text/paths.js";
import { quote } from "../../text/wording.js";
import { skippingPlain } from "./plain.js";

export const RESX: XmlFormat = { root: "root", reader: "The resource compiler", effect: failsBuild() };

/** The elements that need no tree. */
export const RAW = ["value", "comment", "resheader", "metadata", "xsd:schema"];

/** Sizes, images and the form designer's `>>` bookkeeping are no text. */
function isText({ tag }: XmlElement, name: string): boolean {
  const type = attributeText(tag, "type");
  return (
    !name.startsWith(">>") && !attributeOf(tag, "mimetype") && (type === undefined || /^System\.String(,|$)/.test(type))
  );
}

function readMessage(source: XmlSource, data: XmlElement, name: Attribute, comments: readonly string[]): Message {
  const { text, toFile } = source.document;
  const note = childNamed(data, "comment");
  const value = childNamed(data, "value")?.content ?? (note ? { start: note.start, end: note.start } : data.content);
  const { comment, ignores } = readComments(note ? [...comments, textIn(text, note.content)] : comments);
  return messageOf({
    key: attributeValue(name),
    file: source.file,
    span: toFile({ start: data.start, end: data.end }),
    keySpan: toFile({ start: name.start, end: name.end }),
    forms: [new ElementForm(source, value)],
    comment,
    ignores,
  });
}

function tagFault(message: Message): ReadFault | undefined {
  const { file, forms } = message;
  const { start, end } = forms[0]!.span;
  const raw = file.text.slice(start, end);
  if (!raw.includes("<")) return undefined;
  const tag = [...raw.matchAll(/<!\[CDATA\[[^]*?]]>|<!--[^]*?-->|<[^>]*>/g)].find(([found]) => found[1] !== "!");
  if (!tag) return undefined;
  return {
    kind: "invalid-structure",
    severity: "warning",
    file,
    message,
    span: { start: start + tag.index, end: start + tag.index + tag[0].length },
    problem: `${quote(tag[0])} is a real tag, and a value can only hold text.`,
    consequence: "The compiler drops the tag, and some versions drop the text with it.",
    remedy: "Write `&lt;` for `<` and `&gt;` for `>`.",
  };
}

/** The compiler takes two names that differ in case for one. */
function caseFaults(messages: readonly Message[]): ReadFault[] {
  const names = new Map<string, string>();
  const faults: ReadFault[] = [];
  messages.forEach((message) => {
    const { key, file, keySpan: span } = message;
    const lower = key.toLowerCase();
    const first = names.get(lower);
    if (first === undefined) names.set(lower, key);
    if (first === undefined || first === key) return;
    const problem = `${quote(key)} differs only in case from ${quote(first)}, earlier in this file.`;
    const explanation = {
      problem,
      consequence: "The compiler warns, and leaves this one out.",
      remedy: "Rename or remove one of them.",
    };
    faults.push({ kind: "duplicate-key", severity: "warning", file, message, span, ...explanation });
  });
  return faults;
}

/** `pt_BR` is no culture to the build, which then takes the file for a neutral one of its own. */
function nameFault({ file }: XmlSource, span: Span, { role }: Folder): ReadFault | undefined {
  const written = role === "translation" ? /\.([a-z]{2,3}_\w+)\.resx$/i.exec(file.path)?.[1] : undefined;
  if (!written) return undefined;
  const problem = `${quote(written)} is no culture name: .NET joins the parts with a hyphen.`;
  const remedy = `Rename the file to ${quote(baseName(file.path).replace(written, written.replaceAll("_", "-")))}.`;
  return {
    kind: "unreachable-locale",
    file,
    span,
    problem,
    consequence: "Readers get the source language instead.",
    remedy,
  };
}

export function readResx(path: string, bytes: Uint8Array, folder: Folder): FileContents {
  const plain: XmlElement[] = [];
  const { file, document, faults: ofFile } = readXmlFile(path, bytes, RESX, { shortcut: skippingPlain(plain, RESX) });
  if (!document) return unreadable(ofFile.at(-1)!);
  const source = { file, document };
  const root = treeWith(document, plain, RAW);
  const spanOf = ({ tag: { start, end } }: XmlElement): Span => document.toFile({ start, end });
  const messages: Message[] = [];
  const faults: (ReadFault | undefined)[] = [...ofFile, nameFault(source, spanOf(root), folder)];
  root.children.forEach((data, index) => {
    if (data.name !== "data") return;
    const name = attributeOf(data.tag, "name");
    if (!name) {
      const explanation = {
        problem: "This `<data>` has no `name`.",
        remedy: "Give it the source's name.",
        ...RESX.effect,
      };
      faults.push({ kind: "invalid-structure", file, span: spanOf(data), ...explanation });
    } else if (isText(data, attributeValue(name))) {
      const message = readMessage(source, data, name, commentsBefore(document.text, root, index));
      messages.push(message);
      faults.push(tagFault(message));
    }
  });
  const all = [...faults.filter((fault) => fault !== undefined), ...caseFaults(messages)];
  return { file, span: spanOf(root), messages, faults: all, complete: true, ignores: [] };
}

/** ASP.NET Core needs no neutral file: a name is its own source text. */
export function withNamesAsSource(contents: FileContents): FileContents {
  const messages = contents.messages.map((message) => {
    const { key, keySpan } = message;
    if (!/[ {]/.test(key)) return message;
    return { ...message, original: { ...message, forms: [new TextForm(key, keySpan, () => undefined)] } };
  });
  return { ...contents, messages };
}
