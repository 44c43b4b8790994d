// What a set's locales have translated, as far as its fullest ones show. Reading them all would slow a hook down.
import type { FolderInput } from "../../../engine/input.js";
import type { Message, SourceFile } from "../../../model/catalog.js";
import type { ResourceSet } from "../../../model/rule.js";
import type { Workspace } from "../../../model/workspace.js";
import { sizeOrZero } from "../../../parse/bytes.js";
import { memoize, memoizeWeakly, once } from "../../../text/memo.js";
import { groupBy } from "../../../text/order.js";
import { baseName } from "../../../text/paths.js";
import { readText } from "../../shared/manifests.js";
import type { Surroundings } from "./surroundings.js";

const SAMPLED_LOCALES = 4;
const ELEMENTS = { string: "(?:string|item)", plural: "plurals?", array: "(?:string-)?array" };
const ALWAYS_FOR_READERS = /^(strings|plurals)\.xml$/;

const translationsIn = (folders: readonly FolderInput[]): FolderInput[] =>
  folders.filter(({ folder }) => folder.role === "translation");

const sizesIn = memoizeWeakly((workspace: Workspace) => memoize((path: string) => sizeOrZero(workspace, path)));

export function fullestLocales(workspace: Workspace, folders: readonly FolderInput[]): FolderInput[] {
  const sizeOf = memoize(({ paths }: FolderInput) => paths.reduce((sum, path) => sum + sizesIn(workspace)(path), 0));
  return translationsIn(folders)
    .sort((left, right) => sizeOf(right) - sizeOf(left))
    .slice(0, SAMPLED_LOCALES);
}

/** Gives a quick test of whether a folder has any of some messages. It searches the text, and parses nothing. */
export function keySearch(workspace: Workspace): (folder: FolderInput, messages: readonly Message[]) => boolean {
  const textOf = memoize((path: string) => readText(workspace, path));
  const patternOf = memoize((messages: readonly Message[]) => {
    const entries = [...groupBy(messages, ({ kind }) => kind)].map(([kind, alike]) => {
      const keys = alike.map(({ key }) => key.replace(/[^\p{L}\p{N}_]/gu, "."));
      return `<${ELEMENTS[kind]}\\s[^<>]*?name ?= ?["'](?:${keys.join("|")})["']`;
    });
    return new RegExp(entries.join("|"));
  });
  return ({ paths }, messages) => paths.some((path) => patternOf(messages).test(textOf(path)));
}

/** Gives a test for the source files of which no locale has any key. Those hold settings, and no text for readers. */
export function untranslatedFileTest(
  { workspace, folders }: Surroundings,
  set: ResourceSet,
): (file: SourceFile) => boolean {
  const fileNames = once(() => new Set(translationsIn(folders).flatMap(({ paths }) => paths.map(baseName))));
  const locales = once(() => fullestLocales(workspace, folders));
  const has = keySearch(workspace);
  const hasAny = (messages: readonly Message[]): boolean => locales().some((folder) => has(folder, messages));
  // In an app that nobody has begun to translate, every file would pass for one of settings.
  const isBegun = once(() => fileNames().has("strings.xml") || hasAny(set.messages));
  return memoize((file) => {
    const name = baseName(file.path);
    if (ALWAYS_FOR_READERS.test(name) || fileNames().has(name)) return false;
    return !hasAny(set.messages.filter((message) => message.file === file)) && isBegun();
  });
}
