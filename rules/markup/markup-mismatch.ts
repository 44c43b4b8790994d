import { defineRule, listOf, quote, type Problem, type Tag, type Text, type TextPair } from "../../src/rule-api.js";
import { hasWreckedTag, STANDARD_TAG, styleOf, tagsNamed, unknownTags } from "./tags.js";

// Links and annotations have rules of their own, and where a line breaks is the translator's choice.
const OWN_RULE = ["a", "annotation"];
const LAYOUT = ["br", "p"];

const named = (tags: readonly Tag[]): string =>
  listOf([...new Set(tags.map(({ name }) => quote(`<${name}>`)))].slice(0, 5));

function changedKind({ markup }: Text, source: Text): Problem | undefined {
  const [first] = source.markup.tags;
  const isLikeFirst = ({ kind }: Tag): boolean => kind === first?.kind;
  if (source.markup.tags.every(isLikeFirst) && markup.tags.every(isLikeFirst)) return undefined;
  const kinds = new Set(source.markup.tags.map((tag) => `${tag.kind} ${styleOf(tag)}`));
  const other = ({ kind }: Tag): string => (kind === "span" ? "text" : "span");
  const tag = markup.tags.find(
    (one) => !kinds.has(`${one.kind} ${styleOf(one)}`) && kinds.has(`${other(one)} ${styleOf(one)}`),
  );
  if (!tag) return undefined;
  const escaped = tag.kind === "text";
  return {
    span: tag.span,
    problem: `${named([tag])} is ${escaped ? "escaped text here, but a real tag" : "a real tag here, but escaped text"} in the source.`,
    consequence: escaped
      ? "Readers see the tag itself instead of its effect."
      : "The app reads this text without its real tags, so the effect is lost.",
    remedy: escaped
      ? "Write the tag with a plain `<`, outside CDATA."
      : "Write its `<` as `&lt;`, or wrap the text in CDATA as the source does.",
  };
}

function lostTags({ markup, form }: Text, source: Text): Problem | undefined {
  const present = new Set(markup.tags.map(styleOf));
  const lost = source.markup.tags.filter((tag) => !present.has(styleOf(tag)) && !OWN_RULE.includes(styleOf(tag)));
  const styles = lost.filter((tag) => !LAYOUT.includes(styleOf(tag)));
  if (lost.length === 0 || (styles.length === 0 && form.text.includes("\n"))) return undefined;
  return {
    subject: "lost",
    severity: styles.length > 0 ? "warning" : "info",
    problem: `The translation lacks the source's ${named(styles.length > 0 ? styles : lost)}.`,
    consequence: styles.length > 0 ? "The words lose their styling." : "The text runs on where the source breaks it.",
    remedy: "Put the same tags around the matching words.",
  };
}

/** Whether the tags went along with a value or a link, which has the finding that matters. */
function wentWithMore({ differences, markup }: TextPair, source: Text): boolean {
  return (
    differences.some(({ kind }) => kind === "dropped") ||
    tagsNamed(markup, "a").length < tagsNamed(source.markup, "a").length
  );
}

function addedTags({ markup }: Text, source: Text): Problem | undefined {
  const added = unknownTags(markup, source.markup).filter((tag) => STANDARD_TAG.test(styleOf(tag)));
  // Spelled-out tags take effect only if the app treats the text as HTML, which the source's tags would show.
  const isShown = ({ kind }: Tag): boolean => kind === "text" && !source.markup.tags.some((tag) => tag.kind === "text");
  const tag = added.find(isShown) ?? added[0];
  if (!tag) return undefined;
  const shown = isShown(tag);
  return {
    span: tag.span,
    severity: shown ? "warning" : "info",
    problem: `${named([tag])} is not in the source.`,
    consequence: shown
      ? "Readers see the tag itself, unless the app treats this text as HTML."
      : "The text is styled differently from the source.",
    remedy: "Remove it, and compare with today's source: the translation may be of an older one.",
  };
}

export const markupMismatch = defineRule({
  id: "markup-mismatch",
  summary: "A styling tag that was lost, added, or turned from a real tag into escaped text or the reverse.",
  details:
    "Tags may move, merge or use an equivalent name (`<strong>` for `<b>`). Escaped HTML and CDATA are the same to the app. An added tag is an info, unless readers would see it as text.",
  severity: "warning",
  example: {
    source: `<string name="hint">Tap <b>Save</b></string>`,
    bad: `<string name="hint">Auf &lt;b>Speichern&lt;/b> tippen</string>`,
    good: `<string name="hint">Auf <b>Speichern</b> tippen</string>`,
  },
  markup(pair, context) {
    const { source, form } = pair;
    if (
      !source ||
      form.text === "" ||
      context.catalog.folder.role === "variant" ||
      hasWreckedTag(pair.markup, source.markup)
    )
      return;
    const lost = lostTags(pair, source);
    const problem =
      changedKind(pair, source) ??
      (lost && wentWithMore(pair, source) ? { ...lost, severity: "info" } : lost) ??
      addedTags(pair, source);
    if (problem) context.report(problem);
  },
});
