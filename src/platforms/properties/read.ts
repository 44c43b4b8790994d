import type { Folder, Message, ReadFault, SourceFile } from "../../model/catalog.js";
import { MAX_ENTRIES } from "../../model/limits.js";
import { FILE_START, limitFault, tooMany } from "../../parse/bytes.js";
import { unreadable, type FileContents } from "../../parse/catalog.js";
import { readComments } from "../../parse/comments.js";
import { messageOf } from "../../parse/entries.js";
import { conflictFault } from "../../parse/file-faults.js";
import { baseName } from "../../text/paths.js";
import { quote } from "../../text/wording.js";
import { decodeBundle, encodingFault, refusalOf } from "./encoding.js";
import { ValueForm } from "./form.js";
import { escapeFault, isStrandedLine, strandedLineFault } from "./line-faults.js";
import { entriesIn, unescape, type Entry } from "./lines.js";
import { correctedSuffix, EXTENSION } from "./names.js";

/** A file with more broken lines than this is no bundle at all. */
const MAX_FAULTS = 200;

function nameFault(file: SourceFile, { name, role }: Folder): ReadFault | undefined {
  const corrected = role === "translation" && file.path.endsWith(`_${name}${EXTENSION}`) && correctedSuffix(name);
  if (!corrected) return undefined;
  return {
    kind: "unreachable-locale",
    severity: "warning",
    file,
    span: FILE_START,
    problem: `ResourceBundle looks for the suffix ${quote(corrected)}, and not for ${quote(name)}.`,
    consequence: "Unless the app loads the file by other means, readers never see it.",
    remedy: `Rename it to ${quote(baseName(file.path).slice(0, -(name + EXTENSION).length) + corrected + EXTENSION)}.`,
  };
}

function messageFor(file: SourceFile, entry: Entry): Message {
  const { key, value, comments } = entry;
  return messageOf({
    key: unescape(file.text.slice(key.start, key.end)),
    file,
    span: entry,
    keySpan: key,
    forms: [new ValueForm(file, value)],
    ...(comments.length > 0 && readComments(comments)),
  });
}

function readEntries(file: SourceFile, entries: readonly Entry[]): { messages: Message[]; faults: ReadFault[] } {
  const usesSeparators = entries.filter(({ hasSeparator }) => hasSeparator).length * 2 >= entries.length;
  const messages: Message[] = [];
  const faults: ReadFault[] = [];
  let above: Entry | undefined;
  let isAboveStranded = false;
  for (const entry of entries) {
    const isStranded: boolean = usesSeparators && above !== undefined && isStrandedLine(file.text, entry, above);
    const message = messageFor(file, entry);
    const fault = escapeFault(message);
    if (fault) faults.push(fault);
    if (!isStranded) messages.push(message);
    else if (!isAboveStranded) faults.push(strandedLineFault(messages.at(-1)!, entry));
    // The further lines of one text are one fault.
    above = isStranded ? { ...entry, hasSeparator: true } : entry;
    isAboveStranded = isStranded;
  }
  return { messages, faults: faults.slice(0, MAX_FAULTS) };
}

export function readBundle(path: string, bytes: Uint8Array, folder: Folder): FileContents {
  const decoded = decodeBundle(bytes);
  const file = { path, text: decoded.text };
  const conflict = { consequence: "Java takes the marks for keys, and readers get the texts of the second side." };
  const refusal = refusalOf(file, bytes, decoded) ?? (file.text.includes("<<<<<<<") && conflictFault(file, conflict));
  if (refusal) return unreadable(refusal);
  const entries = entriesIn(file.text);
  if (entries.length > MAX_ENTRIES) return unreadable(limitFault(file, FILE_START, tooMany("entries")));
  const { messages, faults } = readEntries(file, entries);
  const ofFile = [nameFault(file, folder), encodingFault(file, decoded)].filter((fault) => fault !== undefined);
  return { file, span: FILE_START, messages, faults: [...ofFile, ...faults], complete: true, ignores: [] };
}
