import * as cardinals from "make-plural/cardinals";
import * as ordinals from "make-plural/ordinals";
import { PLURAL_CATEGORIES, type PluralCategory, type PluralRules } from "../model/locale.js";
import { memoize } from "../text/memo.js";
import { groupBy } from "../text/order.js";

// make-plural carries its own CLDR data, so results do not move with the Node version or the browser, as Intl's do.
// Its version is pinned to CLDR 48, since a later release asks for forms that no device selects yet.
type Selector = (count: number) => PluralCategory;

// CLDR's rules look at the last two or three digits and at round thousands and millions, so these meet every category.
const SAMPLES = [...Array.from({ length: 202 }, (_, count) => count), 800, 1000, 100_000, 1_000_000, 2_000_000];

const rulesOf = memoize((select: Selector): PluralRules => {
  const groups = groupBy(SAMPLES, (count) => select(count));
  return new Map(PLURAL_CATEGORIES.flatMap((name) => (groups.has(name) ? [[name, groups.get(name)!]] : [])));
});

export function pluralRules(kind: "cardinal" | "ordinal", language: string, region?: string): PluralRules | undefined {
  const table = (kind === "cardinal" ? cardinals : ordinals) as unknown as Record<string, Selector | undefined>;
  const select = table[`${language}_${region}`] ?? (language === "und" ? undefined : table[language]);
  return select && rulesOf(select);
}

/** Lyricist's own rule: `zero`, `one` and `two` mean exactly that number, and `other` takes the rest. */
export function exactNumberRules(): PluralRules {
  return rulesOf(selectExactly);
}

function selectExactly(count: number): PluralCategory {
  return PLURAL_CATEGORIES[count < 3 ? count : 5]!;
}

/** The numbers that show a plural's branch, given the selectors that it has. `other` stands in for absent ones. */
export function numbersShowing(selector: string, selectors: readonly string[], rules: PluralRules): readonly number[] {
  if (selector.startsWith("=")) return [Number(selector.slice(1))];
  const numbers = [...rules]
    .filter(([category]) => category === selector || (selector === "other" && !selectors.includes(category)))
    .flatMap(([, members]) => members);
  const exact = selectors.filter((name) => name.startsWith("=")).map((name) => Number(name.slice(1)));
  return numbers.filter((count) => !exact.includes(count)).sort((left, right) => left - right);
}
