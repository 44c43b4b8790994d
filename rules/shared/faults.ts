import { defineRule, type Catalog, type Rule, type RuleContext, type TextPair } from "../../src/rule-api.js";

type Description = Omit<Rule<Record<string, never>>, "catalog" | "template">;

export function reportReadFaults(kind: string, catalog: Catalog, context: RuleContext<unknown>): void {
  for (const fault of catalog.faults) if (fault.kind === kind) context.report(fault);
}

export function reportTextFaults(kind: string, { template }: TextPair, context: RuleContext<unknown>): void {
  if (template.faults.length === 0) return;
  for (const fault of template.faults) if (fault.kind === kind) context.report({ ...fault, range: fault });
}

/** A rule for what only a file's reader can see. The reader words the fault, since the wording depends on the format. */
export function readerRule(description: Description): Rule<Record<string, never>> {
  return defineRule({
    ...description,
    catalog: (catalog, context) => reportReadFaults(description.id, catalog, context),
  });
}

/** A rule for what only a syntax's parser can see. */
export function syntaxRule(description: Description): Rule<Record<string, never>> {
  return defineRule({
    ...description,
    needsRoutine: false,
    template: (pair, context) => reportTextFaults(description.id, pair, context),
  });
}
