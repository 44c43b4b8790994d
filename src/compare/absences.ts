// Which of the source's values a text may leave out. Plurals make that subtle: "one file" needs no number in German.
import type { PluralScheme } from "../model/locale.js";
import type { Span } from "../model/problem.js";
import type { Argument, Difference, Placeholder, Text } from "../model/template.js";
import { numbersShowing } from "../locale/plurals.js";
import { memoizeWeakly } from "../text/memo.js";
import type { Signature } from "./signature.js";

export interface Language {
  readonly cardinals: PluralScheme;
  /** Few messages need these, so they are worked out on demand. */
  readonly ordinals: () => PluralScheme;
}

const COUNT_NAME = /count|number|^num|^n$|quantity|amount|total/i;

export function demandsEveryKey({ grammar }: Signature): boolean {
  return grammar.syntaxes.some(({ demandsEveryArgument }) => demandsEveryArgument);
}

export function shownIn(placeholders: readonly Placeholder[], within?: Span): Set<Argument> {
  const shown = new Set<Argument>();
  placeholders.forEach(({ argument, start, end, silent, foreign }) => {
    if (!silent && !foreign && (!within || (within.start <= start && end <= within.end))) shown.add(argument);
  });
  return shown;
}

interface Counts {
  /** The arguments of `other` that may be the count. */
  readonly likely: readonly Argument[];
  /** Those that the source's own singular does without. */
  readonly optional: readonly Argument[];
}

const countsOf = memoizeWeakly(({ texts, general, expected }: Signature): Counts => {
  const all = [...shownIn(general.template.placeholders)];
  const singular = texts.find(({ form }) => form.quantity === "one");
  const inSingular = singular && shownIn(singular.template.placeholders);
  const optional = inSingular ? all.filter((argument) => !inSingular.has(argument)) : [];
  const isInteger = (argument: Argument): boolean =>
    expected.get(argument)!.type === "integer" || expected.get(argument)!.conversion === "d";
  const numeric = [all.filter(isInteger), all.filter((one) => COUNT_NAME.test(String(one)))].find(
    (some) => some.length > 0,
  );
  if (numeric) {
    const proven = numeric.filter((argument) => optional.includes(argument));
    return { likely: proven.length > 0 ? proven : numeric, optional };
  }
  // Of several texts, the one that the singular lacks may as well be a second name: "Ann" beside "Ann and Bob".
  const isNameless = all.length > 1 && optional.length > 0;
  return { likely: isNameless ? optional.filter((argument) => argument === 1) : all, optional };
});

/** The CLDR category that a form stands for, even where forms go by position. */
function categoryOf(selector: string, numbers: readonly number[], { byIndex }: PluralScheme): string {
  if (!byIndex) return selector;
  if (numbers.includes(5) || numbers.includes(100)) return "other";
  return numbers.includes(1)
    ? "one"
    : numbers.includes(2) && !numbers.includes(3)
      ? "two"
      : numbers.includes(0)
        ? "zero"
        : "few";
}

/** Nothing, where the form stands for one number and may spell it out. */
export function numberDropped(dropped: Omit<Extract<Difference, { kind: "number-dropped" }>, "kind">): Difference[] {
  return dropped.numbers.length > 1 ? [{ kind: "number-dropped", ...dropped }] : [];
}

/** Of the arguments that a form lacks: its count, and the others that it must not do without. */
function sortAbsent(
  absent: readonly Argument[],
  category: string,
  exactTwin: Text | undefined,
  signature: Signature,
): { count: Argument | undefined; others: Argument[] } {
  const inGeneral = shownIn(signature.general.template.placeholders);
  const { likely, optional } = countsOf(signature);
  const lacking = absent.filter((argument) => inGeneral.has(argument));
  const count = lacking.find((argument) => likely.includes(argument));
  const isSmall = category === "zero" || category === "one" || category === "two";
  const others = lacking.filter((argument) => argument !== count && !(isSmall && optional.includes(argument)));
  // "%2$s liked this" beside "%1$d people liked this": the singular may take either route, but must take one.
  if (count === undefined || !exactTwin) return { count, others };
  const inTwin = shownIn(exactTwin.template.placeholders);
  return { count, others: [...others, ...absent.filter((one) => !inGeneral.has(one) && inTwin.has(one))] };
}

/** What one form of a plural lacks. */
export function pluralAbsences(
  text: Text,
  shown: ReadonlySet<Argument>,
  signature: Signature,
  language: Language,
): Difference[] {
  const { expected, texts, general } = signature;
  const absent = [...expected.keys()].filter((argument) => !shown.has(argument));
  if (demandsEveryKey(signature))
    return absent.map((argument) => ({ kind: "dropped", expected: expected.get(argument)! }));

  const selector = text.form.quantity ?? "other";
  const selectors = text.message.forms.map(({ quantity }) => quantity ?? "");
  const scheme = text.message.ordinal ? language.ordinals() : language.cardinals;
  const numbers = numbersShowing(selector, selectors, scheme);
  if (numbers.length === 0 && selector !== "other" && scheme.forms) return [];
  const dropped = (argument: Argument): Difference => ({
    kind: "dropped",
    expected: expected.get(argument)!,
    ...(scheme.forms && { numbers }),
  });
  const category = categoryOf(selector, numbers, scheme);
  const twin = texts.find(({ form }) => form.quantity === category);
  const { count, others } = sortAbsent(absent, category, numbers.length === 1 ? twin : undefined, signature);
  if (count === undefined) return others.map(dropped);
  const isPlainLoss = (category === "other" && numbers.length !== 1) || (others.length > 0 && numbers.length > 1);
  if (isPlainLoss) return absent.filter((argument) => argument === count || others.includes(argument)).map(dropped);
  const followsSource = !shownIn((twin ?? general).template.placeholders).has(count);
  return [
    ...others.map(dropped),
    ...numberDropped({ expected: expected.get(count)!, selector, numbers, followsSource }),
  ];
}
