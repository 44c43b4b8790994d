import type { Form, Message, ReadFault, SourceFile } from "../../model/catalog.js";
import { failsBuild } from "../../model/effects.js";
import { FILE_START } from "../../parse/bytes.js";
import { unreadable, type FileContents } from "../../parse/catalog.js";
import { readComments } from "../../parse/comments.js";
import { messageOf, TextForm } from "../../parse/entries.js";
import { readJsonFile } from "../../parse/json/file.js";
import { tryParseJson } from "../../parse/json/parse.js";
import { stringForm } from "../../parse/json/strings.js";
import { describeNode, stringAt, type JsonNode, type JsonObject, type JsonProperty } from "../../parse/json/tree.js";
import type { FlutterDetails } from "./find.js";
import { localeFault } from "./locales.js";

/** A file's object, with the property that counts for each name. */
export interface Arb {
  readonly root: JsonObject;
  readonly properties: ReadonlyMap<string, JsonProperty>;
}

const arbs = new WeakMap<SourceFile, Arb | undefined>();

function index(root: JsonNode | undefined): Arb | undefined {
  if (root?.type !== "object") return undefined;
  const properties = new Map<string, JsonProperty>();
  root.properties.forEach((one) => properties.set(one.name, one));
  return { root, properties };
}

/** Undefined for a file that is blank or broken. */
export function arbOf(file: SourceFile): Arb | undefined {
  if (!arbs.has(file)) arbs.set(file, index(tryParseJson(file.text)));
  return arbs.get(file);
}

export const metadataOf = ({ file, key }: Message): JsonNode | undefined =>
  arbOf(file)?.properties.get(`@${key}`)?.value;

/** A value that is no text gets a form with a reference, which rules pass over. */
function formOf({ text }: SourceFile, value: JsonNode): Form {
  if (value.type === "string") return stringForm(text, value);
  return Object.assign(new TextForm("", value, () => undefined), { reference: describeNode(value) });
}

function messageFor(file: SourceFile, property: JsonProperty, { properties }: Arb): Message {
  const { name, nameSpan, value } = property;
  const isAbsent = value.type === "literal" && value.value === null;
  const description = stringAt(properties.get(`@${name}`)?.value, "description");
  return messageOf({
    key: name,
    file,
    span: property,
    keySpan: nameSpan,
    forms: isAbsent ? [] : [formOf(file, value)],
    // JSON has no comments, so a line of the description serves as one.
    ...(description !== undefined && notesIn(description)),
    state: isAbsent ? "untranslated" : undefined,
  });
}

function notesIn(description: string): ReturnType<typeof readComments> {
  const at = description.indexOf("stringproof-ignore");
  return readComments(at < 0 ? [description] : [description.slice(0, at), description.slice(at)]);
}

function contentsOf(file: SourceFile, arb: Arb | undefined, { locales }: FlutterDetails): FileContents {
  const texts = arb?.root.properties.filter(({ name }) => !name.startsWith("@")) ?? [];
  const fault = locales && localeFault(file, arb?.root, locales);
  const messages = texts.map((property) => messageFor(file, property, arb!));
  return { file, span: FILE_START, messages, faults: fault ? [fault] : [], complete: true, ignores: [] };
}

export function readArb(path: string, bytes: Uint8Array, details: FlutterDetails): FileContents {
  const effect = failsBuild();
  const { file, root, fault } = readJsonFile(path, bytes, { effect });
  // gen-l10n takes a blank file for `{}`.
  if (fault?.kind === "invalid-syntax" && file.text.trim() === "") return contentsOf(file, undefined, details);
  if (!root) return unreadable(fault);
  const arb = index(root);
  if (!arb) {
    const problem = `The file holds ${describeNode(root)}, and not texts by their keys.`;
    const remedy = 'Write it like `{ "key": "text" }`.';
    const refusal: ReadFault = { kind: "invalid-structure", file, span: FILE_START, problem, remedy, ...effect };
    return unreadable(refusal);
  }
  arbs.set(file, arb);
  return contentsOf(file, arb, details);
}
