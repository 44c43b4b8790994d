// What only Apple's plurals can get wrong.
import type { RuntimeCheck } from "../../engine/profile.js";
import type { Message } from "../../model/catalog.js";
import { failsBuild } from "../../model/effects.js";
import { memoizeWeakly } from "../../text/memo.js";
import { quote } from "../../text/wording.js";
import { sentenceOf } from "./variables/rewrite.js";
import { isNumeric, positionsOf, showsAsNumber, tokensIn } from "./variables/tokens.js";

const isCatalogPlural = ({ kind, forms }: Message): boolean => kind === "plural" && !sentenceOf(forms);

const showsNumber = ({ forms }: Message): boolean =>
  forms.some(({ text }) => tokensIn(text).some(({ body }) => isNumeric(body) || body === "arg"));

/** A catalog's plural has no variable to name its count, so Xcode looks for the number in its forms. */
const pluralWithoutCount: RuntimeCheck = {
  rule: "invalid-structure",
  needsRoutine: false,
  message({ message, source }, context) {
    if (!isCatalogPlural(message) || message.forms.length === 0 || showsNumber(message)) return;
    if (source && isCatalogPlural(source)) return;
    context.report({
      problem: "No form of this plural shows a number.",
      remedy: "Put the number's specifier, such as `%lld`, in a form, or use a substitution instead.",
      ...failsBuild("The build fails, since Xcode cannot tell which value chooses the form."),
    });
  },
};

/** The specifier of each argument that the app passes, as far as the source shows. */
const argumentsOf = memoizeWeakly(({ key, forms }: Message): ReadonlyMap<number, string> => {
  const types = new Map<number, string>();
  for (const text of [key, ...forms.map((form) => form.text)]) {
    const tokens = tokensIn(text);
    positionsOf(tokens).forEach((position, index) => types.set(position, tokens[index]!.body));
  }
  for (const { position } of sentenceOf(forms)?.uses ?? []) types.set(position, "d");
  return types;
});

/** Where the forms show their count, the comparison of placeholders finds this. */
const countOfWrongArgument: RuntimeCheck = {
  rule: "placeholder-mismatch",
  needsRoutine: false,
  message({ message, source }, context) {
    const use = sentenceOf(message.forms)?.use;
    if (!source || !use) return;
    const { variable, position } = use;
    if (message.forms.some(({ text }) => showsAsNumber(text, position))) return;
    const passed = argumentsOf(source);
    const type = passed.get(position);
    if (passed.size === 0 || (type !== undefined && type !== "@")) return;
    context.report({
      span: variable.nameSpan,
      // An `NSNumber` is an object too, and the code may pass more than the source shows.
      severity: "warning",
      problem: `${quote(variable.name)} is chosen by argument ${position}, which ${type ? "is no number in the source" : "the source does not have"}.`,
      consequence: "Readers get a form that has nothing to do with the count.",
      remedy: `Give it the count's position, as in ${quote(`%1$#@${variable.name}@`)}.`,
    });
  },
};

export const checks: readonly RuntimeCheck[] = [pluralWithoutCount, countOfWrongArgument];
