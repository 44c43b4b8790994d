import { XMLParser } from "fast-xml-parser";
import type { Span } from "../../model/problem.js";
import type { MappedText } from "../../text/mapped-text.js";
import { memoize } from "../../text/memo.js";
import { readToken, type Token } from "./tokens.js";

/** Its offsets count in the document's text. */
export interface XmlElement extends Span {
  readonly name: string;
  /** The start tag, with the attributes. */
  readonly tag: Token;
  /** What lies between the two tags. */
  readonly content: Span;
  /** Empty for an element that was left raw. */
  readonly children: readonly XmlElement[];
}

interface Place {
  readonly startIndex: number;
  readonly endIndex: number;
}

type ParsedNode = Record<string, ParsedNode[] | undefined> & Record<symbol, Place | undefined>;

const METADATA = XMLParser.getMetaDataSymbol() as unknown as symbol;

const parserFor = memoize(
  (raw: string) =>
    new XMLParser({
      preserveOrder: true,
      captureMetaData: true,
      // `..name` matches at every depth but the first.
      stopNodes: raw === "*" ? ["*"] : (raw.match(/\S+/g) ?? []).flatMap((name) => [name, `..${name}`]),
      processEntities: false,
      parseTagValue: false,
      jPath: false,
      maxNestedTags: Infinity,
    }),
);

function parse(content: string, raw: string): ParsedNode[] {
  try {
    return parserFor(raw).parse(content) as ParsedNode[];
  } catch {
    // The parser refuses these three as element names. Only positions matter here, so any name as long will do.
    return parserFor(raw).parse(content.replace(/(<\/?)[_cp](?=_proto__|onstructor|rototype)/g, "$1x")) as ParsedNode[];
  }
}

/** What lies between the start tag and the end tag of an element that ends at `end`. */
export function contentOf(text: string, startTag: Token, end: number): Span {
  return { start: startTag.end, end: startTag.type === "empty" ? startTag.end : text.lastIndexOf("<", end - 1) };
}

function toElements(text: string, nodes: readonly ParsedNode[], locate: (parsed: Span) => Span): XmlElement[] {
  const elements: XmlElement[] = [];
  for (const node of nodes) {
    const place = node[METADATA];
    if (!place) continue;
    const { start, end } = locate({ start: place.startIndex, end: place.endIndex });
    if (text[start + 1] === "?") continue;
    const tag = readToken(text, start);
    const children = toElements(text, Object.values(node)[0] ?? [], locate);
    elements.push({ name: tag.name, tag, start, end, content: contentOf(text, tag, end), children });
  }
  return elements;
}

/**
 * The elements in a well-formed stretch of content. Those named in `raw`, or all for `*`, are not looked into: a text
 * with tags in it needs a pass of its own, with exact offsets.
 */
export function elementsIn(text: string, content: Span, raw: readonly string[] = []): XmlElement[] {
  const nodes = parse(text.slice(content.start, content.end), raw.join(" "));
  return toElements(text, nodes, ({ start, end }) => ({ start: content.start + start, end: content.start + end }));
}

/** The same for pieces of `text` that are well-formed once joined. */
export function elementsOf(text: string, pieces: MappedText, raw: readonly string[]): XmlElement[] {
  return toElements(text, parse(pieces.text, raw.join(" ")), (span) => pieces.locate(span, 0));
}
