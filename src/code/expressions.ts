// Finding one's way around a token: as much of the two grammars as the checks need.
import type { Range, Tokens } from "./tokens.js";

/** No walk goes further than this many steps, which keeps a generated file from taking quadratic time. */
export const MAX_STEPS = 400;

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

const KEYWORDS = wordSet("return else if when while for switch catch throw in is as to yield case new try do");
const ENDS_UNFINISHED = wordSet("= += + - / % && || ?: . ?. :: -> == != <= >= : , @ else to as is in by");
const STARTS_CONTINUATION = wordSet(". ?. ?: && || = : { as catch finally");
const BEFORE_EXPRESSION = wordSet(", ; = += -> return yield throw by");
const IN_TYPE = wordSet(". , ? * & -> @ :");

/** A call, with the tokens of its parentheses. */
export interface Invocation extends Range {
  readonly name: string;
  readonly nameAt: number;
  readonly open: number;
}

export interface WrittenArgument extends Range {
  readonly name: string | undefined;
}

function isName(tokens: Tokens, index: number): boolean {
  return tokens.isWord(index) && (!KEYWORDS.has(tokens.at(index)) || tokens.isDot(index - 1));
}

/** Whether the token is the `)` of `keyword (…)`. */
export function closesHeadOf(tokens: Tokens, index: number, keyword: string): boolean {
  return tokens.at(index) === ")" && tokens.at(tokens.partner(index) - 1) === keyword;
}

/** Whether the line break before a token, if there is one, ends a Kotlin statement. */
export function startsStatement(tokens: Tokens, index: number): boolean {
  const parent = tokens.parent(index);
  if (!tokens.kotlin || (parent >= 0 && tokens.at(parent) !== "{") || !tokens.startsLine(index)) return false;
  const text = tokens.at(index);
  if (text === "else") return tokens.at(index + 1) === "->";
  return (
    !STARTS_CONTINUATION.has(text) &&
    !ENDS_UNFINISHED.has(tokens.at(index - 1)) &&
    !closesHeadOf(tokens, index - 1, "if")
  );
}

export function opensGroup(tokens: Tokens, index: number): boolean {
  return tokens.partner(index) > index;
}

/** Whether an expression that has come as far as the token before this one is over. */
export function endsExpression(tokens: Tokens, index: number): boolean {
  if (index >= tokens.length || tokens.kinds[index] === "close") return true;
  const text = tokens.at(index);
  return text === "," || text === ";" || startsStatement(tokens, index);
}

function startsExpression(tokens: Tokens, index: number): boolean {
  const before = index - 1;
  if (before < 0 || opensGroup(tokens, before) || BEFORE_EXPRESSION.has(tokens.at(before))) return true;
  return tokens.kotlin ? startsStatement(tokens, index) : tokens.at(before) === "}";
}

/** The last token of the expression or statement that a token is part of. */
export function expressionEnd(tokens: Tokens, from: number): number | undefined {
  let last = Math.max(from, tokens.partner(from));
  for (let step = 0; step < MAX_STEPS; step++) {
    if (endsExpression(tokens, last + 1)) return last;
    last = typeArgumentsEnd(tokens, last + 1) ?? tokens.partner(last + 1);
  }
  return undefined;
}

/** All that operators, `if` and `else` join to a value. */
export function wholeExpression(tokens: Tokens, value: Range): Range | undefined {
  const last = expressionEnd(tokens, value.last);
  let { first } = value;
  for (let step = 0; step < MAX_STEPS && last !== undefined; step++) {
    if (startsExpression(tokens, first)) return { first, last };
    first = tokens.partner(first - 1);
  }
  return undefined;
}

