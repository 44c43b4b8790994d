import type { Folder, Message, ReadFault } from "../../../model/catalog.js";
import { unreadable, type FileContents } from "../../../parse/catalog.js";
import { messageOf, TextForm } from "../../../parse/entries.js";
import { describeNode } from "../../../parse/json/tree.js";
import { quote } from "../../../text/wording.js";
import { readDocument } from "./document.js";
import type { Document } from "./tree.js";
import { flatten, isSentence, unwrapLocale } from "./flatten.js";

/** A set's source messages, each under its `indexKey`. */
export type SourceIndex = ReadonlyMap<string, Message>;

export function indexKey(key: string, context: string | undefined): string {
  return context === undefined ? key : `${key}\0${context}`;
}

export interface Reading {
  readonly folder: Folder;
  /** Undefined while the source itself is read, and for a set without one. */
  readonly source: SourceIndex | undefined;
  /** Takes more faults. */
  readonly faults: ReadFault[];
}

/** How one library sees a file's entries. */
export interface Dialect {
  /** Whether an entry may be a group of a text and a note. */
  readonly takesNotes?: boolean | undefined;
  /** Whether it shows a key that has no text as if it were the source text. */
  readonly keysMayBeTexts?: boolean | undefined;
  /** Whether it takes an empty text for an absent one. */
  readonly emptyIsAbsent?: boolean | undefined;
  /** Joins plural forms, say. */
  readonly arrange?: (entries: Message[], reading: Reading) => Message[];
}

const MANY_EMPTY = 20;

const keyForm = ({ key, keySpan }: Message): TextForm => new TextForm(key, keySpan, () => undefined);

/** Extraction tools leave the source's values empty where the keys are the texts. */
function withKeyAsText(message: Message): Message {
  return isEmpty(message) && isSentence(message.key) ? messageOf({ ...message, forms: [keyForm(message)] }) : message;
}

function hasMostlyUnknownSentences(messages: readonly Message[], source: SourceIndex | undefined): boolean {
  const unknown: Message[] = [];
  let known = 0;
  for (const message of messages) {
    if (!message.original && !source?.has(message.key)) unknown.push(message);
    else if (++known >= messages.length / 2) return false;
  }
  return unknown.filter(({ key }) => isSentence(key)).length >= unknown.length / 4;
}

/** Where most of a file's keys are sentences that the source lacks, each key is its own source. */
function withKeysAsSources(messages: Message[], source: SourceIndex | undefined): Message[] {
  if (!messages.some(({ key }) => isSentence(key)) || !hasMostlyUnknownSentences(messages, source)) return messages;
  return messages.map((message) => {
    if (message.original || source?.has(message.key) || message.kind === "array") return message;
    const { key, file, span, keySpan } = message;
    // A name among the sentences shows nothing of its source.
    if (!isSentence(key)) return asOwnSource(message);
    const forms = [keyForm(message)];
    return messageOf({ ...message, original: messageOf({ key, file, span, keySpan, forms }) });
  });
}

/** With no source to compare with, a text is held against itself, which leaves the checks of its own syntax. */
function asOwnSource(message: Message): Message {
  return message.original ? message : Object.assign(message, { original: message });
}

const isEmpty = ({ kind, forms }: Message): boolean => kind === "string" && forms[0]?.text === "";

/** Translation tools export what is untranslated as empty texts, and an app that gets many of those must expect them. */
function withoutEmpty(entries: Message[], { emptyIsAbsent }: Dialect): Message[] {
  if (entries.filter(isEmpty).length < (emptyIsAbsent ? 1 : MANY_EMPTY)) return entries;
  return entries.map((one) => (isEmpty(one) ? messageOf({ ...one, state: "untranslated" }) : one));
}

function listFaults(message: Message, source: SourceIndex): ReadFault[] {
  const { key, file, keySpan: span } = message;
  const original = source.get(key);
  if (!original || original.kind === "array" || original.state) return [];
  const problem = `${quote(key)} is a list here and a text in the source.`;
  const consequence = "Readers see the key or the library's complaint in place of this text.";
  return [{ kind: "type-mismatch", file, span, message, problem, consequence, remedy: "Make it one text." }];
}

function rootFault({ file, root }: Document): ReadFault {
  return {
    kind: "invalid-structure",
    file,
    span: { start: root.start, end: root.start + 1 },
    problem: `The file holds ${describeNode(root)}, and not keys with their texts.`,
    consequence: "None of its texts are shown.",
    remedy: "Give it the shape of the source file.",
  };
}

export function readLocaleFile(
  path: string,
  bytes: Uint8Array,
  { folder, source }: Omit<Reading, "faults">,
  dialect: Dialect,
): FileContents {
  const document = readDocument(path, bytes);
  if ("problem" in document) return unreadable(document);
  const { file, root } = document;
  // Some translation tools write an empty list for a language that has nothing yet.
  const isEmptyList = root.type === "array" && root.items.length === 0;
  if (root.type !== "object" && !isEmptyList) return unreadable(rootFault(document));
  const { entries, faults } =
    root.type === "object"
      ? flatten(document, unwrapLocale(root, folder.name), dialect.takesNotes ?? false)
      : { entries: [], faults: [] as ReadFault[] };
  const isSource = folder.role === "source";
  let messages = isSource ? entries : withoutEmpty(entries, dialect);
  messages = dialect.arrange?.(messages, { folder, source, faults }) ?? messages;
  if (source)
    for (const list of messages.filter(({ kind }) => kind === "array")) faults.push(...listFaults(list, source));
  if (dialect.keysMayBeTexts) messages = isSource ? messages.map(withKeyAsText) : withKeysAsSources(messages, source);
  if (!isSource && !source) messages = messages.map(asOwnSource);
  const span = { start: root.start, end: Math.min(root.start + 1, file.text.length) };
  return { file, span, messages, faults, complete: true, ignores: [] };
}
