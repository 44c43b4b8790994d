import type { Markup, Tag } from "../../src/rule-api.js";
import { memoizeWeakly } from "../../src/rule-kit.js";

const SYNONYMS = new Map(Object.entries({ strong: "b", em: "i", cite: "i", dfn: "i", del: "s", strike: "s" }));

/** One name for all the spellings that look the same on screen. */
export function styleOf({ name }: { readonly name: string }): string {
  const lower = name.toLowerCase();
  return SYNONYMS.get(lower) ?? lower;
}

export function tagsNamed({ tags }: Markup, name: string): Tag[] {
  return tags.filter((tag) => tag.name.toLowerCase() === name);
}

const stylesIn = memoizeWeakly(({ tags }: Markup): ReadonlySet<string> => new Set(tags.map(styleOf)));

/** The tags whose name the source never uses, in any form. */
export function unknownTags(markup: Markup, source: Markup): Tag[] {
  const known = stylesIn(source);
  return markup.tags.filter((tag) => !known.has(styleOf(tag)));
}

export const STANDARD_TAG =
  /^(a|annotation|b|big|blockquote|br|code|div|font|h[1-6]|hr|i|img|li|marquee|ol|p|pre|s|small|span|sub|sup|tt|u|ul)$/;

/** Whether some tag is so damaged or misspelt that it accounts for one which seems lost. */
export function hasWreckedTag(markup: Markup, source: Markup): boolean {
  return (
    markup.strays.length > source.strays.length ||
    unknownTags(markup, source).some((tag) => !STANDARD_TAG.test(styleOf(tag)))
  );
}
