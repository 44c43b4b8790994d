import type { Form, Message, ReadFault } from "../../model/catalog.js";
import { unreadable, type FileContents } from "../../parse/catalog.js";
import { lineRemoval } from "../../text/edits.js";
import { quote } from "../../text/wording.js";

/** All that one key of a file holds. */
export interface Entry {
  /** The key as a text, since it is often the source text too. */
  readonly keyForm: Form;
  /** The default one first, then one for each further device or variable. */
  readonly messages: readonly Message[];
  readonly faults: readonly ReadFault[];
}

/** A `.strings` or `.stringsdict` file. Its messages are still in `entries`, since the table decides which count. */
export interface TableFile {
  readonly contents: FileContents;
  readonly entries: ReadonlyMap<string, Entry>;
}

export function refusedFile(fault: ReadFault): TableFile {
  return { contents: unreadable(fault), entries: new Map() };
}

const textsOf = ({ messages }: Entry): string =>
  messages.flatMap(({ forms }) => forms.map(({ text }) => text)).join("\n");

function repeatFault(earlier: Entry, later: Entry): ReadFault[] {
  const [message] = earlier.messages;
  if (!message) return [];
  const { file, key, keySpan, span } = message;
  const isSame = textsOf(earlier) === textsOf(later);
  const fault: ReadFault = {
    kind: "duplicate-key",
    file,
    message,
    span: keySpan,
    subject: "",
    severity: isSame ? "info" : "warning",
    problem: `${quote(key)} is defined again further down, with ${isSame ? "the same" : "another"} text.`,
    consequence: isSame ? "A change to this one would have no effect." : "Readers only see the last one.",
    remedy: "Keep one of them.",
    fix: { description: "Remove the entry", safe: false, edits: [lineRemoval(file.text, span)] },
  };
  return [fault];
}

/** Keeps the last entry of each key, as the app does. */
export function tableFile(
  contents: Pick<FileContents, "file" | "span" | "faults" | "complete">,
  all: readonly Entry[],
): TableFile {
  const entries = new Map<string, Entry>();
  const faults = [...contents.faults];
  for (const entry of all) {
    const earlier = entries.get(entry.keyForm.text);
    if (earlier) faults.push(...repeatFault(earlier, entry));
    entries.set(entry.keyForm.text, entry);
  }
  return { contents: { ...contents, faults, messages: [], ignores: [] }, entries };
}
