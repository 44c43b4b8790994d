// Turns a phrase into messages: one plural of whole sentences for each of its variables.
import type { Form, Message, ReadFault } from "../../../model/catalog.js";
import { failsBuild } from "../../../model/effects.js";
import { MAX_FAULTS_PER_TEXT } from "../../../model/limits.js";
import { messageOf } from "../../../parse/entries.js";
import { extended } from "../../../text/objects.js";
import { listOf, quote } from "../../../text/wording.js";
import type { Allowance } from "../limits.js";
import { Expander, type DeadEnd } from "./expand.js";
import type { Phrase } from "./phrase.js";
import { Sentence, type Use } from "./sentence.js";
import { isNumeric, showsAsNumber } from "./tokens.js";

/** What the messages of one key, locale and device share. */
export type Heading = Pick<Message, "key" | "file" | "span" | "keySpan"> & Partial<Message>;

export interface Reading {
  readonly messages: Message[];
  readonly faults: ReadFault[];
}

/** The first variable's message has the device as its product, and a further one adds its position: `mac#2`. */
export function deviceOf({ product }: Message): string | undefined {
  return product?.replace(/#\d+(-\d+)?$/, "") || undefined;
}

function deadEndFault(deadEnd: DeadEnd, { variables, inCatalog }: Phrase, message: Message): ReadFault {
  const { from, name, isCircular } = deadEnd;
  const noun = inCatalog ? "substitution" : "variable";
  const names = [...variables.keys()].slice(0, 5).map(quote);
  const base = { kind: "invalid-reference", file: message.file, message, span: from.locate(deadEnd) };
  if (isCircular) {
    const problem = `A form of the ${noun} ${quote(name)} refers to that ${noun} itself.`;
    const remedy = "Write the number's specifier here instead, as the source does.";
    return { ...base, problem, consequence: "The app can never finish this text.", remedy };
  }
  return {
    ...base,
    problem: `The entry has no ${noun} ${quote(name)}${names.length > 0 ? `, only ${listOf(names)}` : ""}.`,
    ...(inCatalog
      ? failsBuild()
      : { consequence: "The app finds no form, so readers never see the number or its words." }),
    remedy: `Use the name that the ${noun} has in this entry: it is never shown, so it needs no translation.`,
  };
}

/** Without a value type, the argument is read as an object. */
function valueTypeFaults({ variable, position }: Use, message: Message): ReadFault[] {
  const { name, nameSpan, valueType, forms } = variable;
  if (valueType !== undefined && isNumeric(valueType)) return [];
  if (!forms.some(({ text }) => showsAsNumber(text, position, position))) return [];
  const fault: ReadFault = {
    kind: "invalid-structure",
    file: message.file,
    message,
    span: nameSpan,
    problem: `The variable ${quote(name)} ${valueType ? `has the value type ${quote(valueType)}` : "has no value type"}, but its forms show a number.`,
    consequence: "The app does not read the count as a number, so readers see junk or `(null)`.",
    remedy: "Give it the source's value type, such as `d` or `lld`.",
  };
  return [fault];
}

/** Throws `PastLimit` for a phrase that expands without bounds. */
export function readPhrase(phrase: Phrase, heading: Heading, allowance: Allowance): Reading {
  const expander = new Expander(phrase, allowance);
  const { uses, deadEnds } = expander;
  if (deadEnds.length > 0 || uses.length === 0) {
    // What a broken phrase would show is unknown, so it is held against nothing.
    const format = new Sentence(phrase, uses, undefined, phrase.format, expander.expand(new Map()));
    const message = messageOf(
      extended(heading, { forms: [deadEnds.length > 0 ? pointerIn(format, deadEnds[0]!) : format] }),
    );
    const faults = deadEnds.slice(0, MAX_FAULTS_PER_TEXT).map((one) => deadEndFault(one, phrase, message));
    return { messages: [message], faults };
  }
  const messages = uses.map((use, index) => {
    const { variable, route, position } = use;
    const sentenceOf = (form: Form): Sentence =>
      new Sentence(phrase, uses, use, form, expander.expand(new Map(route).set(variable, form)));
    // Two variables may share an argument, as a noun and its verb do.
    const suffix = uses[index - 1]?.position === position ? `#${position}-${index}` : `#${position}`;
    const product = index === 0 ? heading.product : (heading.product ?? "") + suffix;
    const keySpan = uses.length > 1 ? variable.nameSpan : heading.keySpan;
    return messageOf(extended(heading, { kind: "plural", product, keySpan, forms: variable.forms.map(sentenceOf) }));
  });
  return { messages, faults: uses.flatMap((use, index) => valueTypeFaults(use, messages[index]!)) };
}

function pointerIn(sentence: Sentence, { name }: DeadEnd): Sentence {
  sentence.reference = `%#@${name}@`;
  return sentence;
}
