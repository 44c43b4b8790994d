import type { Message, ReadFault } from "../../model/catalog.js";
import type { Span } from "../../model/problem.js";
import { detach } from "../../text/lines.js";
import { endOfMatch } from "../xml/tokens.js";
import { readForm, type BodyFault, type Reading } from "./form.js";
import type { Inherited } from "./message.js";
import { nameFault } from "./names.js";

const START_TAG = /<string name="[\w.]+"(?: translatable="false")?>/y;
const NAME_OFFSET = '<string name="'.length;

function validKey(text: string, name: Span, { dialect }: Reading, { keys }: Inherited): string | undefined {
  const written = text.slice(name.start, name.end);
  const pooled = keys.get(written);
  if (pooled !== undefined || nameFault(written, name, dialect)) return pooled;
  const key = detach(written);
  keys.set(key, key);
  return key;
}

/** The fast path for most entries: a `<string>` with nothing but a valid name, and perhaps `translatable="false"`. */
export function readPlainString(
  reading: Reading,
  span: Span,
  inherited: Inherited,
  faults: ReadFault[],
): Message | undefined {
  const { file, document } = reading;
  const { text, toFile } = document;
  const bodyStart = endOfMatch(START_TAG, text, span.start);
  if (bodyStart < 0) return undefined;
  const name = { start: span.start + NAME_OFFSET, end: text.indexOf('"', span.start + NAME_OFFSET) };
  const key = validKey(text, name, reading, inherited);
  const bodyEnd = span.end - "</string>".length;
  if (key === undefined || text[bodyEnd] !== "<" || text[bodyEnd + 1] !== "/") return undefined;
  const found: BodyFault[] = [];
  const message: Message = {
    key,
    kind: "string",
    file,
    span: toFile(span),
    keySpan: toFile(name),
    forms: [readForm(reading, { start: bodyStart, end: bodyEnd }, found)],
    translatable: inherited.translatable && text[name.end + 1] === ">",
    formatted: true,
    product: undefined,
    comment: undefined,
    ignores: inherited.ignores,
  };
  if (found.length > 0) for (const fault of found) faults.push({ ...fault, file, message });
  return message;
}
