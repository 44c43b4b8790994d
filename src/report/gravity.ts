import type { Finding } from "../model/finding.js";
import { SEVERITIES } from "../model/problem.js";

export function isFatal({ consequence }: Finding): boolean {
  return /^The (app crashes|build fails)/.test(consequence);
}

/** By severity, and within one the fatal findings first. */
export function gravestFirst(findings: readonly Finding[]): Finding[] {
  const rank = (finding: Finding): number => 2 * SEVERITIES.indexOf(finding.severity) - Number(isFatal(finding));
  return findings.toSorted((left, right) => rank(left) - rank(right));
}
