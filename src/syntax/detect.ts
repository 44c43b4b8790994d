import type { Message } from "../model/catalog.js";
import type { Placeholder, SyntaxName, Template } from "../model/template.js";
import { refusalOf } from "./limits.js";
import { EMPTY_TEMPLATE, type Clues, type ParseContext, type Syntax, type SyntaxOptions } from "./syntax.js";

export interface Detection {
  /** The runtime's syntaxes, the most distinctive first. */
  readonly candidates: readonly Syntax[];
  /** The config's list, which narrows those. */
  readonly named: readonly SyntaxName[] | undefined;
  readonly options: SyntaxOptions;
  /** Whether any source text of the resource set passes a test. The answer is kept for each function. */
  readonly setHas: (test: (text: string) => boolean) => boolean;
}

/** How a translation is parsed: by its source's syntaxes, and for placeholders that have strayed in from others. */
export interface Grammar {
  readonly syntaxes: readonly Syntax[];
  readonly foreign: readonly Syntax[];
}

function isTaken(family: Syntax["family"], syntaxes: readonly Syntax[]): boolean {
  return syntaxes.some((one) => one.family === family || one.family === "whole");
}

/** Decides from the source's texts which syntaxes a message uses: at most one of each family. */
export function detectSyntaxes(message: Message, texts: readonly string[], detection: Detection): Syntax[] {
  const { candidates, named, options } = detection;
  const { key, formatted, translatable } = message;
  const clues: Clues = { key, formatted, translatable, named: named !== undefined, options };
  const found: Syntax[] = [];
  for (const syntax of candidates) {
    if ((named ? !named.includes(syntax.name) : syntax.onlyIfNamed) || isTaken(syntax.family, found)) continue;
    if (texts.some((text) => syntax.detects(text, clues))) found.push(syntax);
  }
  return found;
}

export function grammarOf(syntaxes: readonly Syntax[], { candidates, named }: Detection): Grammar {
  // With a list in the config, a placeholder of another family is only suspect in a text that has real ones.
  const isListed = ({ family }: Syntax): boolean =>
    !named ||
    syntaxes.length > 0 ||
    candidates.some((one) => one.family === family && named.includes(one.name) && !one.stylesOnly);
  return {
    syntaxes,
    foreign: candidates.filter((one) => one.strays && !isTaken(one.family, syntaxes) && isListed(one)),
  };
}

/** Where two syntaxes know one placeholder, the earlier one has it. */
function straysIn(text: string, sourceText: string, foreign: readonly Syntax[]): Placeholder[] {
  let strays: Map<number, Placeholder> | undefined;
  foreign.forEach((syntax) =>
    syntax.strays!(text, sourceText).forEach((stray) => {
      strays ??= new Map();
      if (!strays.has(stray.start)) strays.set(stray.start, { ...stray, foreign: true });
    }),
  );
  return strays ? [...strays.values()] : [];
}

/** Parses a text by its source's syntaxes. In a translation, placeholders of any other syntax are marked foreign. */
export function parseTemplate(text: string, { syntaxes, foreign }: Grammar, context: ParseContext): Template {
  const refusal = refusalOf(text);
  if (refusal) return refusal;
  const strays = context.source && foreign.length > 0 ? straysIn(text, context.source.text, foreign) : [];
  if (strays.length === 0 && syntaxes.length < 2) return syntaxes[0]?.parse(text, context) ?? EMPTY_TEMPLATE;
  const templates = syntaxes.map((syntax) => syntax.parse(text, context));
  const own = templates.flatMap(({ placeholders }) => placeholders);
  // In `%{count}s` for `%(count)s`, the braces are part of the damage.
  const isApart = (stray: Placeholder): boolean =>
    !own.some(({ start, end, damaged }) => damaged && start < stray.end && stray.start < end);
  return {
    placeholders: [...own, ...strays.filter(isApart)].sort((left, right) => left.start - right.start),
    choices: templates.flatMap(({ choices }) => choices),
    faults: templates.flatMap(({ faults }) => faults),
  };
}
