// ICU messages as FormatJS reads them. Unlike ICU, it throws on an argument or a tag that the call does not pass.
import type { Effect } from "../../model/problem.js";
import type { Placeholder, Template, TextFault } from "../../model/template.js";
import { matchesOf } from "../../text/matches.js";
import { quote } from "../../text/wording.js";
import { EMPTY_TEMPLATE, type Syntax } from "../syntax.js";
import { findSwallowing, lostFromOther, renamedSelectors, selectsWithoutOther, type SourceText } from "./checks.js";
import { swallowingApostrophe } from "./faults.js";
import { formatJsFault, isTagError, unknownTag } from "./formatjs-faults.js";
import { formatJsOutcomes, RAW_OR_FAILS } from "./formatjs-outcomes.js";
import { isPlainlyIcu, type IcuRuntime } from "./icu.js";
import { partsOf, type Parts } from "./parts.js";
import { parseFormatJs, type IcuError } from "./tree.js";

export interface FormatJsRuntime extends Omit<IcuRuntime, "outcomes"> {
  /** True where `<b>` is rich text that the call must pass, and false where it is text. */
  readonly tags?: boolean | undefined;
}

const ELIDED_ARGUMENT = /(?<=\p{L})'(?=\{\w+\}(?!'))/u;

const SIMPLE_ARGUMENT = /\{[A-Za-z]\w*\}/g;

/** Most texts have nothing but `{name}`, and need no parser. */
const isSimple = (text: string): boolean => !/<|'[{}>]|\{(?![A-Za-z]\w*\})/.test(text);

/** For `Profile.outlineOf`. */
export function outlineOf(text: string): string | undefined {
  return isSimple(text) ? text.match(SIMPLE_ARGUMENT)?.join("") : undefined;
}

function simpleParts(text: string): Parts {
  const placeholders = matchesOf(SIMPLE_ARGUMENT, text).map(({ 0: token, index: start }): Placeholder => {
    return { syntax: "icu", argument: token.slice(1, -1), start, end: start + token.length, text: token, type: "any" };
  });
  return { placeholders, choices: [], tags: [] };
}

function read(text: string, tags: boolean): Parts | IcuError {
  if (isSimple(text)) return simpleParts(text);
  const tree = parseFormatJs(text, tags);
  return Array.isArray(tree) ? partsOf(text, tree) : tree;
}

// Every language is held against the same source.
const sources = {
  tagged: new WeakMap<SourceText, Parts | IcuError>(),
  plain: new WeakMap<SourceText, Parts | IcuError>(),
};

function readSource(source: SourceText, tags: boolean): Parts | IcuError {
  const known = tags ? sources.tagged : sources.plain;
  if (!known.has(source)) known.set(source, read(source.text, tags));
  return known.get(source)!;
}

const templateOf = ({ placeholders, choices }: Parts, faults: TextFault[]): Template => ({
  placeholders,
  choices,
  faults,
});
const refused = (fault: TextFault): Template => ({ ...EMPTY_TEMPLATE, faults: [fault] });

/** A call without values shows a text unparsed, so a source with HTML or a sample of code in it may well be sound. */
function parseSource(text: string, tags: boolean, failure: Effect): Template {
  const parts = read(text, tags);
  if (!("code" in parts)) {
    const elided = ELIDED_ARGUMENT.exec(text);
    const isQuoted = elided && !parts.placeholders.some(({ start }) => start === elided.index + 1);
    return templateOf(parts, isQuoted ? [swallowingApostrophe(elided.index)] : selectsWithoutOther(parts, failure));
  }
  const fault = formatJsFault(text, parts, undefined, failure);
  const doubtful = {
    ...fault,
    severity: "warning",
    consequence: `${failure.consequence} A call without values shows it as it is.`,
  } as const;
  if (!isTagError(parts)) return refused(/\{\s*\w/.test(text.slice(Math.max(0, fault.start - 1))) ? fault : doubtful);
  const untagged = parseSource(text, false, failure);
  return { ...untagged, faults: untagged.placeholders.length > 0 ? [{ ...doubtful, fatal: false }] : untagged.faults };
}

function swallowingFault(text: string, parts: Parts, source: SourceText, theirs: Parts): TextFault | undefined {
  const isDeliberate = (quoted: string): boolean => source.text.replaceAll("''", "").includes(quoted);
  const argument = findSwallowing(text, parts, source, isDeliberate);
  if (argument !== undefined) return swallowingApostrophe(argument);
  const isQuoted = (name: string, at: number): boolean =>
    theirs.tags.some((tag) => tag.name === name) && !parts.tags.some(({ start }) => start === at + 1);
  const tag =
    theirs.tags.length && [...text.matchAll(/(?<!')'<([\w-]+)>/g)].find((one) => isQuoted(one[1]!, one.index));
  if (!tag) return undefined;
  return {
    ...swallowingApostrophe(tag.index, "`<`"),
    consequence: "The apostrophe vanishes, and the tags and placeholders after it are shown raw.",
  };
}

/** A source without arguments or tags is called without values, and such a call shows the text as it is. */
function withDoubt(fault: TextFault, text: string, source: SourceText, theirs: Parts): TextFault {
  if (source.expected.size > 0 || theirs.tags.length > 0) return fault;
  const token = text.slice(fault.start, fault.end);
  if (!source.text.includes(`'${token}`)) return { ...fault, consequence: RAW_OR_FAILS };
  const remedy = "Put it in straight apostrophes, as the source does.";
  return {
    ...fault,
    severity: "warning",
    problem: `${quote(token)} lacks the source's apostrophes.`,
    consequence: RAW_OR_FAILS,
    remedy,
  };
}

function parseTranslation(text: string, source: SourceText, tags: boolean, failure: Effect): Template {
  if (isSimple(text)) return templateOf(simpleParts(text), []);
  const parts = read(text, tags);
  const theirs = readSource(source, tags);
  // What is wrong with the source is reported there.
  if ("code" in theirs) return isTagError(theirs) ? parseTranslation(text, source, false, failure) : EMPTY_TEMPLATE;
  if ("code" in parts) return refused(withDoubt(formatJsFault(text, parts, source, failure), text, source, theirs));
  const unknown = parts.tags.find(({ name }) => !theirs.tags.some((tag) => tag.name === name));
  const fault =
    selectsWithoutOther(parts, failure)[0] ??
    swallowingFault(text, parts, source, theirs) ??
    (unknown && withDoubt(unknownTag(text, unknown, parts, theirs, failure), text, source, theirs)) ??
    lostFromOther(parts, theirs);
  return templateOf(parts, fault ? [fault] : renamedSelectors(parts, () => theirs.choices));
}

export function formatJsSyntax({ failure, readsEveryText = false, tags = false }: FormatJsRuntime): Syntax {
  const trigger = tags ? /[{<]/ : /\{/;
  return {
    name: "icu",
    family: "brace",
    trigger,
    outcomes: formatJsOutcomes(failure),
    detects: (text) => readsEveryText || isPlainlyIcu(text),
    parse(text, { source }) {
      if (!trigger.test(text)) return EMPTY_TEMPLATE;
      return source ? parseTranslation(text, source, tags, failure) : parseSource(text, tags, failure);
    },
  };
}
