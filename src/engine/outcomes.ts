import type { Mishap } from "../model/mishap.js";
import type { Outcome, Outcomes, Situation } from "../model/outcome.js";
import type { Problem } from "../model/rule.js";
import type { Grammar } from "../syntax/detect.js";
import type { Syntax } from "../syntax/syntax.js";

/** The syntaxes that have a say on a problem: that of its placeholder or, without one, all of its text's. */
function syntaxesConcerned({ difference }: Situation, { syntaxes, foreign }: Grammar): readonly Syntax[] {
  if (!difference) return syntaxes;
  const placeholder =
    "found" in difference ? difference.found : "moves" in difference ? difference.moves[0]!.found : difference.expected;
  const isOwn = ({ name }: Syntax): boolean => name === placeholder.syntax;
  return placeholder.foreign ? [...syntaxes, ...foreign.filter(isOwn)] : syntaxes.filter(isOwn);
}

function overruled(problem: Problem, outcome: Outcome): Problem {
  const given: Record<string, unknown> = outcome.fixable === false ? { fix: undefined, repair: undefined } : {};
  for (const name of Object.keys(outcome) as (keyof Outcome)[])
    if (outcome[name] !== undefined) given[name] = outcome[name];
  return Object.assign({}, problem, given);
}

/** A neutral rule's problem with the verdict of the runtime, or else of the syntax. Undefined if it is no fault there. */
export function withOutcome(
  mishap: Mishap,
  situation: Situation,
  ofRuntime: Outcomes | undefined,
  grammar: Grammar | undefined,
): Problem | undefined {
  const { problem } = situation;
  const ofSyntaxes = grammar ? syntaxesConcerned(situation, grammar).map(({ outcomes }) => outcomes) : [];
  for (const outcomes of [ofRuntime, ...ofSyntaxes]) {
    const verdict = outcomes && Object.hasOwn(outcomes, mishap) ? outcomes[mishap] : undefined;
    const outcome = typeof verdict === "function" ? verdict(situation) : verdict;
    if (outcome === null) return undefined;
    if (outcome === undefined) continue;
    return overruled(problem, outcome);
  }
  return problem;
}
