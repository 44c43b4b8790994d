import type { Form, Tag } from "../model/catalog.js";
import { MAX_FAULTS_PER_TEXT, MAX_NESTING } from "../model/limits.js";
import type { Markup } from "../model/template.js";
import { matchesOf } from "../text/matches.js";
import { inOrder } from "../text/order.js";

/** The tags that `Html.fromHtml` and web views give a meaning to. Any other `<word>` in a text is prose. */
const HTML_TAGS = new Set(
  "a annotation b big blockquote br cite code del dfn div em font h1 h2 h3 h4 h5 h6 hr i img li ol p pre s small span strike strong sub sup tt u ul".split(
    " ",
  ),
);
const VOID_TAGS = new Set(["br", "hr", "img"]);
const END_IS_OPTIONAL = new Set(["p", "li", "html", "body", "tr", "td", "th"]);

const TAG = /<(\s{0,3})(\/?)(\s{0,3})([^\s!-@[-`{-~][^\s!-,./:-@[-^`{-~]{0,40})((?:[\s/][^<>]{0,2000})?)(>?)/g;
const ATTRIBUTE = /([^\s=/"']{1,40})\s{0,3}=\s{0,3}(?:"([^"]*)"|'([^']*)'|(\S*))/g;

export const NO_MARKUP: Markup = { tags: [], strays: [] };

const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();

function attributesIn(text: string): ReadonlyMap<string, string> {
  if (!text.includes("=")) return NO_ATTRIBUTES;
  const attributes = new Map<string, string>();
  for (const match of matchesOf(ATTRIBUTE, text))
    attributes.set(match[1]!.toLowerCase(), match[2] ?? match[3] ?? match[4]!);
  return attributes;
}

/** The tags that a text spells out. `source` is the source's markup, whose tags count as known. */
function spelledOut(form: Form, source: Markup | undefined): Markup {
  const { text } = form;
  const tags: Tag[] = [];
  const strays: Markup["strays"][number][] = [];
  const open: { name: string; start: number; end: number; attributes: string }[] = [];
  const expectsTags = source?.tags.some(({ kind }) => kind === "text") === true;
  const close = (opener: (typeof open)[number], end: number): void => {
    const content = { start: opener.end, end };
    tags.push({
      name: opener.name,
      kind: "text",
      attributes: attributesIn(opener.attributes),
      span: form.locate(opener),
      content,
    });
  };

  for (const {
    0: whole,
    1: before,
    2: slash,
    3: after,
    4: written = "",
    5: attributes = "",
    6: ended,
    index: start,
  } of matchesOf(TAG, text)) {
    if (strays.length >= MAX_FAULTS_PER_TEXT || open.length > MAX_NESTING) break;
    const name = written.toLowerCase();
    const end = start + whole.length;
    const paired = (): boolean =>
      slash === "/" ? open.some((one) => one.name === name) : text.slice(end, end + 2000).includes(`</${written}>`);
    const known = HTML_TAGS.has(name) || source?.tags.some((tag) => tag.name === name) === true;
    if (!known && !(ended && (paired() || (expectsTags && slash === "/")))) continue;
    // `<U unknown>` is a phrase in angle brackets, which happens to start with a tag's name.
    if (!expectsTags && /^\s+[^=/]+$/.test(attributes) && attributes.trim() !== "") continue;
    if (before || after || !ended) {
      // `a < b` is prose, while `< b>` and `</b` are tags gone wrong.
      const tagLike =
        slash === "/" || (ended ? !attributes.trim() || attributes.includes("=") : !before && expectsTags);
      if (tagLike) strays.push({ start, end: ended ? end : end - attributes.length, name, flaw: "misshapen" });
    } else if (VOID_TAGS.has(name) || (attributes.endsWith("/") && !attributes.includes("=")))
      close({ name, start, end, attributes }, end);
    else if (slash === "") open.push({ name, start, end, attributes });
    else {
      const at = open.findLastIndex((one) => one.name === name);
      if (at >= 0) close(open.splice(at, 1)[0]!, start);
      else if (!END_IS_OPTIONAL.has(name)) strays.push({ start, end, name, flaw: "unopened" });
    }
  }
  for (const opener of open) {
    close(opener, text.length);
    if (!END_IS_OPTIONAL.has(opener.name))
      strays.push({ start: opener.start, end: opener.end, name: opener.name, flaw: "unclosed" });
  }
  return { tags, strays };
}

/** All tags of a text: real spans, and HTML that is escaped or in CDATA. */
export function parseMarkup(form: Form, source: Markup | undefined): Markup {
  if (!form.text.includes("<")) return form.spans.length === 0 ? NO_MARKUP : { tags: form.spans, strays: [] };
  const { tags, strays } = spelledOut(form, source);
  if (tags.length + strays.length + form.spans.length === 0) return NO_MARKUP;
  return { tags: inOrder(form.spans.concat(tags), ({ span }) => span.start), strays };
}
