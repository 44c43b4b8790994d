import { compare, compareWithinSource } from "../compare/compare.js";
import type { Language } from "../compare/absences.js";
import { NO_ARGUMENTS, type Signature } from "../compare/signature.js";
import { exactNumberRules } from "../locale/plurals.js";
import type { Catalog, Form, Message, Runtime } from "../model/catalog.js";
import type { Plural } from "../model/rule.js";
import type { Difference, Text, TextPair } from "../model/template.js";
import { parseTemplate } from "../syntax/detect.js";
import { NO_MARKUP, parseMarkup } from "../syntax/markup.js";
import { EMPTY_TEMPLATE } from "../syntax/syntax.js";

const NONE: readonly never[] = [];
const MAY_HOLD_SYNTAX = /[%{<]/;

export function languageOf({ locale }: Catalog, runtime: Runtime): Language {
  return {
    cardinals: runtime === "lyricist" ? exactNumberRules() : locale?.cardinals,
    ordinals: () => locale?.ordinals,
  };
}

function pair(
  { message, form, syntaxes, template, markup }: Text,
  source: Text | undefined,
  expected: TextPair["expected"],
  differences: readonly Difference[],
): TextPair {
  return { message, form, syntaxes, template, markup, source, expected, differences };
}

/** A text that nothing formats: its key is not in the source. */
export function lonePair(message: Message, form: Form): TextPair {
  return pair(
    { message, form, syntaxes: NONE, template: EMPTY_TEMPLATE, markup: NO_MARKUP },
    undefined,
    NO_ARGUMENTS,
    NONE,
  );
}

export function sourcePair(form: Form, signature: Signature, language: Language): TextPair {
  const text = signature.texts.find((one) => one.form === form)!;
  return pair(text, undefined, signature.expected, compareWithinSource(text, signature, language));
}

export function translationPair(message: Message, form: Form, signature: Signature, language: Language): TextPair {
  const { texts, general, expected, names } = signature;
  const source = texts.length === 1 ? general : (texts.find((one) => one.form.quantity === form.quantity) ?? general);
  if (
    names.length === 0 &&
    source.markup === NO_MARKUP &&
    form.spans.length === 0 &&
    !MAY_HOLD_SYNTAX.test(form.text)
  ) {
    return {
      message,
      form,
      syntaxes: names,
      template: EMPTY_TEMPLATE,
      markup: NO_MARKUP,
      source,
      expected,
      differences: NONE,
    };
  }
  const template = parseTemplate(form.text, signature.syntaxes, signature.context, signature.named);
  const text = { message, form, syntaxes: names, template, markup: parseMarkup(form, source.markup) };
  const isProse = expected.size === 0 && template.placeholders.length === 0;
  return pair(text, source, expected, isProse ? NONE : compare(text, source, signature, language));
}

export function resourcePlural(message: Message, { cardinals }: Language): Plural {
  const branches = message.forms.map(({ quantity, quantitySpan, span }) => ({
    selector: quantity,
    span: quantitySpan ?? span,
  }));
  return { message, syntax: "resource", rules: cardinals, span: message.keySpan, branches };
}

export function icuPlurals({ message, form, template }: TextPair, language: Language): Plural[] {
  return template.choices
    .filter(({ kind }) => kind !== "select")
    .map(({ kind, start, argument, branches }) => ({
      message,
      syntax: "icu",
      rules: kind === "plural" ? language.cardinals : language.ordinals(),
      span: form.locate({ start, end: form.text.indexOf(argument, start) + argument.length }),
      branches: branches.map(({ selector, selectorSpan }) => ({ selector, span: form.locate(selectorSpan) })),
    }));
}
