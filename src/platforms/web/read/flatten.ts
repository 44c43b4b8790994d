// Turns a document's tree into messages whose keys are their paths, joined with dots.
import { normalizeTag } from "../../../locale/locale.js";
import type { Form, Message, ReadFault } from "../../../model/catalog.js";
import { readComments } from "../../../parse/comments.js";
import { messageOf } from "../../../parse/entries.js";
import { nodeAt, stringAt, type JsonNode, type JsonObject, type JsonProperty } from "../../../parse/json/tree.js";
import { quote } from "../../../text/wording.js";
import type { Document } from "./tree.js";

export interface Flattened {
  readonly entries: Message[];
  readonly faults: ReadFault[];
  /** How many values are numbers or booleans. */
  others: number;
}

/** Where extraction tools put a message's text, when they give each message a group with a note for translators. */
const TEXT_FIELDS = ["defaultMessage", "message", "messageformat", "string", "translation"];
const NOTE_FIELDS = ["description", "developer_comment", "notes", "comment"];

/** Whether a key reads like text and not like a name. */
export const isSentence = (key: string): boolean => key.includes(" ");

/** The group under the locale's name, in a file that has nothing else at its top. */
export function unwrapLocale(root: JsonObject, locale: string): JsonObject {
  const [only, second] = root.properties;
  const isLocale = only && !second && (normalizeTag(only.name) ?? only.name) === (normalizeTag(locale) ?? locale);
  return isLocale && only.value.type === "object" ? only.value : root;
}

/** The field that holds the texts, if every entry of a file is such a group. */
export function textFieldOf({ properties }: JsonObject): string | undefined {
  const hasOneText = (node: JsonNode, field: string): boolean =>
    node.type === "object" &&
    stringAt(node, field) !== undefined &&
    (field === "defaultMessage" ||
      node.properties.every(
        ({ name, value }) => name === field || NOTE_FIELDS.includes(name) || value.type !== "string",
      ));
  if (properties[0]?.value.type !== "object") return undefined;
  const entries = properties.filter(({ name }) => name !== "smartling");
  return TEXT_FIELDS.find((field) => entries.length > 0 && entries.every(({ value }) => hasOneText(value, field)));
}

function repeatFault({ file }: Document, key: string, { nameSpan, value }: JsonProperty): ReadFault {
  return {
    kind: "duplicate-key",
    file,
    span: nameSpan,
    key,
    severity: "warning",
    problem: `${quote(key)} is defined again later in this file.`,
    consequence:
      value.type === "object"
        ? "The later group replaces this one whole, so readers never see the texts in here."
        : "Only the last one is used.",
    remedy: value.type === "object" ? "Merge the two groups." : "Keep one of them.",
  };
}

class Flattener implements Flattened {
  readonly entries: Message[] = [];
  readonly faults: ReadFault[] = [];
  others = 0;

  constructor(
    private readonly document: Document,
    private readonly textField: string | undefined,
  ) {}

  group({ properties }: JsonObject, prefix: string, ignores: readonly string[]): void {
    const lastOf = new Map<string, JsonProperty>();
    properties.forEach((property) => lastOf.set(property.name, property));
    const hasRepeats = lastOf.size < properties.length;
    properties.forEach((property) => {
      const key = prefix + property.name;
      if (hasRepeats && lastOf.get(property.name) !== property)
        this.faults.push(repeatFault(this.document, key, property));
      else if (key !== "$schema") this.value(key, property, property.value, ignores);
    });
  }

  private value(key: string, property: JsonProperty, node: JsonNode, inherited: readonly string[]): void {
    const own = property.comments.length > 0 ? readComments(property.comments) : undefined;
    const ignores = own ? [...inherited, ...own.ignores] : inherited;
    const text = this.textField === undefined ? node : (nodeAt(node, this.textField) ?? node);
    if (text.type === "string") {
      const note = text === node ? undefined : NOTE_FIELDS.map((field) => stringAt(node, field)).find(Boolean);
      this.add(key, property, [this.document.formOf(text)], { ignores, comment: note ?? own?.comment });
    } else if (node.type === "object") {
      if (this.textField === undefined) this.group(node, `${key}.`, ignores);
    } else if (node.type === "array") this.list(key, property, node.items, ignores);
    else if (node.type === "literal" && node.value === null) this.add(key, property, [], { state: "untranslated" });
    else this.others++;
  }

  private list(key: string, property: JsonProperty, items: readonly JsonNode[], ignores: readonly string[]): void {
    if (items.every((item) => item.type === "string")) {
      const forms = items.map((item) => this.document.formOf(item));
      return this.add(key, property, forms, { kind: "array", ignores });
    }
    items.forEach((item, index) => {
      const { start, end } = item;
      const place = { name: "", nameSpan: { start, end: start + 1 }, start, end, value: item, comments: [] };
      this.value(`${key}.${index}`, place, item, ignores);
    });
  }

  private add(key: string, property: JsonProperty, forms: Form[], fields: Partial<Message>): void {
    const { kind, ignores, comment, state } = fields;
    const { file } = this.document;
    const span = { start: property.start, end: property.end };
    this.entries.push(messageOf({ key, file, span, keySpan: property.nameSpan, forms, kind, ignores, comment, state }));
  }
}

/** A repeated name replaces the earlier one, as it does for the app. `takesNotes` allows groups of a text and a note. */
export function flatten(document: Document, root: JsonObject, takesNotes: boolean): Flattened {
  const flattener = new Flattener(document, takesNotes ? textFieldOf(root) : undefined);
  flattener.group(root, "", []);
  return flattener;
}