/** The `>` that closes type arguments at `open`. Undefined if there are none, as in `a < b, c > d`. */
export function typeArgumentsEnd(tokens: Tokens, open: number): number | undefined {
  if (tokens.at(open) !== "<") return undefined;
  for (let at = open, depth = 0; at < open + MAX_STEPS / 4; at = tokens.partner(at) + 1) {
    const text = tokens.at(at);
    if (text === "<") depth++;
    else if (text === ">" && --depth === 0)
      return isOperand(tokens, at + 1) && tokens.at(open - 1) !== "." ? undefined : at;
    else if (text !== ">" && text !== "(" && text !== "[" && !tokens.isWord(at) && !IN_TYPE.has(text)) break;
  }
  return undefined;
}

function isOperand(tokens: Tokens, index: number): boolean {
  const kind = tokens.kinds[index];
  if (kind === "word") return isName(tokens, index) && !startsStatement(tokens, index);
  return kind === "sign" ? /^[-+!]$/.test(tokens.at(index)) : kind !== "open" && kind !== "close" && kind !== undefined;
}

/** The parts between the commas of a bracket. `skipTypes` finds the end of type arguments, whose commas part nothing. */
export function partsOf(tokens: Tokens, open: number, skipTypes = typeArgumentsEnd): Range[] {
  const close = tokens.partner(open);
  const parts: Range[] = [];
  let first = open + 1;
  for (let at = first; at < close; at = (skipTypes(tokens, at) ?? tokens.partner(at)) + 1) {
    if (tokens.at(at) !== ",") continue;
    if (first < at) parts.push({ first, last: at - 1 });
    first = at + 1;
  }
  return first < close ? [...parts, { first, last: close - 1 }] : parts;
}

const argumentLists = new WeakMap<Tokens, Map<number, readonly WrittenArgument[]>>();

/** A named argument's range is that of its value. */
export function argumentsOf(tokens: Tokens, open: number): readonly WrittenArgument[] {
  const known = argumentLists.get(tokens) ?? new Map<number, readonly WrittenArgument[]>();
  const list =
    known.get(open) ??
    partsOf(tokens, open).map(({ first, last }) =>
      tokens.isWord(first) && tokens.at(first + 1) === "=" && first + 2 <= last
        ? { name: tokens.at(first), first: first + 2, last }
        : { name: undefined, first, last },
    );
  argumentLists.set(tokens, known.set(open, list));
  return list;
}

/** The first token of `a.b(c)[d].e`, given its last. */
export function chainStart(tokens: Tokens, last: number): number {
  let at = last;
  for (let step = 0; step < MAX_STEPS; step++) {
    const text = tokens.at(at);
    at = Math.min(at, tokens.partner(at));
    const isSuffix = text === "!!" || (/^[)\]}]$/.test(text) && hasOperandBefore(tokens, at));
    if (isSuffix) at--;
    else if (tokens.isDot(at - 1) && at >= 2) at -= 2;
    else return Math.max(0, tokens.at(at - 1) === "new" ? at - 1 : at);
  }
  return at;
}

function hasOperandBefore(tokens: Tokens, open: number): boolean {
  if (tokens.kotlin && tokens.startsLine(open)) return false;
  const isCallResult = tokens.at(open - 1) === ")" && isName(tokens, tokens.partner(open - 1) - 1);
  return isName(tokens, open - 1) || isCallResult || tokens.at(open - 1) === "]";
}

/** The call that a `(` belongs to. Its range includes the receiver. */
export function invocationAt(tokens: Tokens, open: number): Invocation | undefined {
  const nameAt = open - 1;
  if (tokens.at(open) !== "(" || !isName(tokens, nameAt) || startsStatement(tokens, open)) return undefined;
  return { name: tokens.at(nameAt), nameAt, open, first: chainStart(tokens, nameAt), last: tokens.partner(open) };
}

/** The method that is called on a value, as in `value.name(…)`. */
export function methodOn(tokens: Tokens, value: Range): Invocation | undefined {
  const dot = value.last + (tokens.at(value.last + 1) === "!!" ? 2 : 1);
  if (!tokens.isDot(dot) || tokens.at(dot + 2) !== "(" || startsStatement(tokens, dot + 2)) return undefined;
  return {
    name: tokens.at(dot + 1),
    nameAt: dot + 1,
    open: dot + 2,
    first: value.first,
    last: tokens.partner(dot + 2),
  };
}

