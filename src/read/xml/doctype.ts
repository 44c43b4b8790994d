import { MAX_ENTITY_EXPANSION, MAX_NESTING, MEBIBYTE } from "../../model/limits.js";
import type { Span } from "../../model/problem.js";
import { MappedText } from "../../text/mapped-text.js";
import { quote } from "../../text/wording.js";
import { characterFor, REFERENCE } from "./entities.js";
import { spanAt, XmlFlaw } from "./flaw.js";
import { matchAt, readToken, XML_NAME } from "./tokens.js";

export interface Doctype {
  readonly end: number;
  /** An external entity is never fetched: like aapt2, we give it no text. */
  readonly entities: ReadonlyMap<string, string>;
  /** True when declarations may live in another file, which makes an unknown entity legal. */
  readonly external: boolean;
}

const ENTITY = new RegExp(`<!ENTITY\\s+(%\\s+)?(${XML_NAME})\\s+(?:"([^"]*)"|'([^']*)')?`, "y");

export function readDoctype(text: string, start: number): Doctype {
  const entities = new Map<string, string>();
  const landmark = /<!--|<!ENTITY|["'[\]>%]/g;
  let external = false;
  let inSubset = false;
  for (let offset = start, found; (found = matchAt(landmark, text, offset));) {
    const [mark] = found;
    offset = found.index + mark.length;
    if (mark === ">" && !inSubset) return { end: offset, entities, external };
    if (mark === "[" || mark === "]") inSubset = mark === "[";
    else if (mark === "%") external = true;
    else if (mark === "<!--") offset = readToken(text, found.index).end;
    else if (mark === '"' || mark === "'") {
      external ||= !inSubset;
      offset = text.indexOf(mark, offset) + 1 || text.length;
    } else if (mark === "<!ENTITY") {
      const [whole = mark, parameter, name, double, single] = matchAt(ENTITY, text, found.index) ?? [];
      offset = found.index + whole.length;
      const value = (double ?? single ?? "").replace(/&(#\w+);/g, (all, code: string) => characterFor(code) ?? all);
      if (name && !parameter && !entities.has(name)) entities.set(name, value);
    }
  }
  throw new XmlFlaw("The DOCTYPE is never closed.", "End it with `]>`.", spanAt(start, "<!DOCTYPE".length));
}

/** Replaces the DOCTYPE's entities throughout the document, so that nothing after this needs to know of them. */
export function expandEntities(text: string, doctype: Doctype): MappedText {
  let budget = MAX_ENTITY_EXPANSION;

  function expand(from: string, start: number, open: readonly string[], cause: Span | undefined): MappedText {
    const result = new MappedText();
    const landmark = /&|<!--|<!\[CDATA\[/g;
    let copied = 0;
    for (let offset = start, found; (found = matchAt(landmark, from, offset));) {
      if (found[0] !== "&") {
        offset = from.indexOf(found[0] === "<!--" ? "-->" : "]]>", found.index) + 1 || from.length;
        continue;
      }
      const [whole = "&", name] = matchAt(REFERENCE, from, found.index) ?? [];
      offset = found.index + whole.length;
      if (!name || name[0] === "#" || characterFor(name) || !(doctype.entities.has(name) || doctype.external)) continue;
      const span = cause ?? { start: found.index, end: offset };
      const value = doctype.entities.get(name) ?? "";
      if (open.includes(name))
        throw new XmlFlaw(`The entity ${quote(whole)} contains itself.`, "Break the circle.", span);
      // Even an empty entity costs something, or a bomb of them would run for ever.
      budget -= Math.max(value.length, 1);
      if (budget < 0 || open.length >= MAX_NESTING) {
        const limit = budget < 0 ? `${MAX_ENTITY_EXPANSION / MEBIBYTE} MiB` : `${MAX_NESTING} levels of nesting`;
        throw new XmlFlaw(`Entity expansion passes the limit of ${limit}.`, "", span, true);
      }
      result.add(from.slice(copied, found.index), copied, found.index);
      result.add(value.includes("&") ? expand(value, 0, [...open, name], span).text : value, found.index, offset);
      copied = offset;
    }
    result.add(from.slice(copied), copied, from.length);
    return result;
  }

  return expand(text, doctype.end, [], undefined);
}
