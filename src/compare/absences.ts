// Which of the source's values a text may leave out. Plurals make that subtle: "one file" needs no number in German.
import type { PluralRules } from "../model/locale.js";
import type { Span } from "../model/problem.js";
import type { Argument, Choice, Difference, Placeholder, Text } from "../model/template.js";
import { exactNumberRules, numbersShowing } from "../locale/plurals.js";
import type { Signature } from "./signature.js";

export interface Language {
  readonly cardinals: PluralRules | undefined;
  readonly ordinals: PluralRules | undefined;
}

const COUNT_NAME = /count|number|^num|^n$|quantity|amount|total/i;

export function shownIn(placeholders: readonly Placeholder[], within?: Span): Set<Argument> {
  const inside = ({ start, end }: Span): boolean => !within || (within.start <= start && end <= within.end);
  return new Set(
    placeholders.filter((one) => !one.silent && !one.foreign && inside(one)).map(({ argument }) => argument),
  );
}

/** The arguments that may be the count, likeliest first, and whether they are known to vary with it. */
function countCandidates({ texts, general, expected }: Signature): { candidates: Argument[]; proven: boolean } {
  const all = [...shownIn(general.template.placeholders)];
  const singular = texts.find(({ form }) => form.quantity === "one");
  const inSingular = singular && shownIn(singular.template.placeholders);
  const isInteger = (argument: Argument): boolean =>
    expected.get(argument)!.type === "integer" || expected.get(argument)!.conversion === "d";
  const spelledOut = inSingular ? all.filter((argument) => !inSingular.has(argument)) : [];
  const likely = [all.filter(isInteger), all.filter((argument) => COUNT_NAME.test(String(argument)))].find(
    (some) => some.length > 0,
  );
  return spelledOut.length > 0
    ? { candidates: [...new Set([...spelledOut, ...(likely?.length === 1 ? likely : [])])], proven: true }
    : { candidates: likely ?? all, proven: false };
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
  const dropped = (argument: Argument): Difference => ({ kind: "dropped", expected: expected.get(argument)! });
  const absent = [...expected.keys()].filter((argument) => !shown.has(argument));
  // These two throw for a key that the form lacks, whatever the grammar allows.
  if (signature.names.some((name) => name === "phrase" || name === "lex")) return absent.map(dropped);

  const selector = text.form.quantity ?? "other";
  const selectors = text.message.forms.map(({ quantity }) => quantity ?? "");
  const numbers = numbersShowing(selector, selectors, cardinals ?? exactNumberRules());
  const inGeneral = shownIn(general.template.placeholders);
  if (numbers.length === 0 && selector !== "other" && cardinals) return [];
  const { candidates, proven } = countCandidates(signature);
  const lacking = absent.filter((argument) => inGeneral.has(argument));
  const counts = lacking.filter((argument) => candidates.includes(argument)).slice(0, proven ? undefined : 1);
  const others = lacking.filter((argument) => !counts.includes(argument));

  // "%2$s liked this" beside "%1$d people liked this": the singular may take either route, but must take one.
  const twin = texts.find(({ form }) => form.quantity === selector);
  const onlyInTwin =
    twin && numbers.length === 1 && counts.length > 0
      ? absent.filter((one) => !inGeneral.has(one) && shownIn(twin.template.placeholders).has(one))
      : [];
  const [count] = counts;
  if (count === undefined) return others.map(dropped);
  const lostCount =
    selector === "other" && numbers.length !== 1
      ? [dropped(count)]
      : numberDropped(expected.get(count)!, selector, numbers);
  return [...[...others, ...onlyInTwin].map(dropped), ...lostCount];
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
  const rules = (choice.kind === "plural" ? language.cardinals : language.ordinals) ?? exactNumberRules();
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
