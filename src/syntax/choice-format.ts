// java.text.ChoiceFormat's grammar: `0#none|1#one|1<many`.
import type { Span } from "../model/problem.js";
import { MappedText } from "../text/mapped-text.js";

const NUMBER = /^ *[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?[df]? *$/i;

/** A `<` puts the limit just above its number. */
type Limit = readonly [value: number, above: boolean];

function limitOf(written: string, sign: string): Limit | undefined {
  if (/^-?∞$/.test(written)) return [written === "∞" ? Infinity : -Infinity, false];
  return NUMBER.test(written) ? [parseFloat(written), sign === "<"] : undefined;
}

function rises([value, above]: Limit, previous: Limit | undefined): boolean {
  return !previous || value > previous[0] || (value === previous[0] && above && !previous[1]);
}

/** Each branch's text without its quotes, mapped to `text`. Undefined if Java throws on the choice. */
export function choiceBranches(text: string, { start, end }: Span): MappedText[] | undefined {
  const branches: MappedText[] = [];
  let branch: MappedText | undefined;
  let previous: Limit | undefined;
  let [written, quoted] = ["", false];
  for (let at = start; at < end; at++) {
    const character = text[at]!;
    const doubled = character === "'" && at + 1 < end && text[at + 1] === "'";
    if (character === "'" && !doubled) quoted = !quoted;
    else if (!quoted && character === "|") branch = undefined;
    else if (!quoted && "#<≤".includes(character)) {
      // Inside a branch, such a sign finds no number before it.
      const limit = limitOf(written, character);
      if (!limit || !rises(limit, previous)) return undefined;
      [written, previous, branch] = ["", limit, new MappedText()];
      branches.push(branch);
    } else if (branch) branch.add(character, at, at + (doubled ? 2 : 1));
    else written += character;
    if (doubled) at++;
  }
  return branches.length > 0 ? branches : undefined;
}
