import type { Form, Message, ReadFault } from "../../../model/catalog.js";
import type { Span } from "../../../model/problem.js";
import { limitFault } from "../../../parse/bytes.js";
import { readComments } from "../../../parse/comments.js";
import type { Decoded } from "../../../parse/decode.js";
import { messageOf } from "../../../parse/entries.js";
import { readXmlFile } from "../../../parse/xml/file.js";
import { ElementForm, type XmlSource } from "../../../parse/xml/form.js";
import { treeWith } from "../../../parse/xml/plain.js";
import { commentsBefore } from "../../../parse/xml/query.js";
import { textIn } from "../../../parse/xml/text.js";
import type { XmlElement } from "../../../parse/xml/tree.js";
import { extended } from "../../../text/objects.js";
import { quote } from "../../../text/wording.js";
import { isInfoPlist } from "../layout/lproj.js";
import { refusedFile, tableFile, type Entry, type TableFile } from "../table-file.js";
import { Allowance, PastLimit } from "../limits.js";
import { readPhrase, type Heading, type Reading } from "../variables/messages.js";
import type { Variable } from "../variables/phrase.js";
import * as plist from "./plist.js";
import { structureFlaw } from "./structure.js";

export const isXml = (text: string): boolean => /^\s*<(?!<)/.test(text);

class EntryReader {
  private readonly text: string;
  private readonly allowance: Allowance;
  private readonly formatted: boolean;

  constructor(private readonly source: XmlSource) {
    this.text = source.document.text;
    this.allowance = new Allowance(this.text.length);
    this.formatted = !isInfoPlist(source.file.path);
  }

  read({ name, key, value }: plist.Item, comments: readonly string[]): Entry {
    const { file, document } = this.source;
    const keyForm = new ElementForm(this.source, key.content);
    const span = document.toFile({ start: key.start, end: value.end });
    const { formatted } = this;
    const { comment, ignores } = readComments(comments);
    const [messages, faults]: [Message[], ReadFault[]] = [[], []];
    for (const { product, value: variant } of plist.variantsOf(this.text, value)) {
      const heading = { key: name, file, span, keySpan: keyForm.span, formatted, comment, ignores, product };
      const reading = this.readVariant(variant, heading);
      messages.push(...reading.messages);
      faults.push(...reading.faults);
    }
    return { keyForm, messages, faults };
  }

  private readVariant(value: XmlElement, heading: Heading): Reading {
    if (value.name === "string")
      return {
        messages: [messageOf(extended(heading, { forms: [new ElementForm(this.source, value.content)] }))],
        faults: [],
      };
    const items = plist.itemsOf(this.text, value);
    const format = plist.itemNamed(items, plist.FORMAT_KEY)?.value;
    if (format?.name !== "string") {
      const problem = `The entry has no ${quote(plist.FORMAT_KEY)} with a text.`;
      const isPhrase = heading.file.path.endsWith(".stringsdict");
      return { messages: [], faults: isPhrase ? [this.fault(heading, heading.keySpan, problem)] : [] };
    }
    const faults: ReadFault[] = [];
    const variables = new Map<string, Variable>();
    for (const item of items)
      if (item.value.name === "dict") variables.set(item.name, this.readVariable(item, heading, faults));
    const phrase = { format: new ElementForm(this.source, format.content), variables, inCatalog: false };
    const reading = readPhrase(phrase, heading, this.allowance);
    return { messages: reading.messages, faults: faults.concat(reading.faults) };
  }

  private readVariable({ name, key, value }: plist.Item, heading: Heading, faults: ReadFault[]): Variable {
    const items = plist.itemsOf(this.text, value);
    const setting = (wanted: string): string | undefined => {
      const found = plist.itemNamed(items, wanted);
      return found && textIn(this.text, found.value.content);
    };
    const nameSpan = this.source.document.toFile(key.content);
    const rule = setting(plist.RULE_KEY);
    if (rule !== plist.PLURAL_RULE && rule !== plist.GENDER_RULE) {
      const problem = `The variable ${quote(name)} lacks ${quote(plist.RULE_KEY)} with the value ${quote(plist.PLURAL_RULE)}.`;
      faults.push(this.fault(heading, nameSpan, problem));
    }
    return {
      name,
      nameSpan,
      // Xcode's own template for Intents writes `%ld`.
      valueType: setting(plist.VALUE_TYPE_KEY)?.replace(/^%/, ""),
      position: undefined,
      isPlural: rule !== plist.GENDER_RULE,
      forms: items.filter((item) => !item.name.startsWith("NSString")).map((item) => this.readForm(item)),
    };
  }

  private readForm({ name, key, value }: plist.Item): Form {
    const form = new ElementForm(this.source, plist.variantsOf(this.text, value)[0]!.value.content);
    form.quantity = name;
    form.quantitySpan = this.source.document.toFile(key.content);
    return form;
  }

  private fault({ file, key }: Heading, span: Span, problem: string): ReadFault {
    const consequence = "The app cannot choose a form, so readers never see this text.";
    const remedy = "Copy the entry from the source, and translate only the format and the forms.";
    return { kind: "invalid-structure", file, key, span, problem, consequence, remedy };
  }
}

/** Reads a `.stringsdict` file, or a `.strings` file that is written as XML. */
export function readPropertyList(path: string, bytes: Uint8Array, decoded: Decoded): TableFile {
  const file = { path, text: decoded.text };
  const strict = { ...decoded, text: plist.asStrictXml(decoded.text) };
  const leaves: XmlElement[] = [];
  const shortcut = plist.skippingLeaves(leaves);
  const { document, faults } = readXmlFile(path, bytes, plist.PLIST, { decoded: strict, shortcut });
  if (!document) return refusedFile({ ...faults.at(-1)!, file });
  const { text, toFile } = document;
  const root = treeWith(document, leaves, plist.LEAVES);
  const top = plist.topDictionary(root);
  const noDictionary = {
    span: root.tag,
    problem: "The file holds no `<dict>`.",
    remedy: "Put one `<dict>` inside `<plist>`.",
  };
  const flaw = structureFlaw(text, root) ?? (top ? undefined : noDictionary);
  const spanOf = ({ start, end }: Span): Span => toFile({ start, end });
  if (flaw)
    return refusedFile({ kind: "invalid-structure", file, ...flaw, span: spanOf(flaw.span), ...plist.PLIST.effect });
  const reader = new EntryReader({ file, document });
  try {
    const entries = plist
      .itemsOf(text, top!)
      .map((item, index) => reader.read(item, commentsBefore(text, top!, index * 2)));
    return tableFile({ file, span: spanOf(root.tag), faults: [], complete: true }, entries);
  } catch (error) {
    if (error instanceof PastLimit) return refusedFile(limitFault(file, spanOf(root.tag), error.message));
    throw error;
  }
}