/** The word before the dot of `receiver.name`, or an empty string. */
export function qualifierOf(tokens: Tokens, nameAt: number): string {
  return tokens.isDot(nameAt - 1) && tokens.isWord(nameAt - 2) ? tokens.at(nameAt - 2) : "";
}

/** The call that takes exactly this value as an argument. */
export function callTaking(tokens: Tokens, value: Range): (Invocation & { readonly position: number }) | undefined {
  const call = invocationAt(tokens, tokens.parent(value.first));
  const list = call ? argumentsOf(tokens, call.open) : [];
  let position = 0;
  while (position < MAX_STEPS && position < list.length && list[position]!.first < value.first) position++;
  if (!call || list[position]?.first !== value.first || list[position]!.last !== value.last) return undefined;
  const { name, nameAt, open, first, last } = call;
  return { name, nameAt, open, first, last, position };
}

/** The `when` or `switch` expression whose body a `{` opens. */
export function selectionOf(tokens: Tokens, brace: number): Range | undefined {
  const keyword = tokens.at(brace - 1) === ")" ? tokens.partner(brace - 1) - 1 : brace - 1;
  const isSelection = tokens.at(brace) === "{" && tokens.at(keyword) === (tokens.kotlin ? "when" : "switch");
  return isSelection ? { first: keyword, last: tokens.partner(brace) } : undefined;
}

function followsCondition(tokens: Tokens, first: number): boolean {
  const before = tokens.at(first - 1);
  return tokens.kotlin ? before === "else" || closesHeadOf(tokens, first - 1, "if") : before === "?" || before === ":";
}

/** The expression that has a value as one of its branches: an `if`, a `when`, a `? :`, or the block of a branch. */
function choiceAround(tokens: Tokens, value: Range): Range | undefined {
  const { first, last } = value;
  const parent = tokens.parent(first);
  const next = tokens.at(last + 1);
  if (!endsExpression(tokens, last + 1) && next !== (tokens.kotlin ? "else" : ":")) return undefined;
  if (tokens.at(first - 1) === "->") return selectionOf(tokens, parent);
  if (followsCondition(tokens, first)) {
    const whole = wholeExpression(tokens, value);
    return whole && (!tokens.kotlin || tokens.at(whole.first) === "if") ? whole : undefined;
  }
  const isResult = tokens.kotlin && next === "}" && (first - 1 === parent || startsStatement(tokens, first));
  const isBranch = isResult && (followsCondition(tokens, parent) || tokens.at(parent - 1) === "->");
  return isBranch ? { first: parent, last: last + 1 } : undefined;
}

export function parenthesesAround(tokens: Tokens, { first, last }: Range): Range | undefined {
  const open = first - 1;
  const isGrouping = tokens.at(open) === "(" && tokens.partner(open) === last + 1 && !invocationAt(tokens, open);
  const isHead = /^(if|when|while|for|switch|>)$/.test(tokens.at(open - 1));
  return isGrouping && !isHead ? { first: open, last: last + 1 } : undefined;
}

/** The largest expression that may be this very value; `shared` if it may also be another. */
export function widen(tokens: Tokens, value: Range): Range & { readonly shared: boolean } {
  let [range, shared] = [value, false];
  for (let step = 0; step < MAX_STEPS / 10; step++) {
    const parentheses = parenthesesAround(tokens, range);
    const wider = parentheses ?? choiceAround(tokens, range);
    if (!wider) break;
    [range, shared] = [wider, shared || !parentheses];
  }
  return { first: range.first, last: range.last, shared };
}

/** The parts of `a.b.c`. Undefined for any other expression. */
export function dottedName(tokens: Tokens, { first, last }: Range): string[] | undefined {
  const names: string[] = [];
  for (let at = first; at <= last; at += 2) {
    if (!tokens.isWord(at) || (at < last && tokens.at(at + 1) !== ".")) return undefined;
    names.push(tokens.at(at));
  }
  return (last - first) % 2 === 0 ? names : undefined;
}
