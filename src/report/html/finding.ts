import type { Excerpt, Finding } from "../../model/finding.js";
import type { Span } from "../../model/problem.js";
import { showControls } from "../../text/characters.js";
import { someKeys } from "../sentence.js";
import { directionOf } from "./language.js";
import { markup, type Markup } from "./markup.js";
import { CODE_IN_TEXT, SEVERITY_NAMES, splitQuotes } from "./wording.js";

function sentence(text: string): Markup {
  return markup`${splitQuotes(showControls(text)).map((piece, at) => (at % 2 ? markup`<code>${piece}</code>` : piece))}`;
}

/** Sets the code in a text apart, and underlines what is guilty. */
function highlighted(text: string, guilty: Span = { start: 0, end: 0 }): Markup {
  const slice = (start: number, end: number): Markup => {
    const [from, to] = [guilty.start, guilty.end].map((at) => Math.min(Math.max(at, start), end));
    const [before, inside, after] = [text.slice(start, from), text.slice(from, to), text.slice(to, end)];
    const mark = inside && markup`<mark class="guilty">${showControls(inside)}</mark>`;
    return markup`${showControls(before)}${mark}${showControls(after)}`;
  };
  let copied = 0;
  const parts = [...text.matchAll(CODE_IN_TEXT)].map(({ 0: token, index }) => {
    const plain = slice(copied, index);
    copied = index + token.length;
    return markup`${plain}<span class="token ${/^[%{]/.test(token) ? "placeholder" : "soft"}">${slice(index, copied)}</span>`;
  });
  return markup`${parts}${slice(copied, text.length)}`;
}

/** The text of the entry, where the fault lies inside it; or else the line as it is. */
function excerptBlock({ before, guilty, after }: Excerpt, { locale, source }: Finding): Markup {
  const opening = /^.*?<(?:string|item)\b[^<>]*>|^[^<>]*">/.exec(before)?.[0];
  const isLine = opening === undefined && (source === undefined || /^\s*</.test(before + guilty) || /="$/.test(before));
  const lead = isLine ? before.trimStart() : before.slice(opening?.length);
  const text = lead + guilty + (isLine ? after : after.replace(/<\/(string|item)>.*/, ""));
  const span = { start: lead.length, end: lead.length + guilty.length };
  return isLine
    ? markup`<div><span class="caption">In the file</span><p class="text line" dir="ltr">${highlighted(text, span)}</p></div>`
    : markup`<div><span class="caption">Translation</span><p class="text" lang="${locale}" dir="${directionOf(locale)}">${highlighted(text, span)}</p></div>`;
}

export function findingBlock(finding: Finding): Markup {
  const { severity, key, keys, file, line, column, cell, source, excerpt, message, consequence, remedy } = finding;
  const place = cell ? `${file}, cell ${cell}` : `${file}:${line}:${column}`;
  const sides = [
    source &&
      markup`<div><span class="caption">Source</span><p class="text" dir="auto">${highlighted(source.text)}</p></div>`,
    excerpt && !keys && excerptBlock(excerpt, finding),
  ].filter(Boolean);
  return markup`<li class="entry ${severity}">
    <div class="entry-head">${key && markup`<h3 class="key">${showControls(key)}</h3>`}<span class="soft">${showControls(place)}</span><span class="soft rule">${finding.rule}</span></div>
    ${sides.length > 0 && markup`<div class="${sides.length > 1 && "sides"}">${sides}</div>`}
    <div class="finding"><div>
    <p><b class="toned">${SEVERITY_NAMES[severity]}:</b> ${sentence(message)}</p>
    <p class="soft">${sentence(consequence)} ${sentence(remedy)}</p>
    ${keys && markup`<p class="soft keys">${someKeys(keys)}</p>`}
    </div></div>
    </li>`;
}
