// Which of the source's values a text may leave out. Plurals make that subtle: "one file" needs no number in German.
import type { PluralRules } from "../model/locale.js";
import type { Span } from "../model/problem.js";
import type { Argument, Choice, Difference, Placeholder, Text } from "../model/template.js";
import { exactNumberRules, numbersShowing } from "../locale/plurals.js";
import type { Signature } from "./signature.js";

export interface Language {
  readonly cardinals: PluralRules | undefined;
  /** Few messages need these, so they are worked out on demand. */
  readonly ordinals: () => PluralRules | undefined;
}

const COUNT_NAME = /count|number|^num|^n$|quantity|amount|total/i;

/** These two throw for a key that a text lacks, whatever the grammar allows. */
export function demandsEveryKey({ names }: Signature): boolean {
  return names.includes("phrase") || names.includes("lex");
}

export function shownIn(placeholders: readonly Placeholder[], within?: Span): Set<Argument> {
  const inside = ({ start, end }: Span): boolean => !within || (within.start <= start && end <= within.end);
  return new Set(
    placeholders.filter((one) => !one.silent && !one.foreign && inside(one)).map(({ argument }) => argument),
  );
}

/** The arguments of `other` that may be the count, and those that the source's own singular does without. */
function countsOf({ texts, general, expected }: Signature): { likely: Argument[]; optional: Argument[] } {
  const all = [...shownIn(general.template.placeholders)];
  const singular = texts.find(({ form }) => form.quantity === "one");
  const inSingular = singular && shownIn(singular.template.placeholders);
  const optional = inSingular ? all.filter((argument) => !inSingular.has(argument)) : [];
  const isInteger = (argument: Argument): boolean =>
    expected.get(argument)!.type === "integer" || expected.get(argument)!.conversion === "d";
  const numeric =
    [all.filter(isInteger), all.filter((argument) => COUNT_NAME.test(String(argument))), all].find(
      (some) => some.length > 0,
    ) ?? [];
  const proven = numeric.filter((argument) => optional.includes(argument));
  return { likely: proven.length > 0 ? proven : numeric, optional };
}

function numberDropped(
  expected: Placeholder,
  selector: string,
  numbers: readonly number[],
  within?: Span,
): Difference[] {
  return numbers.length > 1 ? [{ kind: "number-dropped", expected, selector, numbers, ...(within && { within }) }] : [];
}

/** What one form of a `<plurals>` lacks. */
export function pluralAbsences(
  text: Text,
  shown: ReadonlySet<Argument>,
  signature: Signature,
  { cardinals }: Language,
): Difference[] {
  const { expected, general, texts } = signature;
  const absent = [...expected.keys()].filter((argument) => !shown.has(argument));
  if (demandsEveryKey(signature))
    return absent.map((argument) => ({ kind: "dropped", expected: expected.get(argument)! }));

  const selector = text.form.quantity ?? "other";
  const selectors = text.message.forms.map(({ quantity }) => quantity ?? "");
  const numbers = numbersShowing(selector, selectors, cardinals ?? exactNumberRules());
  if (numbers.length === 0 && selector !== "other" && cardinals) return [];
  const dropped = (argument: Argument): Difference => ({
    kind: "dropped",
    expected: expected.get(argument)!,
    ...(cardinals && { numbers }),
  });
  const inGeneral = shownIn(general.template.placeholders);
  const { likely, optional } = countsOf(signature);
  const lacking = absent.filter((argument) => inGeneral.has(argument));
  const count = lacking.find((argument) => likely.includes(argument));
  const isSmall = selector === "zero" || selector === "one" || selector === "two";
  const others = lacking.filter((argument) => argument !== count && !(isSmall && optional.includes(argument)));
  if (count === undefined) return others.map(dropped);

  // "%2$s liked this" beside "%1$d people liked this": the singular may take either route, but must take one.
  const twin = numbers.length === 1 ? texts.find(({ form }) => form.quantity === selector) : undefined;
  const onlyInTwin = twin
    ? absent.filter((one) => !inGeneral.has(one) && shownIn(twin.template.placeholders).has(one))
    : [];
  const rest = [...others, ...onlyInTwin];
  if ((selector === "other" && numbers.length !== 1) || (rest.length > 0 && numbers.length > 1))
    return lacking.filter((argument) => argument === count || rest.includes(argument)).map(dropped);
  return [...rest.map(dropped), ...numberDropped(expected.get(count)!, selector, numbers)];
}

function branchAbsences(
  text: Text,
  choice: Choice,
  { general, expected }: Signature,
  language: Language,
): Difference[] {
  const sourceChoice = general.template.choices.find(({ argument }) => argument === choice.argument);
  const sourceBranches = sourceChoice?.branches ?? [];
  const sourceOther = sourceBranches.find(({ selector }) => selector === "other");
  const { placeholders } = text.template;
  const outside = shownIn(placeholders.filter(({ start }) => start < choice.start || start >= choice.end));
  const inEveryBranch = [...shownIn(general.template.placeholders, sourceOther)].filter((argument) =>
    sourceBranches.every((branch) => shownIn(general.template.placeholders, branch).has(argument)),
  );
  const showsCount =
    choice.kind !== "select" && shownIn(general.template.placeholders, sourceOther).has(choice.argument);
  const rules = (choice.kind === "plural" ? language.cardinals : language.ordinals()) ?? exactNumberRules();
  const selectors = choice.branches.map(({ selector }) => selector);
  return choice.branches.flatMap((branch) => {
    const shown = new Set([...outside, ...shownIn(placeholders, branch)]);
    const exact = selectors
      .filter((name) => name.startsWith("="))
      .map((name) => `=${Number(name.slice(1)) - choice.offset}`);
    const numbers = numbersShowing(
      branch.selector,
      [...selectors.filter((name) => !name.startsWith("=")), ...exact],
      rules,
    );
    if (choice.kind !== "select" && (numbers.length === 0 || branch.selector === "=0") && branch.selector !== "other")
      return [];
    const lacking = inEveryBranch.filter(
      (argument) => argument !== choice.argument && !shown.has(argument) && shownIn(placeholders).has(argument),
    );
    const count =
      showsCount && !shown.has(choice.argument)
        ? numberDropped(expected.get(choice.argument)!, branch.selector, numbers, branch)
        : [];
    return [
      ...lacking.map((argument): Difference => ({
        kind: "dropped",
        expected: expected.get(argument)!,
        within: branch,
      })),
      ...count,
    ];
  });
}

const MAX_BRANCHES = 100;

/** What single branches of an ICU message lack, though the message as a whole has it. */
export function choiceAbsences(text: Text, signature: Signature, language: Language): Difference[] {
  const tooLarge = [text, signature.general].some(
    ({ template }) =>
      template.placeholders.length + template.choices.reduce((sum, { branches }) => sum + branches.length, 0) >
      3 * MAX_BRANCHES,
  );
  if (tooLarge) return [];
  const outermost = text.template.choices.filter((choice) => signature.expected.has(choice.argument));
  return outermost.flatMap((choice) => branchAbsences(text, choice, signature, language));
}
