// Opens a table: the `.strings` and `.stringsdict` files of one name in sibling `.lproj` folders.
import type { SetInput } from "../../engine/input.js";
import type { ProjectFiles } from "../../engine/project.js";
import type { Message } from "../../model/catalog.js";
import type { Workspace } from "../../model/workspace.js";
import { FILE_START, readBytes } from "../../parse/bytes.js";
import type { FileContents } from "../../parse/catalog.js";
import type { Decoded } from "../../parse/decode.js";
import { decodeXml } from "../../parse/xml/file.js";
import { once } from "../../text/memo.js";
import type { FolderPlan, SetPlan } from "../plan.js";
import { isName, isOwnKey, messageOfKey, spellsArguments } from "./keys.js";
import { isInfoPlist } from "./layout/lproj.js";
import { tableProfile } from "./profile.js";
import { decodeStrings, readStrings } from "./strings/read.js";
import { isXml, readPropertyList } from "./stringsdict/read.js";
import { refusedFile, tableFile, type Entry, type TableFile } from "./table-file.js";
import { commonKeys, outgrowsSource } from "./text-keys.js";

/** One locale's files, and the entries that count among them. */
interface Table {
  readonly files: readonly TableFile[];
  readonly entries: ReadonlyMap<string, Entry>;
}

/** A source whose keys equal their texts this often was written by genstrings, and need not list every key. */
const TEXT_KEY_SHARE = 0.25;

export function decodeTable(bytes: Uint8Array): Decoded {
  const decoded = decodeStrings(bytes);
  return decoded.encoding === "windows-1252" && isXml(decoded.text) ? decodeXml(bytes) : decoded;
}

function readFile(workspace: Workspace, path: string): TableFile {
  const bytes = readBytes(workspace, path);
  if (!(bytes instanceof Uint8Array)) return refusedFile(bytes);
  const decoded = decodeTable(bytes);
  const { text } = decoded;
  // A compiled table is sound, but has no text to point at.
  if (text.startsWith("bplist"))
    return tableFile({ file: { path, text: "" }, span: FILE_START, faults: [], complete: false }, []);
  const isPropertyList = isXml(text) || (path.endsWith(".stringsdict") && text.includes("<plist"));
  return isPropertyList ? readPropertyList(path, bytes, decoded) : readStrings(path, decoded);
}

/** `.stringsdict` sorts after `.strings`, and wins key by key. */
function readTable(workspace: Workspace, { paths }: FolderPlan): Table {
  const files = paths.map((path) => readFile(workspace, path));
  if (files.length === 1) return { files, entries: files[0]!.entries };
  const entries = new Map<string, Entry>();
  for (const file of files) file.entries.forEach((entry, key) => entries.set(key, entry));
  return { files, entries };
}

function contentsOf({ files, entries }: Table, messagesOf: (entry: Entry) => readonly Message[]): FileContents[] {
  return files.map(({ contents, entries: own }) => {
    const messages: Message[] = [];
    const faults = [...contents.faults];
    own.forEach((entry, key) => {
      if (entries.get(key) !== entry) return;
      for (const message of messagesOf(entry)) messages.push(message);
      for (const fault of entry.faults) faults.push(fault);
    });
    return { ...contents, messages, faults };
  });
}

/** Gives a translation's entry its key as its source, where the source table lacks it and the key is a text. */
function withKeysAsSource(
  table: Table,
  source: Table,
  sourceUsesTexts: () => boolean,
): (entry: Entry) => readonly Message[] {
  const keysAreTexts = once(() => {
    const unlisted = [...table.entries.keys()].filter((key) => !source.entries.has(key) && !isName(key));
    return unlisted.length * 2 > table.entries.size || sourceUsesTexts();
  });
  return ({ keyForm, messages }) => {
    const key = keyForm.text;
    if (source.entries.has(key) || messages.length === 0) return messages;
    const { file, span, kind, formatted } = messages[0]!;
    const isText =
      spellsArguments(key) || (kind === "string" && !isName(key) && !isInfoPlist(file.path) && keysAreTexts());
    if (!isText) return messages;
    const original = messageOfKey(keyForm, { file, span, formatted });
    return messages.map((message) => ({ ...message, original }));
  };
}

export function openTable({ folders, sourceLocale }: SetPlan, { workspace }: ProjectFiles): SetInput {
  const sourceFolder = folders.find(({ folder }) => folder.role === "source");
  const source = once((): Table =>
    sourceFolder ? readTable(workspace, sourceFolder) : { files: [], entries: new Map() },
  );
  const sourceUsesTexts = once(() => {
    const entries = [...source().entries.values()];
    return entries.filter(({ messages }) => messages.some(isOwnKey)).length >= entries.length * TEXT_KEY_SHARE;
  });
  const read = (plan: FolderPlan): FileContents[] => {
    const table = plan === sourceFolder ? source() : readTable(workspace, plan);
    // A source that cannot be read may well have the key.
    const isHeldToKeys =
      plan.folder.role === "translation" && source().files.every(({ contents }) => contents.complete);
    return contentsOf(
      table,
      isHeldToKeys ? withKeysAsSource(table, source(), sourceUsesTexts) : ({ messages }) => messages,
    );
  };
  function* translations(): Generator<Message[]> {
    for (const plan of folders)
      if (plan.folder.role === "translation") yield read(plan).flatMap(({ messages }) => messages);
  }
  const unlisted = once(() => commonKeys(translations()));
  return {
    runtime: "apple",
    profile: tableProfile,
    sourceLocale,
    folders: folders.map((plan) => ({ ...plan, read: () => read(plan) })),
    unlisted: (catalog) => (outgrowsSource(catalog) ? unlisted() : []),
  };
}
