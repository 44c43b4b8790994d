import { DEFAULT_RUNTIMES, type Runtime } from "../model/catalog.js";
import type { Rule, RuleContext, Visitors } from "../model/rule.js";
import type { SetInput } from "./input.js";

const HOOKS = ["catalog", "message", "text", "template", "markup", "plural"] as const;

export type Hook = (typeof HOOKS)[number];

/** Visitors that report under a rule: its own, or those of a runtime's check. */
export interface Listener {
  readonly rule: Rule;
  readonly visitors: Visitors<unknown> & Pick<Rule, "needsRoutine">;
  /** Those that it has. */
  readonly hooks: readonly {
    readonly name: Hook;
    readonly visit: (subject: unknown, context: RuleContext<unknown>) => unknown;
  }[];
}

function listenerOf(rule: Rule, visitors: Listener["visitors"]): Listener {
  const hooks = HOOKS.filter((name) => visitors[name]).map((name) => ({ name, visit: visitors[name] }));
  return { rule, visitors, hooks: hooks as Listener["hooks"] };
}

export function serves({ runtimes = DEFAULT_RUNTIMES }: Rule, runtime: Runtime): boolean {
  return runtimes === "*" || (runtimes as readonly Runtime[]).includes(runtime);
}

export function listenersOf({ runtime, profile }: SetInput, rules: ReadonlyMap<string, Rule>): Listener[] {
  return [
    ...[...rules.values()].filter((rule) => serves(rule, runtime)).map((rule) => listenerOf(rule, rule)),
    ...(profile.checks ?? []).flatMap((check) => {
      const rule = rules.get(check.rule);
      return rule ? listenerOf(rule, check) : [];
    }),
  ];
}
