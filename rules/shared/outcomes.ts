// What each runtime does with a wrong placeholder. An exception is named only where the library is known.
import type { Placeholder, Runtime, TextPair } from "../../src/rule-api.js";

export const TYPE_NAMES: Readonly<Record<Placeholder["type"], string>> = {
  any: "text",
  integer: "a whole number",
  decimal: "a decimal number",
  number: "a number",
  character: "a character",
  date: "a date",
  choice: "a keyword",
  unknown: "a value",
};

export const crash = (exception: string): string => `The app crashes with ${exception} when it formats this text.`;

export function onDropped({ syntax }: Placeholder): string {
  if (syntax === "phrase")
    return "The app crashes: Phrase throws IllegalArgumentException for a key that the text lacks.";
  if (syntax === "lex") return "The app crashes: Lex throws LexInvalidKeyException for a key that the text lacks.";
  return "Readers never see that value.";
}

export function onUnknown(
  { syntax, foreign, argument }: Placeholder,
  { expected, syntaxes }: TextPair,
  runtime: Runtime,
): string {
  if (foreign && syntaxes.includes("phrase") && syntax !== "printf")
    return "The app crashes: Phrase throws IllegalArgumentException.";
  if (foreign)
    return syntax === "printf" && syntaxes.length === 0
      ? "Readers see it as it is or, if the app formats this text, it crashes."
      : "Readers see it as it is.";
  if (syntax === "phrase")
    return "The app crashes: Phrase throws IllegalArgumentException for a key that has no value.";
  if (syntax === "lex") return "The app crashes: Lex throws LexMissingKeyException.";
  if (syntax === "icu" || syntax === "message-format") return "Readers see it as it is.";
  if (syntax !== "printf") return "It is never filled in, and the app may crash.";
  const passed = [...expected.keys()].some((other) => Number(other) > Number(argument));
  if (passed) return "It shows a value that the source leaves out, or crashes on that value's type.";
  return crash(runtime === "compose" ? "IndexOutOfBoundsException" : "MissingFormatArgumentException");
}

/** Whether printf's `found` throws when it is given the value that `expected` stands for. */
export function throwsOn(found: Placeholder, expected: Placeholder): boolean {
  return (
    found.type !== "any" && found.type !== expected.type && !(found.type === "character" && expected.type === "integer")
  );
}
