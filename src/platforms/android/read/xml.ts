// The XML layer as Android's files use it: most entries are so plain that they need neither checking nor parsing.
import { failsBuild } from "../../../model/effects.js";
import type { Span } from "../../../model/problem.js";
import type { XmlDocument } from "../../../parse/xml/document.js";
import type { Shortcut, XmlFormat } from "../../../parse/xml/format.js";
import { PLAIN, remainder } from "../../../parse/xml/plain.js";
import { endOfMatch } from "../../../parse/xml/tokens.js";
import { contentOf, elementsIn } from "../../../parse/xml/tree.js";

export const RESOURCES_XML: XmlFormat = {
  root: "resources",
  reader: "The compiler",
  effect: failsBuild("The build fails on this file."),
};

const IDLE_ATTRIBUTE = ' (?!(?:name|translatable|formatted|product|xmlns)=)[a-z]+="[\\w .-]*"';
const PLAIN_START_TAG = `<string name="[A-Za-z_][\\w.]*"(?: translatable="false")?(?:${IDLE_ATTRIBUTE})?>`;
const PLAIN_STRINGS = new RegExp(`(?:[ \\t\\r\\n]*${PLAIN_START_TAG}${PLAIN.text}</string>){1,500}`, "y");
const PLAIN_ITEMS = new RegExp(`(?:[ \\t\\r\\n]*<item(?: quantity="\\w+")?>${PLAIN.text}</item>){1,500}`, "y");

/**
 * Elements in a row that have no tag inside. They are either `<item>`s of one entry, or `<string>`s whose only
 * attributes are a simple name, perhaps `translatable="false"`, and perhaps one that means nothing to the build.
 */
export interface PlainRun extends Span {
  readonly of: "strings" | "items";
}

/** Lets the strict pass skip the plain runs, and adds them to `runs`. */
export function skippingPlainRuns(runs: PlainRun[]): Shortcut {
  return (text, from, depth) => {
    if (depth > 2) return from;
    const pattern = depth === 1 ? PLAIN_STRINGS : PLAIN_ITEMS;
    let end = from;
    for (let next; (next = endOfMatch(pattern, text, end)) >= 0;) end = next;
    if (end > from) runs.push({ start: text.indexOf("<", from), end, of: depth === 1 ? "strings" : "items" });
    return end;
  };
}

/** The root's child elements, with each run of plain strings as one. */
export function entriesOf({ text, root, end }: XmlDocument, plainRuns: readonly PlainRun[]): (Span | PlainRun)[] {
  if (root.type === "empty") return [];
  const rest = remainder(text, contentOf(text, root, end), plainRuns);
  const parsed = rest.text === "" ? [] : elementsIn(rest.text, { start: 0, end: rest.text.length }, ["*"]);
  return [...plainRuns.filter(({ of }) => of === "strings"), ...parsed.map((one) => rest.locate(one, 0))].sort(
    (left, right) => left.start - right.start,
  );
}
