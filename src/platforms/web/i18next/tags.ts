// In react-i18next's Trans, `<1>` stands for a child of the component, such as a link. Tags with names are HTML to the
// neutral rules.
import type { RuntimeCheck } from "../../../engine/profile.js";
import type { Span } from "../../../model/problem.js";
import type { Problem } from "../../../model/rule.js";
import type { TextPair } from "../../../model/template.js";
import { matchesOf } from "../../../text/matches.js";
import { listOf, quote } from "../../../text/wording.js";

interface NumberedTag extends Span {
  readonly number: string;
  readonly kind: "open" | "close" | "empty" | "misshapen";
}

const TAG = /<(\s{0,3})(\/?)(\s{0,3})(\d{1,3})\s{0,3}(\/?)>/g;

function tagsIn(text: string): NumberedTag[] {
  if (!text.includes("<")) return [];
  return matchesOf(TAG, text).map(({ 0: whole, 1: before, 2: slash, 3: after, 4: number, 5: empty, index }) => ({
    start: index,
    end: index + whole.length,
    number: number!,
    kind: before || after ? "misshapen" : slash ? "close" : empty ? "empty" : "open",
  }));
}

function unpaired(tags: readonly NumberedTag[]): NumberedTag | undefined {
  const open: NumberedTag[] = [];
  for (const tag of tags) {
    if (tag.kind === "open") open.push(tag);
    else if (tag.kind === "misshapen" || (tag.kind === "close" && open.pop()?.number !== tag.number)) return tag;
  }
  return open.at(-1);
}

function brokenTag({ form, source }: TextPair): Problem | undefined {
  const theirs = tagsIn(source?.form.text ?? "");
  const isMarkup = source ? theirs.length > 0 && !unpaired(theirs) : /<\/\d/.test(form.text);
  const tag = isMarkup ? unpaired(tagsIn(form.text)) : undefined;
  if (!tag) return undefined;
  const flaw = { open: "is never closed", misshapen: "has a space in it" }[tag.kind as string] ?? "closes nothing here";
  return {
    range: tag,
    problem: `${quote(form.text.slice(tag.start, tag.end))} ${flaw}.`,
    consequence: "The link or style covers the wrong words, or the words are lost.",
    remedy: `Put ${quote(`<${tag.number}>`)} before the words and ${quote(`</${tag.number}>`)} after them.`,
  };
}

function changedTag(pair: TextPair): Problem | undefined {
  const { form, source } = pair;
  if (!source || form.text === "" || brokenTag(pair)) return undefined;
  const [own, theirs] = [tagsIn(form.text), source.message.forms.flatMap(({ text }) => tagsIn(text))];
  const [ownNumbers, known] = [own, theirs].map((tags) => new Set(tags.map(({ number }) => number)));
  const lost = [...new Set(tagsIn(source.form.text).map(({ number }) => number))].filter(
    (one) => !ownNumbers!.has(one),
  );
  const names = listOf(lost.slice(0, 5).map((number) => quote(`<${number}>`)));
  const unknown = own.find(({ number }) => !known!.has(number));
  if (!unknown && lost.length === 0) return undefined;
  return {
    range: unknown,
    subject: unknown ? undefined : "lost numbered",
    problem: unknown
      ? `${quote(`<${unknown.number}>`)} is not in the source${names && `, which has ${names}`}.`
      : `The translation lacks the source's ${names}.`,
    consequence: names
      ? "The link, style or element that the tag stands for is lost."
      : "It has no effect, or readers see it as it is.",
    remedy: "Use the source's tags, with the same numbers, around the matching words.",
  };
}

function checkOf(rule: string, problemOf: (pair: TextPair) => Problem | undefined): RuntimeCheck {
  return {
    rule,
    needsRoutine: /</,
    text(pair, context) {
      // An orphan has no syntax, and is never shown.
      const problem = pair.syntaxes.length > 0 ? problemOf(pair) : undefined;
      if (problem) context.report(problem);
    },
  };
}

export const TRANS_TAG_CHECKS = [checkOf("broken-markup", brokenTag), checkOf("markup-mismatch", changedTag)];
