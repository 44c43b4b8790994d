import type { Message, ReadFault, SourceFile } from "../../../model/catalog.js";
import { FILE_START, limitFault } from "../../../parse/bytes.js";
import { readComments } from "../../../parse/comments.js";
import { decode, decodeText, type Decoded } from "../../../parse/decode.js";
import { messageOf } from "../../../parse/entries.js";
import { invalidBytesFault } from "../../../parse/file-faults.js";
import { isInfoPlist } from "../layout/lproj.js";
import { PastLimit } from "../limits.js";
import { refusedFile, tableFile, type Entry, type TableFile } from "../table-file.js";
import { formOf } from "./escapes.js";
import { escapeFaults, haltFault, UNPARSED } from "./faults.js";
import { parseStrings, type Pair } from "./parse.js";

const GUESSED_ENCODING = {
  consequence: "Xcode guesses the encoding unless the project declares it, so readers may see garbled letters.",
  severity: "warning",
} as const;

/** Bytes that are no UTF-8 are read as Windows-1252, so that the entries can still be checked. */
export function decodeStrings(bytes: Uint8Array): Decoded {
  const decoded = decodeText(bytes);
  const { encoding, bom, invalidAt, text } = decoded;
  // A file with sound sequences beside the invalid ones is damaged UTF-8.
  if (invalidAt === undefined || encoding !== "utf-8" || bom > 0 || /[^\0-\x7f\ufffd]{2}/.test(text)) return decoded;
  return decode(bytes, "windows-1252", 0);
}

function entryOf(file: SourceFile, { start, end, key, value, comments }: Pair, formatted: boolean): Entry | undefined {
  if (!value) return undefined;
  const keyForm = formOf(file, key);
  const message: Message = messageOf({
    key: keyForm.text,
    file,
    span: { start, end },
    keySpan: keyForm.span,
    forms: [formOf(file, value)],
    formatted,
    ...(comments.length > 0 && readComments(comments)),
  });
  return { keyForm, messages: [message], faults: escapeFaults(message) };
}

function encodingFault(file: SourceFile, decoded: Decoded): ReadFault | undefined {
  if (decoded.encoding !== "windows-1252") return invalidBytesFault(file, decoded, GUESSED_ENCODING);
  const invalidAt = file.text.search(/[^\0-\x7f]/);
  return invalidBytesFault(file, { ...decoded, encoding: "utf-8", invalidAt }, GUESSED_ENCODING);
}

function readPairs(file: SourceFile, decoded: Decoded): TableFile {
  const { pairs, halt } = parseStrings(file.text);
  const ending = halt && haltFault(file, halt);
  if (ending && halt.wanted !== "later key") return refusedFile(ending.fault);
  const formatted = !isInfoPlist(file.path);
  const entries = pairs.map((pair) => entryOf(file, pair, formatted)).filter((entry) => entry !== undefined);
  const faults = [encodingFault(file, decoded), ending?.fault].filter((fault) => fault !== undefined);
  return tableFile({ file, span: FILE_START, faults, complete: !ending?.losesEntries }, entries);
}

export function readStrings(path: string, decoded: Decoded): TableFile {
  const file = { path, text: decoded.text };
  if (decoded.encoding === "utf-32") return refusedFile(invalidBytesFault(file, decoded, UNPARSED)!);
  try {
    return readPairs(file, decoded);
  } catch (error) {
    if (error instanceof PastLimit) return refusedFile(limitFault(file, FILE_START, error.message));
    throw error;
  }
}
