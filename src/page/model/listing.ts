// Which entries a filter shows, in what order, and what they add up to.
import type { Finding } from "../../model/finding.js";
import type { Severity } from "../../model/problem.js";
import type { Session } from "./session.js";
import type { Entry } from "./translation.js";

export type Filter = "faults" | Severity | "untranslated" | "edited" | "all";

/** In the order in which the entries are listed. */
const URGENCY: readonly Filter[] = ["error", "warning", "untranslated", "info", "all"];

export function filtersOfFindings(findings: readonly Finding[]): Filter[] {
  return findings.flatMap(({ severity }): Filter[] => (severity === "info" ? [severity] : [severity, "faults"]));
}

/** The filters that show an entry; those of a severity once for each finding. */
export function filtersOf(session: Session, entry: Entry): Filter[] {
  const filters = filtersOfFindings(session.findingsOf(entry));
  if (session.isUntranslated(entry)) filters.push("untranslated");
  if (session.isEdited(entry)) filters.push("edited");
  filters.push("all");
  return filters;
}

export type Tally = Record<Filter, number>;

export function tally(session: Session): Tally {
  const counts: Tally = { faults: 0, error: 0, warning: 0, info: 0, untranslated: 0, edited: 0, all: 0 };
  for (const entry of session.review.entries) for (const filter of filtersOf(session, entry)) counts[filter]++;
  for (const filter of filtersOfFindings(session.review.findings)) counts[filter]++;
  return counts;
}

/** Whether the project's config makes an error of a key that is still untranslated. */
export function mustTranslateMore(session: Session): boolean {
  const demanded = new Set(
    session.review.absences.flatMap(({ severity, key, keys }) => (severity === "error" ? (keys ?? key ?? []) : [])),
  );
  return session.review.entries.some((entry) => demanded.has(entry.key) && session.isUntranslated(entry));
}

function mentions({ key, message, original }: Entry, query: string): boolean {
  const has = (text: string): boolean => text.toLowerCase().includes(query);
  return has(key) || [message, original].some((one) => one?.forms.some(({ text }) => has(text)));
}

/** `held` has the filters that entries had before they were edited, so that none moves or vanishes under the cursor. */
export function listed(session: Session, filter: Filter, query: string, held: ReadonlyMap<string, Filter[]>): Entry[] {
  const wanted = query.trim().toLowerCase();
  const groups = URGENCY.map((): Entry[] => []);
  for (const entry of session.review.entries) {
    const filters = held.get(entry.id) ?? filtersOf(session, entry);
    if (filters.includes(filter) && (wanted === "" || held.has(entry.id) || mentions(entry, wanted)))
      groups[URGENCY.findIndex((one) => filters.includes(one))]!.push(entry);
  }
  return groups.flat();
}
