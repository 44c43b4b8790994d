import type { Form, Message, Runtime } from "../model/catalog.js";
import type { Argument, Placeholder, SyntaxName, Text } from "../model/template.js";
import { detectSyntaxes, isPlainProse, parseTemplate, type Detection } from "../syntax/detect.js";
import { parseMarkup } from "../syntax/markup.js";
import { EMPTY_TEMPLATE, type ParseContext, type Syntax, type SyntaxOptions } from "../syntax/syntax.js";

/** What the app does with one string, plural or array item, as far as the source shows. */
export interface Signature {
  readonly syntaxes: readonly Syntax[];
  readonly names: readonly SyntaxName[];
  /** The source's texts: one, or one for each form of a plural. */
  readonly texts: readonly Text[];
  /** The text to compare with when no other fits: a plural's `other`. */
  readonly general: Text;
  /** All forms of a plural receive the same arguments, so this is their union. */
  readonly expected: ReadonlyMap<Argument, Placeholder>;
  /** False when the source is too damaged to hold translations against it. */
  readonly reliable: boolean;
  /** What a translation is parsed with. */
  readonly context: ParseContext;
  readonly named: Detection["named"];
}

const NONE: readonly never[] = [];
export const NO_ARGUMENTS: ReadonlyMap<Argument, Placeholder> = new Map();

/** The placeholder that tells most about each argument: one that demands a type, and one that shows the value. */
function expectedIn(texts: readonly Text[]): ReadonlyMap<Argument, Placeholder> {
  if (texts.every(({ template }) => template.placeholders.length === 0)) return NO_ARGUMENTS;
  const expected = new Map<Argument, Placeholder>();
  for (const placeholder of texts.flatMap(({ template }) => template.placeholders)) {
    const known = expected.get(placeholder.argument);
    const vague = known?.type === "any" || known?.type === "unknown";
    if (!known || (vague && placeholder.type !== "any" && placeholder.type !== "unknown"))
      expected.set(placeholder.argument, placeholder);
  }
  return expected;
}

function proseSignature(message: Message, form: Form, runtime: Runtime, options: SyntaxOptions): Signature {
  const general = { message, form, syntaxes: NONE, template: EMPTY_TEMPLATE, markup: parseMarkup(form, undefined) };
  const context = { runtime, options, source: { text: form.text, expected: NO_ARGUMENTS } };
  return {
    syntaxes: NONE,
    names: NONE,
    texts: [general],
    general,
    expected: NO_ARGUMENTS,
    reliable: true,
    named: undefined,
    context,
  };
}

/** Analyses source forms that receive the same arguments. There must be one at least. */
export function signatureOf(
  message: Message,
  forms: readonly Form[],
  runtime: Runtime,
  detection: Detection,
): Signature {
  const { options, named } = detection;
  if (forms.length === 1 && isPlainProse(forms[0]!.text, message.key, named))
    return proseSignature(message, forms[0]!, runtime, options);
  const syntaxes = detectSyntaxes(
    forms.map(({ text }) => text),
    message,
    detection,
  );
  const names = syntaxes.map(({ name }) => name);
  const texts = forms.map((form): Text => {
    const template = parseTemplate(form.text, syntaxes, { runtime, options, source: undefined }, named);
    return { message, form, syntaxes: names, template, markup: parseMarkup(form, undefined) };
  });
  const general = texts.find(({ form }) => form.quantity === "other") ?? texts.at(-1)!;
  const expected = expectedIn([general, ...texts.filter((text) => text !== general)]);
  const reliable = texts.every(({ template }) => !template.faults.some(({ fatal }) => fatal));
  const text = texts.length === 1 ? general.form.text : forms.map((form) => form.text).join("\n");
  return {
    syntaxes,
    names,
    texts,
    general,
    expected,
    reliable,
    named,
    context: { runtime, options, source: { text, expected } },
  };
}
