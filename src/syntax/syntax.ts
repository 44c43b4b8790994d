import type { Runtime } from "../model/catalog.js";
import type { Edit, Fix } from "../model/problem.js";
import type { Argument, Placeholder, SyntaxName, Template } from "../model/template.js";

export interface SyntaxOptions {
  readonly lexDelimiters: readonly [open: string, close: string];
  /** One character for both ends, or two. */
  readonly colorPhraseSeparators: string;
}

/** What a syntax may know about a source string while it decides whether the string is its own. */
export interface Clues {
  readonly key: string;
  readonly formatted: boolean;
  readonly translatable: boolean;
  /** True when the config names this syntax. */
  readonly named: boolean;
  readonly options: SyntaxOptions;
}

export interface ParseContext {
  readonly runtime: Runtime;
  readonly options: SyntaxOptions;
  /** The source's text and placeholders; undefined while the source itself is parsed. */
  readonly source: { readonly text: string; readonly expected: ReadonlyMap<Argument, Placeholder> } | undefined;
}

export interface Syntax {
  readonly name: SyntaxName;
  /** Syntaxes of one family claim the same characters, so only the first that detects a string gets it. */
  readonly family: "percent" | "brace" | "whole";
  /** True for a syntax that looks too much like others to be used unless the config names it. */
  readonly onlyIfNamed?: boolean;
  detects(sourceText: string, clues: Clues): boolean;
  parse(text: string, context: ParseContext): Template;
  /** The unmistakable placeholders in a text whose source does not use this family. */
  strays?(text: string, sourceText: string): Placeholder[];
}

export const EMPTY_TEMPLATE: Template = { placeholders: [], choices: [], faults: [] };

export function replacing(edit: Edit, safe: boolean): Fix {
  return { description: edit.text === "" ? "Remove it" : `Write ${edit.text.trim()}`, safe, edits: [edit] };
}
