// What `stringproof page` embeds. A page carries its own reader, so this shape can change from release to release.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import type { Config, Level } from "../config/config.js";
import type { Folder, Message, MessageKind, Runtime } from "../model/catalog.js";

/** Stands for the config's folder, so that a page tells nothing of the machine that made it. */
export const PROJECT_ROOT = "/project";

export const DATA_ELEMENT_ID = "project-data";

export type Name = readonly [kind: MessageKind, key: string, product?: string];

/** A source file in full, or the outline of a translation. */
export type EmbeddedFile = EmbeddedSource | Outline;

export interface EmbeddedSource {
  readonly path: string;
  /** In base64. */
  readonly bytes: string;
}

/** Which keys a translated file has. That is all that the verdict on another file depends on. */
export interface Outline {
  readonly path: string;
  /** A `1` or a `0` for each of its set's `names`. */
  readonly holds: string;
  /** False when the file cannot be read. */
  readonly complete: boolean;
  /** Lets the page recognise a copy of the file, and so its language. */
  readonly fingerprint: readonly number[];
}

export interface EmbeddedFolder {
  readonly folder: Folder;
  readonly files: readonly EmbeddedFile[];
}

/** What the project's lint.xml says of one rule. */
export interface LintLevel {
  readonly rule: string;
  readonly level: Level | undefined;
  readonly ignoredFiles: readonly string[];
  readonly ignoredKeys: readonly string[];
}

export interface EmbeddedSet {
  readonly root: string;
  readonly runtime: Runtime;
  readonly config: Config;
  readonly lintLevels: readonly LintLevel[];
  readonly names: readonly Name[];
  readonly folders: readonly EmbeddedFolder[];
  readonly inherited: readonly EmbeddedFolder[];
  readonly siblings: readonly EmbeddedFolder[];
  /** The advice in `values-qq`, by key. */
  readonly notes: readonly (readonly [key: string, note: string])[];
}

export interface PageData {
  readonly version: string;
  /** The project's name; absent from a page made without one. */
  readonly project?: string | undefined;
  /** The config for the files that belong to no embedded set. */
  readonly config: Config;
  /** True when the project has plugins, whose rules the page cannot run. */
  readonly lacksPlugins: boolean;
  readonly sets: readonly EmbeddedSet[];
  /** Where the project's sheets are, which the config's overrides may go by. */
  readonly sheets: readonly string[];
}

const FINGERPRINT_SIZE = 16;

export function toBase64(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true));
}

export function fromBase64(text: string): Uint8Array {
  return strToU8(atob(text), true);
}

/** Base64 has no `<`, so nothing in the project's strings can end the element that holds it. */
export function packData(data: PageData): string {
  return toBase64(deflateSync(strToU8(JSON.stringify(data))));
}

export function unpackData(packed: string): PageData {
  return JSON.parse(strFromU8(inflateSync(fromBase64(packed)))) as PageData;
}

export function idOf({ kind, key, product }: Pick<Message, "kind" | "key" | "product">): string {
  return `${kind} ${key} ${product ?? ""}`;
}

/** FNV-1a. */
function hashOf({ key, forms }: Message): number {
  const text = key + (forms.at(-1)?.text ?? "");
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 4;
}

export function hashesOf(messages: readonly Message[]): Set<number> {
  return new Set(messages.map(hashOf));
}

/** A sample of a file's texts, most of which survive a round of editing. */
export function fingerprintOf(messages: readonly Message[]): number[] {
  return [...Uint32Array.from(hashesOf(messages)).sort().subarray(0, FINGERPRINT_SIZE)];
}
