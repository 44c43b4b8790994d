// Only for speed: the elements that Visual Studio writes need neither the strict pass nor the parser.
import { parseDocument } from "../../parse/xml/document.js";
import { XmlFlaw } from "../../parse/xml/flaw.js";
import type { Shortcut, XmlFormat } from "../../parse/xml/format.js";
import { PLAIN, plainAttributes, textElementAt } from "../../parse/xml/plain.js";
import { endOfMatch, readToken } from "../../parse/xml/tokens.js";
import { contentOf, type XmlElement } from "../../parse/xml/tree.js";

const { space, text: plainText } = PLAIN;
const PLAIN_ENTRY = new RegExp(
  `${space}<(data|resheader)${plainAttributes("name", "type", "mimetype", "xml:space")}>` +
    `${space}<value>${plainText}</value>(?:${space}<comment>${plainText}</comment>)?${space}</\\1>`,
  "y",
);
const SCHEMA_START = new RegExp(`${space}<xsd:schema `, "y");
const SCHEMA_END = "</xsd:schema>";
const LONGEST_SCHEMA = 8000;

function entryAt(text: string, start: number, end: number): XmlElement {
  const tag = readToken(text, start);
  const content = contentOf(text, tag, end);
  const value = textElementAt(text, text.indexOf("<", tag.end), "value");
  const after = text.indexOf("<", value.end);
  const children = after < content.end ? [value, textElementAt(text, after, "comment")] : [value];
  return { name: tag.name, tag, start, end, content, children };
}

/** Nearly every file starts with the same long schema. One that is well-formed by itself is so in any file. */
let soundSchema: string | undefined;

function isSound(schema: string, format: XmlFormat): boolean {
  try {
    if (schema !== soundSchema && parseDocument(schema, format).end < schema.length) return false;
    soundSchema = schema;
    return true;
  } catch (error) {
    if (error instanceof XmlFlaw) return false;
    throw error;
  }
}

function schemaAt(text: string, start: number, format: XmlFormat): XmlElement | undefined {
  const close = text.slice(start, start + LONGEST_SCHEMA).indexOf(SCHEMA_END);
  const end = start + close + SCHEMA_END.length;
  if (close < 0 || !isSound(text.slice(start, end), format)) return undefined;
  const tag = readToken(text, start);
  return { name: tag.name, tag, start, end, content: contentOf(text, tag, end), children: [] };
}

/** Lets the strict pass skip the root's plain children, and adds them to `elements`. */
export function skippingPlain(elements: XmlElement[], format: XmlFormat): Shortcut {
  const plainAt = (text: string, from: number): XmlElement | undefined => {
    const end = endOfMatch(PLAIN_ENTRY, text, from);
    if (end >= 0) return entryAt(text, text.indexOf("<", from), end);
    const mayBeSchema = elements.length === 0 && endOfMatch(SCHEMA_START, text, from) >= 0;
    return mayBeSchema ? schemaAt(text, text.indexOf("<", from), format) : undefined;
  };
  return (text, from, depth) => {
    let end = from;
    for (let element; depth === 1 && (element = plainAt(text, end)); end = element.end) elements.push(element);
    return end;
  };
}
