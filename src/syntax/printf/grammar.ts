import type { ValueType } from "../../model/template.js";

/** A specifier's parts as written. An absent one is empty. */
export interface Parts {
  readonly index: number | undefined;
  readonly name: string | undefined;
  readonly flags: string;
  readonly width: string;
  /** With its dot. */
  readonly precision: string;
  /** C's `l`, `ll`, `z` and so on. */
  readonly length: string;
  /** Mostly one letter or `%`. Empty when the grammar does not match. */
  readonly conversion: string;
}

/** Which specifiers a formatter knows. */
export interface Grammar {
  /** Sticky. Its seven groups are the fields of `Parts`, in their order; `()` stands for one that the grammar lacks. */
  readonly pattern: RegExp;
  /** What each conversion takes. A longer one that is not listed goes by its first character. */
  readonly types: ReadonlyMap<string, ValueType>;
  /** The conversions that take no argument. */
  readonly literals: string;
  /** The conversions for text and for a whole number that nearly all strings use, and then any other common ones. */
  readonly everyday: readonly [text: string, integer: string, ...others: string[]];
  /** False where `%1$s` is not allowed. */
  readonly hasPositions: boolean;
  /** True where a name in brackets only labels a specifier that goes by position. */
  readonly namesAreLabels?: boolean;
  /** True where any flag goes with any conversion, so that a sign before a word is far more often valid by chance. */
  readonly takesAnyFlag: boolean;
  /** Why the formatter refuses a specifier whatever the arguments are: the exception's name, where it throws one. */
  refusal(parts: Parts): string | undefined;
  /** One spelling for the conversions that do the same, such as `d` for `i`. Default: the conversion. */
  meaning?(parts: Parts): string;
}

export function typesOf(letters: Partial<Record<ValueType, string>>): ReadonlyMap<string, ValueType> {
  return new Map(
    Object.entries(letters).flatMap(([type, all]) => [...all].map((letter) => [letter, type as ValueType] as const)),
  );
}

/** Whether the grammar did not match, or the specifier is `%0$s`, or something stands between the signs of `%%`. */
export function isMisshapen({ index, name = "", flags, width, precision, length, conversion }: Parts): boolean {
  if (conversion !== "%") return conversion === "" || index === 0;
  return index !== undefined || name + flags + width + precision + length !== "";
}
