import type { Coverage, Finding } from "../../model/finding.js";
import { SEVERITIES, type Severity } from "../../model/problem.js";
import { compareText, groupBy } from "../../text/order.js";
import { languageName } from "./language.js";

/** All that a report says of one locale, over all resource sets. */
export interface LocaleReport {
  /** Null for the findings that belong to no locale. */
  readonly tag: string | null;
  readonly name: string;
  /** The gravest first. */
  readonly findings: readonly Finding[];
  readonly counts: Readonly<Record<Severity, number>>;
  readonly total: number;
  readonly translated: number;
}

/** In the order of their names. */
export function localeReports(findings: readonly Finding[], coverage: readonly Coverage[]): LocaleReport[] {
  const findingsOf = groupBy(findings, ({ locale }) => locale);
  const coverageOf = groupBy<Coverage, string | null>(coverage, ({ locale }) => locale);
  const reports = [...new Set([...findingsOf.keys(), ...coverageOf.keys()])].map((tag): LocaleReport => {
    const bySeverity = groupBy(findingsOf.get(tag) ?? [], ({ severity }) => severity);
    const count = (severity: Severity): number => bySeverity.get(severity)?.length ?? 0;
    const sets = coverageOf.get(tag) ?? [];
    return {
      tag,
      name: tag === null ? "Project" : languageName(tag),
      findings: SEVERITIES.flatMap((severity) => bySeverity.get(severity) ?? []),
      counts: { error: count("error"), warning: count("warning"), info: count("info") },
      total: sets.reduce((sum, { total }) => sum + total, 0),
      translated: sets.reduce((sum, { total, missing }) => sum + total - missing.length, 0),
    };
  });
  return reports.sort((left, right) => compareText(left.name.toLowerCase(), right.name.toLowerCase()));
}
