import * as cardinals from "make-plural/cardinals";
import * as ordinals from "make-plural/ordinals";
import { PLURAL_CATEGORIES, type PluralCategory, type PluralRules, type PluralScheme } from "../model/locale.js";
import { memoize, memoizeWeakly } from "../text/memo.js";
import { groupBy, inOrder } from "../text/order.js";

// make-plural carries its own CLDR data, so results do not move with the Node version or the browser, as Intl's do.
// Its version is pinned to CLDR 48, since a later release asks for forms that no device selects yet.
type Selector = (count: number) => PluralCategory;

// CLDR's rules look at the last two or three digits and at round thousands and millions, so these meet every category.
export const SAMPLE_COUNTS = [
  ...Array.from({ length: 202 }, (_, count) => count),
  800,
  1000,
  100_000,
  1_000_000,
  2_000_000,
];

const rulesOf = memoize((select: Selector): PluralRules => {
  const groups = groupBy(SAMPLE_COUNTS, (count) => select(count));
  return new Map(PLURAL_CATEGORIES.flatMap((name) => (groups.has(name) ? [[name, groups.get(name)!]] : [])));
});

export function pluralRules(kind: "cardinal" | "ordinal", language: string, region?: string): PluralRules | undefined {
  const table = (kind === "cardinal" ? cardinals : ordinals) as unknown as Record<string, Selector | undefined>;
  const select = table[`${language}_${region}`] ?? (language === "und" ? undefined : table[language]);
  return select && rulesOf(select);
}

/** Rules for any language: `zero`, `one` and `two` mean exactly that number, and `other` takes the rest. */
export function exactNumberRules(): PluralRules {
  return rulesOf(selectExactly);
}

function selectExactly(count: number): PluralCategory {
  return PLURAL_CATEGORIES[count < 3 ? count : 5]!;
}

/** The usual scheme: CLDR's categories, with `other` for any that is absent. */
export function cldrScheme(forms: PluralRules | undefined): PluralScheme {
  return { forms, catchAll: "other" };
}

/** The scheme of forms that go by position. `select` gives a count's index. */
export function indexScheme(select: (count: number) => number): PluralScheme {
  const groups = [...groupBy(SAMPLE_COUNTS, select)].sort(([left], [right]) => left - right);
  return { forms: new Map(groups.map(([index, counts]) => [String(index), counts])), byIndex: true };
}

/** The one number that a selector such as `=1` stands for. */
export function exactNumberOf(selector: string, { exact }: PluralScheme): number | undefined {
  return selector.startsWith("=") ? Number(selector.slice(1)) : exact?.get(selector);
}

// A language's plurals nearly all have the same few selectors.
const knownNumbers = memoizeWeakly((_scheme: PluralScheme) => new Map<string, readonly number[]>());

/** The numbers that show a plural's branch, given the selectors that it has. */
export function numbersShowing(
  selector: string,
  selectors: readonly string[],
  scheme: PluralScheme,
): readonly number[] {
  const known = knownNumbers(scheme);
  const question = `${selector}\0${selectors.join("\0")}`;
  let numbers = known.get(question);
  if (!numbers) known.set(question, (numbers = findNumbers(selector, selectors, scheme)));
  return numbers;
}

function findNumbers(selector: string, selectors: readonly string[], scheme: PluralScheme): number[] {
  const { forms = exactNumberRules(), catchAll } = scheme;
  const own = exactNumberOf(selector, scheme);
  const taken = selectors.map((name) => exactNumberOf(name, scheme));
  const groups = [...forms]
    .filter(([name]) => name === selector || (selector === catchAll && !selectors.includes(name)))
    .map(([, members]) => members.filter((count) => !taken.includes(count)));
  return inOrder((own === undefined ? [] : [own]).concat(...groups), (count) => count);
}
