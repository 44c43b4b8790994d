import type { Form, Guard, SourceFile, Tag } from "../../../model/catalog.js";
import type { Edit, Span } from "../../../model/problem.js";
import type { XmlDocument } from "../../../parse/xml/document.js";
import { attributeValue } from "../../../parse/xml/entities.js";
import { attributeOf } from "../../../parse/xml/tokens.js";
import { bodyFaults, type BodyFault } from "./body-faults.js";
import type { Dialect } from "./dialects.js";
import { flatten, type FlatBody } from "../../../parse/xml/flatten.js";
import { referenceIn } from "./references.js";
import type { Unescaped } from "./unescape.js";

/** One file being read. */
export interface Reading {
  readonly file: SourceFile;
  readonly document: XmlDocument;
  readonly dialect: Dialect;
}

const NONE: readonly never[] = [];
export const NEEDS_DECODING = /[<&\\"'\t\n\r]|^[ @?]| $| {2}/;

class XmlForm implements Form {
  quantity: string | undefined = undefined;
  quantitySpan: Span | undefined = undefined;
  reference: string | undefined = undefined;
  spans: readonly Tag[] = NONE;
  guards: readonly Guard[] = NONE;

  constructor(
    readonly text: string,
    private readonly start: number,
    private readonly end: number,
    private readonly reading: Reading,
    private readonly decoding: (FlatBody & Unescaped) | undefined,
  ) {}

  get span(): Span {
    return this.reading.document.toFile({ start: this.start, end: this.end });
  }

  locate(range: Span): Span {
    return this.reading.document.toFile(this.inDocument(range));
  }

  replace(edit: Edit): Edit | undefined {
    const { file, document, dialect } = this.reading;
    const place = this.inDocument(edit);
    const span = document.toFile(place);
    const raw = document.text.slice(place.start, place.end);
    const inCdata = this.decoding?.cdata.some(({ start, end }) => start <= place.start && place.end <= end);
    const crossesMarkup = (!inCdata && /<|]]>/.test(raw)) || (dialect.compiled && /(?<!\\)"/.test(raw));
    if (crossesMarkup || file.text.slice(span.start, span.end) !== raw) return undefined;
    const escaped = dialect.escape(edit.text);
    return { ...span, text: inCdata ? escaped : escaped.replaceAll("&", "&amp;").replaceAll("<", "&lt;") };
  }

  private inDocument(range: Span): Span {
    const { start, decoding } = this;
    if (!decoding) return { start: start + range.start, end: start + range.end };
    return decoding.flat.locate(decoding.value.locate(range, 0), start);
  }
}

function attachTags(form: XmlForm, { events, tagOffsets }: FlatBody & Unescaped, reading: Reading): void {
  const spans: Tag[] = [];
  const guards: Guard[] = [];
  const open: number[] = [];
  events.forEach(({ token: last }, index) => {
    if (last.type !== "close") open.push(index);
    if (last.type === "open") return;
    const first = open.pop()!;
    const { token, isSpan } = events[first]!;
    const content = { start: tagOffsets[first]!, end: tagOffsets[index]! };
    if (token.name.endsWith(":g")) guards.push({ ...content, id: attributeOf(token, "id")?.raw });
    if (!isSpan || !reading.dialect.compiled) return;
    const attributes = new Map(token.attributes.map((attribute) => [attribute.name, attributeValue(attribute)]));
    const [span, elementEnd] = [reading.document.toFile(token), reading.document.toFile(last).end];
    spans.push({ name: token.name, kind: "span", attributes, span, content, elementEnd });
  });
  form.spans = spans.sort((left, right) => left.span.start - right.span.start);
  form.guards = guards;
}

/** Reads the body of a string or an item, and adds what is wrong with it to `faults`. */
export function readForm(reading: Reading, start: number, end: number, faults: BodyFault[]): XmlForm {
  const raw = reading.document.text.slice(start, end);
  return NEEDS_DECODING.test(raw)
    ? decodeForm(reading, { start, end }, faults)
    : new XmlForm(raw, start, end, reading, undefined);
}

function decodeForm(reading: Reading, body: Span, faults: BodyFault[]): XmlForm {
  const { flat, events, cdata } = flatten(reading.document.text, body);
  const { value, tagOffsets, hitches } = reading.dialect.unescape(flat.text, events);
  const decoding = { flat, events, cdata, value, tagOffsets, hitches };
  const form = new XmlForm(value.text, body.start, body.end, reading, decoding);
  if (events.length > 0) attachTags(form, decoding, reading);
  if (reading.dialect.compiled && form.spans.length === 0) form.reference = referenceIn(flat.text);
  if (hitches.length > 0 || events.length > 2 || form.reference !== undefined) {
    const toFile = (range: Span): Span => reading.document.toFile(flat.locate(range, body.start));
    faults.push(...bodyFaults(form, decoding, toFile, reading.file));
  }
  return form;
}
