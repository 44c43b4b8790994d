import { XMLParser } from "fast-xml-parser";
import type { Span } from "../../model/problem.js";
import { MappedText } from "../../text/mapped-text.js";
import { once } from "../../text/memo.js";

const METADATA = XMLParser.getMetaDataSymbol() as unknown as symbol;

type ParsedNode = Record<symbol, { startIndex: number; endIndex: number } | undefined>;

// The parser finds the entries and leaves them raw: Android's escapes need their own pass, with exact offsets.
const parser = once(
  () =>
    new XMLParser({
      preserveOrder: true,
      captureMetaData: true,
      stopNodes: ["*"],
      processEntities: false,
      parseTagValue: false,
      jPath: false,
    }),
);

function parse(content: string): ParsedNode[] {
  try {
    return parser().parse(content) as ParsedNode[];
  } catch {
    // The parser refuses these three as element names. Only positions matter here, so any name as long will do.
    return parser().parse(content.replace(/(<\/?)[_cp](?=_proto__|onstructor|rototype)/g, "$1x")) as ParsedNode[];
  }
}

/** The content without the `known` elements, and without the blank stretches between them. */
function remainder(text: string, content: Span, known: readonly Span[]): MappedText {
  const rest = new MappedText();
  let from = content.start;
  for (let index = 0; index <= known.length; index++) {
    const to = known[index]?.start ?? content.end;
    if (text.indexOf("<", from) < to) rest.add(text.slice(from, to), from, to);
    from = known[index]?.end ?? to;
  }
  return rest;
}

/** The elements in a well-formed stretch of content. Those in `known` have been found already, and need no parsing. */
export function elementsIn(text: string, content: Span, known: readonly Span[]): Span[] {
  const rest = remainder(text, content, known);
  const elements: Span[] = [];
  let taken = 0;
  for (const node of rest.text === "" ? [] : parse(rest.text)) {
    const place = node[METADATA];
    if (!place || rest.text[place.startIndex + 1] === "?") continue;
    const element = rest.locate({ start: place.startIndex, end: place.endIndex }, 0);
    while (taken < known.length && known[taken]!.start < element.start) elements.push(known[taken++]!);
    elements.push(element);
  }
  return elements.concat(known.slice(taken));
}
