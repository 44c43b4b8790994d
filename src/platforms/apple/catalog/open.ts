// Opens a String Catalog, which holds every language in one JSON file.
import type { FolderInput, SetInput } from "../../../engine/input.js";
import type { ProjectFiles } from "../../../engine/project.js";
import { sourceFolder, translationFolder } from "../../../locale/folders.js";
import { normalizeTag } from "../../../locale/locale.js";
import type { Message, ReadFault, SourceFile } from "../../../model/catalog.js";
import type { Span } from "../../../model/problem.js";
import { FILE_START, limitFault, readBytes } from "../../../parse/bytes.js";
import { unreadable, type FileContents } from "../../../parse/catalog.js";
import { readComments } from "../../../parse/comments.js";
import { readJsonFile } from "../../../parse/json/file.js";
import { stringForm } from "../../../parse/json/strings.js";
import type { JsonNode, JsonProperty } from "../../../parse/json/tree.js";
import { extended } from "../../../text/objects.js";
import { countOf, quote } from "../../../text/wording.js";
import { refusedSet } from "../../shared/sets.js";
import { messageOfKey } from "../keys.js";
import { isInfoPlist, modernName } from "../layout/lproj.js";
import { catalogProfile } from "../profile.js";
import { Allowance, MAX_LANGUAGES, PastLimit } from "../limits.js";
import { CATALOG_JSON, member, membersOf, plainAt, valueAt } from "./json.js";
import { LocalizationReader } from "./localization.js";

/** One key with all its languages. */
interface Row {
  readonly property: JsonProperty;
  readonly localizations: JsonNode | undefined;
  readonly shared: Pick<Message, "key" | "file" | "formatted" | "ignores">;
  readonly comment: string | undefined;
}

function rootFault(file: SourceFile, root: JsonNode): ReadFault | undefined {
  const lacking =
    ["sourceLanguage", "version"].find((name) => typeof plainAt(root, name) !== "string") ??
    (valueAt(root, "strings")?.type === "object" ? undefined : "strings");
  if (!lacking) return undefined;
  const remedy = 'Give it `"sourceLanguage" : "en"`, `"strings" : {…}` and `"version" : "1.0"`.';
  const problem = `The catalog has no valid ${quote(lacking)}.`;
  return { kind: "invalid-structure", file, span: FILE_START, problem, remedy, ...CATALOG_JSON.effect };
}

function repeatFault(file: SourceFile, { name, nameSpan }: JsonProperty): ReadFault {
  const problem = `${quote(name)} is also defined earlier in this file.`;
  const explanation = { problem, consequence: "Only the first one is used.", remedy: "Merge the two entries." };
  return { kind: "duplicate-key", severity: "warning", file, key: name, span: nameSpan, ...explanation };
}

/** JSON has no comments, so a suppression is a line of the note for translators. */
function rowOf(file: SourceFile, property: JsonProperty, formatted: boolean): Row {
  const note = plainAt(property.value, "comment");
  const lines = typeof note === "string" ? note.split(/\n(?=\s*stringproof-ignore)/) : [];
  const { comment, ignores } = readComments(lines);
  const localizations = valueAt(property.value, "localizations");
  return { property, localizations, comment, shared: { key: property.name, file, formatted, ignores } };
}

function readSource(
  { property, localizations, shared, comment }: Row,
  language: string,
  reader: LocalizationReader,
): void {
  const { nameSpan, value, start, end } = property;
  const fields = {
    ...shared,
    comment,
    span: { start, end },
    translatable: plainAt(value, "shouldTranslate") !== false,
    // Xcode no longer finds such a key in the code. It still ships, for code that builds its keys.
    unused: plainAt(value, "extractionState") === "stale",
  };
  const count = reader.messages.length;
  const own = valueAt(localizations, language);
  if (own) reader.read(own, extended(fields, { keySpan: nameSpan }));
  if (reader.messages.length === count) {
    const keyNode = { type: "string", value: shared.key, start, end: nameSpan.end + 1 } as const;
    reader.messages.push(messageOfKey(stringForm(shared.file.text, keyNode), fields));
  }
}

function readTranslation({ localizations, shared }: Row, language: string, reader: LocalizationReader): void {
  const own = member(localizations, language);
  if (own)
    reader.read(own.value, extended(shared, { span: { start: own.start, end: own.end }, keySpan: own.nameSpan }));
}

export function openCatalog(path: string, { workspace }: ProjectFiles): SetInput {
  const bytes = readBytes(workspace, path);
  if (!(bytes instanceof Uint8Array)) return refusedSet("apple", catalogProfile, bytes);
  const { file, root, fault } = readJsonFile(path, bytes, CATALOG_JSON);
  const refusal = fault ?? rootFault(file, root);
  if (refusal) return refusedSet("apple", catalogProfile, refusal);

  const rows = new Map<string, Row>();
  const repeats: ReadFault[] = [];
  const sourceLanguage = String(plainAt(root, "sourceLanguage"));
  /** Each language, with the place where it first occurs. */
  const languages = new Map<string, Span>([[sourceLanguage, member(root, "sourceLanguage")!.nameSpan]]);
  const formatted = !isInfoPlist(path);
  for (const property of membersOf(valueAt(root, "strings"))) {
    const row = rowOf(file, property, formatted);
    if (rows.has(property.name)) repeats.push(repeatFault(file, property));
    else rows.set(property.name, row);
    for (const { name, nameSpan } of membersOf(row.localizations))
      if (!languages.has(name)) languages.set(name, nameSpan);
  }

  if (languages.size > MAX_LANGUAGES) {
    const problem = `The catalog has more than the limit of ${countOf(MAX_LANGUAGES, "language")}.`;
    return refusedSet("apple", catalogProfile, limitFault(file, FILE_START, problem));
  }

  const folders = [...languages].map(([language, span]): FolderInput => {
    const isSource = language === sourceLanguage;
    const read = (): FileContents => {
      const reader = new LocalizationReader(new Allowance(file.text.length / languages.size));
      try {
        for (const row of rows.values()) (isSource ? readSource : readTranslation)(row, language, reader);
      } catch (error) {
        if (error instanceof PastLimit) return unreadable(limitFault(file, span, error.message));
        throw error;
      }
      const faults = isSource ? [...repeats, ...reader.faults] : reader.faults;
      return { file, span, messages: reader.messages, faults, complete: true, ignores: [] };
    };
    const folder = isSource ? sourceFolder(language) : translationFolder(language, modernName(language));
    return { folder, paths: [path], read: () => [read()] };
  });
  return { runtime: "apple", profile: catalogProfile, sourceLocale: normalizeTag(modernName(sourceLanguage)), folders };
}
