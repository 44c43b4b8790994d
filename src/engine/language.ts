import { parentFolders } from "../locale/folders.js";
import { localeOf, readAlike } from "../locale/locale.js";
import type { Catalog, Folder, Message, MessageKind } from "../model/catalog.js";
import { buildCatalog } from "../parse/catalog.js";
import { memoize, once } from "../text/memo.js";
import type { FolderInput, SetInput } from "./input.js";
import type { Source } from "./source.js";

/** What a device sees when its locale is that of one folder. */
export interface View {
  readonly catalog: Catalog;
  /** The source messages that it should translate. */
  readonly wanted: () => readonly Message[];
  /** Undefined where the question has no answer: a file is unreadable, or the folder is no full translation. */
  readonly missing: () => readonly Message[] | undefined;
  readonly fallbacks: () => readonly Catalog[];
  readonly catalogOf: (folder: Folder) => Catalog | undefined;
  readonly resolve: (kind: MessageKind, key: string) => Message | undefined;
}

const isNoString = ({ kind }: Message): boolean => kind !== "string";

/** A key that changed its type is a fault of its own, and not also missing. One of its two types is no string. */
function retypedKeys(absent: readonly Message[], catalog: Catalog, source: Source): Set<string> {
  const keys = new Set<string>();
  for (const { kind, key } of catalog.messages.filter(isNoString)) if (!source.find(kind, key)) keys.add(key);
  for (const { key } of absent.filter(isNoString))
    if (catalog.find("string", key) && !source.find("string", key)) keys.add(key);
  return keys;
}

/** What a file that holds its own source has to translate. */
function ownOriginals({ messages, unshipped }: Catalog): Message[] {
  return [...messages, ...unshipped].flatMap(({ original, state }) =>
    original && state !== "obsolete" ? original : [],
  );
}

/** Gives the views of one language's folders, which share their catalogs. Drop it to free them. */
export function languageViews(input: SetInput, source: Source): (folder: FolderInput) => View | undefined {
  const { profile } = input;
  const catalogOf = memoize((folderInput: FolderInput): Catalog | undefined => {
    const { folder } = folderInput;
    if (folder.role === "source" || folder.role === "variant") return source.catalogOf(folderInput);
    const files = folderInput.read();
    return files.length > 0
      ? buildCatalog(folder, folder.tag === undefined ? undefined : localeOf(folder.tag), files, profile)
      : undefined;
  });

  const catalogOfFolder = (wanted: Folder): Catalog | undefined => {
    const found = input.folders.find(({ folder }) => folder === wanted);
    return found && catalogOf(found);
  };

  return (own) => {
    const catalog = catalogOf(own);
    if (!catalog) return undefined;
    const { folder } = own;
    const chain = once(() => {
      const others = [...input.folders, ...(input.inherited ?? [])].filter((other) => other !== own);
      const folders = others.map((other) => other.folder);
      const related = (profile.fallbacks ?? parentFolders)(folder, folders);
      return [catalog, ...related.flatMap((other) => catalogOf(others[folders.indexOf(other)]!) ?? [])];
    });
    const fallbacks = once(() => chain().slice(1));
    const offered = once(() => {
      const unlisted = input.unlisted?.(catalog);
      if (unlisted) return [...source.translatable(), ...unlisted];
      return source.hasFolder ? source.translatable() : ownOriginals(catalog);
    });
    const wanted = once(() => offered().filter(source.needsTranslation));
    const missing = once(() => {
      if (folder.role !== "translation" || !folder.tag || folder.conditional || !catalog.complete) return undefined;
      if (profile.holdsStrings?.(catalog) === false) return undefined;
      if (!(profile.expectsKeys?.(catalog, source) ?? !readAlike(folder.tag, source.sourceLocale.tag))) return [];
      const absent = offered().filter((message) => !catalog.counterpartOf(message) && source.needsTranslation(message));
      if (absent.length === 0) return absent;
      if (!chain().every(({ complete }) => complete)) return undefined;
      const retyped = profile.separatesKinds ? retypedKeys(absent, catalog, source) : new Set();
      if (fallbacks().length === 0 && retyped.size === 0) return absent;
      return absent.filter((one) => !retyped.has(one.key) && !fallbacks().some((other) => other.counterpartOf(one)));
    });
    const resolve: View["resolve"] = (kind, key) =>
      chain()
        .map((one) => one.find(kind, key))
        .find(Boolean) ?? source.find(kind, key);
    return { catalog, wanted, missing, fallbacks, resolve, catalogOf: catalogOfFolder };
  };
}
