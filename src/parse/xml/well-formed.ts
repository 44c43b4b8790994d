// fast-xml-parser accepts much that real readers refuse, and says little about what it does refuse. This pass closes the gap.
import { MAX_ENTRIES, MAX_NESTING } from "../../model/limits.js";
import type { Span } from "../../model/problem.js";
import { nameCharacter } from "../../text/characters.js";
import { quote } from "../../text/wording.js";
import { tooMany } from "../bytes.js";
import { characterFor, REFERENCE } from "./entities.js";
import { spanAt, XmlFlaw } from "./flaw.js";
import type { Shortcut, XmlFormat } from "./format.js";
import { endOfMatch, matchAt, readToken, type Token } from "./tokens.js";

const FORBIDDEN_CHARACTER = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;
const LANDMARK = /[<&]|\]\]>/g;

const HTML_ENTITIES: Readonly<Record<string, string>> = {
  nbsp: "&#160;",
  hellip: "…",
  copy: "©",
  mdash: "—",
  ndash: "–",
};

function checkReference(text: string, start: number): number {
  const [whole, name] = matchAt(REFERENCE, text, start) ?? [];
  if (!whole || !name)
    throw new XmlFlaw("This `&` starts no entity.", "Write `&amp;` for an ampersand.", spanAt(start));
  if (characterFor(name) === undefined) {
    const remedy = Object.hasOwn(HTML_ENTITIES, name)
      ? `Write ${quote(HTML_ENTITIES[name]!)}.`
      : "Write the character itself.";
    const problem = `${quote(whole)} is no character or entity that XML knows.`;
    throw new XmlFlaw(problem, name[0] === "#" ? "Remove it." : remedy, spanAt(start, whole.length));
  }
  return start + whole.length;
}

function checkAttributes(text: string, token: Token): void {
  const names = token.attributes.length > 1 ? new Set<string>() : undefined;
  for (const { name, raw, start, end } of token.attributes) {
    if (names?.has(name))
      throw new XmlFlaw(`The attribute ${quote(name)} is given twice.`, "Keep one.", { start, end });
    names?.add(name);
    for (let at = raw.indexOf("&"); at >= 0; at = raw.indexOf("&", at + 1)) checkReference(text, start + at);
  }
}

/** Counts how many open elements declare each namespace prefix. */
class Prefixes {
  readonly #declared = new Map([["xml", 1]]);

  constructor(private readonly rootName: string) {}

  count(token: Token, step: 1 | -1): void {
    for (const { name } of token.attributes) {
      if (name.startsWith("xmlns:")) this.#declared.set(name.slice(6), (this.#declared.get(name.slice(6)) ?? 0) + step);
    }
  }

  check(name: string, token: Token): void {
    const colon = name.indexOf(":");
    if (colon < 0) return;
    const prefix = name.slice(0, colon);
    const span = spanAt(token.start, token.name.length + 1);
    if (!/^[^:]+:[^:\d.-][^:]*$/.test(name)) throw new XmlFlaw(`${quote(name)} is no valid name.`, "Correct it.", span);
    if (prefix === "xmlns" || this.#declared.get(prefix)) return;
    const remedy = `Copy the ${quote(`xmlns:${prefix}`)} attribute of the source file's ${quote(`<${this.rootName}>`)}, or correct the name.`;
    throw new XmlFlaw(`The prefix of ${quote(name)} is not declared.`, remedy, span);
  }
}

function unclosed(token: Token): XmlFlaw {
  const remedy = /^(br|hr|img)$/i.test(token.name)
    ? `Write ${quote(`<${token.name}/>`)}, or \`\\n\` for a line break.`
    : `Close it with ${quote(`</${token.name}>`)}, or write \`&lt;\` if the \`<\` is meant as text.`;
  return new XmlFlaw(`The tag ${quote(`<${token.name}>`)} is never closed.`, remedy, token);
}

function mismatch(open: readonly Token[], close: Token): XmlFlaw {
  const innermost = open.at(-1)!;
  if (open.some(({ name }) => name === close.name)) {
    // An entry that lacks its end tag swallows all later ones, so the outermost of them is the guilty one.
    return unclosed(close.name === open[0]!.name ? open[1]! : innermost);
  }
  const problem = `${quote(`</${close.name}>`)} does not match the open tag ${quote(`<${innermost.name}>`)}.`;
  return new XmlFlaw(problem, "Give each end tag the name of its start tag, and close the inner tag first.", close);
}

export function checkComment(text: string, { start, end }: Span): void {
  const dashes = text.indexOf("--", start + 4);
  if (dashes < end - 3) throw new XmlFlaw("A comment contains `--`.", "Use one dash.", spanAt(dashes, 2));
}

export function checkCharacters(text: string, end: number): void {
  const at = text.search(FORBIDDEN_CHARACTER);
  if (at < 0 || at >= end) return;
  throw new XmlFlaw(`XML forbids the control character ${nameCharacter(text[at]!)}.`, "Delete it.", spanAt(at));
}

interface Checked {
  readonly end: number;
  readonly instructions: readonly Span[];
}

/** Checks the element that `root` opens, with all inside it. */
export function checkElement(text: string, root: Token, format: XmlFormat, shortcut?: Shortcut): Checked {
  const open: Token[] = [];
  const prefixes = new Prefixes(format.root);
  const instructions: Span[] = [];
  let offset = root.start;
  let elements = 0;
  do {
    if (shortcut && open.length > 0) offset = shortcut(text, offset, open.length);
    const after = endOfMatch(LANDMARK, text, offset);
    if (after < 0) throw unclosed(open[1] ?? root);
    if (text[after - 1] === ">")
      throw new XmlFlaw("`]]>` ends no CDATA section.", "Remove it, or add `<![CDATA[`.", spanAt(after - 3, 3));
    if (text[after - 1] === "&") {
      offset = checkReference(text, after - 1);
      continue;
    }
    const token = readToken(text, after - 1);
    offset = token.end;
    if (token.type === "comment") checkComment(text, token);
    else if (token.type === "instruction") instructions.push(token);
    else if (token.type === "close") {
      if (token.name !== open.at(-1)!.name) throw mismatch(open, token);
      prefixes.count(open.pop()!, -1);
    } else if (token.type !== "cdata") {
      if (open.length >= MAX_NESTING) {
        throw new XmlFlaw(`Tags are nested deeper than the limit of ${MAX_NESTING} levels.`, "", token, true);
      }
      if (++elements > MAX_ENTRIES) throw new XmlFlaw(tooMany("tags"), "", token, true);
      checkAttributes(text, token);
      prefixes.count(token, 1);
      prefixes.check(token.name, token);
      for (const { name } of token.attributes) prefixes.check(name, token);
      if (token.type === "open") open.push(token);
      else prefixes.count(token, -1);
    }
  } while (open.length > 0);
  return { end: offset, instructions };
}
