export const PLURAL_CATEGORIES = ["zero", "one", "two", "few", "many", "other"] as const;

export type PluralCategory = (typeof PLURAL_CATEGORIES)[number];

/** For each category that whole numbers select, a rising sample of those numbers. */
export type PluralRules = ReadonlyMap<PluralCategory, readonly number[]>;

export interface Locale {
  /** BCP 47, with today's language codes: `values-iw` is `he`. */
  readonly tag: string;
  readonly language: string;
  /** The script that the tag names or, failing that, the one that the language is usually written in. */
  readonly script: string | undefined;
  readonly region: string | undefined;
  /** Undefined for a language that CLDR has no plural rules for. */
  readonly cardinals: PluralRules | undefined;
  readonly ordinals: PluralRules | undefined;
}

export function isPluralCategory(word: string | undefined): word is PluralCategory {
  return PLURAL_CATEGORIES.includes(word as PluralCategory);
}
