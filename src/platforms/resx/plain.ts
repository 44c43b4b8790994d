// Only for speed: the elements that Visual Studio writes need neither the strict pass nor the parser.
import type { Shortcut } from "../../parse/xml/format.js";
import { PLAIN, plainAttributes, textElementAt } from "../../parse/xml/plain.js";
import { endOfMatch, readToken } from "../../parse/xml/tokens.js";
import { contentOf, type XmlElement } from "../../parse/xml/tree.js";

const { space, text: plainText } = PLAIN;
const PLAIN_ENTRY = new RegExp(
  `${space}<(data|resheader)${plainAttributes("name", "type", "mimetype", "xml:space")}>` +
    `${space}<value>${plainText}</value>(?:${space}<comment>${plainText}</comment>)?${space}</\\1>`,
  "y",
);

function entryAt(text: string, start: number, end: number): XmlElement {
  const tag = readToken(text, start);
  const content = contentOf(text, tag, end);
  const value = textElementAt(text, text.indexOf("<", tag.end), "value");
  const after = text.indexOf("<", value.end);
  const children = after < content.end ? [value, textElementAt(text, after, "comment")] : [value];
  return { name: tag.name, tag, start, end, content, children };
}

/** Lets the strict pass skip the root's plain children, and adds them to `elements`. */
export function skippingPlain(elements: XmlElement[]): Shortcut {
  return (text, from, depth) => {
    let end = from;
    for (let next; depth === 1 && (next = endOfMatch(PLAIN_ENTRY, text, end)) >= 0; end = next)
      elements.push(entryAt(text, text.indexOf("<", end), next));
    return end;
  };
}
