import type { Finding } from "../model/finding.js";

/** A source string that a locale shows untranslated. */
export interface Untranslated {
  /** The file that lacks it or, where the locale has no file yet, the source's. */
  readonly file: string;
  readonly key: string;
  readonly source: string;
}

export interface LocaleStatus {
  /** BCP 47. */
  readonly locale: string;
  /** How many strings, plurals and arrays there are to translate, and how many of them are done. */
  readonly total: number;
  readonly translated: number;
  /** False when a file cannot be read, so that its strings are in neither count. */
  readonly complete: boolean;
  readonly errors: number;
  readonly warnings: number;
  /** These two list what is left to do, when locales were asked for. */
  readonly missing?: readonly Untranslated[];
  readonly findings?: readonly Finding[];
}

export interface Status {
  readonly version: 1;
  readonly locales: readonly LocaleStatus[];
  /** What belongs to no translation: the source strings, and folders or columns that name no locale. */
  readonly other: { readonly errors: number; readonly warnings: number };
}

export function formatStatusJson(status: Status): string {
  return `${JSON.stringify(status, undefined, 2)}\n`;
}
