import { distance } from "fastest-levenshtein";
import { showControls } from "./characters.js";

const LONGEST_QUOTE = 60;
const LONGEST_NAME = 200;

/** Puts a piece of someone's text in a sentence: in backticks, short, and with controls made visible. */
export function quote(text: string): string {
  const short =
    text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1).replace(/[\ud800-\udbff]$/, "")}…` : text;
  return `\`${showControls(short)}\``;
}

/** `a, b and c` */
export function listOf(items: readonly string[], conjunction = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** `1 file`, `2,000 files` */
export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? noun : plural}`;
}

/** The candidate that `word` is most like, ignoring case, if it is within `maxDistance` edits. */
export function nearest(word: string, candidates: Iterable<string>, maxDistance = Infinity): string | undefined {
  const lowerWord = word.slice(0, LONGEST_NAME).toLowerCase();
  let best: string | undefined;
  let limit = maxDistance;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - lowerWord.length) > limit) continue;
    const edits = distance(lowerWord, candidate.slice(0, LONGEST_NAME).toLowerCase());
    if (edits <= limit) [best, limit] = [candidate, edits - 1];
  }
  return best;
}
