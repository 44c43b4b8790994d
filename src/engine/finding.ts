import type { Level } from "../config/config.js";
import type { Form, SourceFile } from "../model/catalog.js";
import type { Finding, FindingFix, Location, RelatedLocation, Report, Summary } from "../model/finding.js";
import type { Explanation, Fix, Severity, Span } from "../model/problem.js";
import { detach, excerptOf, regionOf } from "../text/lines.js";
import { compareText, groupBy } from "../text/order.js";
import { relativeTo } from "../text/paths.js";
import { countOf } from "../text/wording.js";

const LONGEST_SOURCE = 500;
export const LONGEST_SUBJECT = 80;
const CHARACTERS_PER_FINDING = 4000;

type Writable<Fields> = { -readonly [Name in keyof Fields]: Fields[Name] };

/** A finding whose place is still a span. */
export interface Draft {
  readonly rule: string;
  readonly severity: Severity;
  readonly explanation: Explanation;
  readonly file: SourceFile;
  readonly span: Span;
  readonly key: string | undefined;
  readonly context?: string | undefined;
  readonly locale: string | undefined;
  readonly subject: string;
  readonly source?: { readonly file: SourceFile; readonly span: Span; readonly text: string } | undefined;
  readonly fix?: Fix | undefined;
  readonly mishap?: Finding["mishap"];
}

export function locationOf(file: SourceFile, span: Span, cwd: string): Location {
  const { line, column, endLine, endColumn } = regionOf(file, span);
  return { file: relativeTo(cwd, file.path), line, column, endLine, endColumn };
}

function related({ file, span, text }: NonNullable<Draft["source"]>, cwd: string): RelatedLocation {
  const shown = text.length > LONGEST_SOURCE ? `${text.slice(0, LONGEST_SOURCE)}…` : text;
  return Object.assign(locationOf(file, span, cwd), { text: shown });
}

function placed(file: SourceFile, { description, safe, edits }: Fix): FindingFix {
  return {
    description,
    safe,
    edits: edits.map(({ start, end, text }) => Object.assign({ start, end, text }, regionOf(file, { start, end }))),
  };
}

/** Turns a fix of a text into a fix of its file. Undefined if an edit crosses markup, or two land on one spot. */
export function fixInFile(form: Form, repair: Fix): Fix | undefined {
  const edits = repair.edits.flatMap((edit) => form.replace(edit) ?? []);
  const overlap = edits.some((edit, index) =>
    edits.slice(0, index).some(({ start, end }) => start < edit.end && edit.start < end),
  );
  return edits.length > 0 && edits.length === repair.edits.length && !overlap ? { ...repair, edits } : undefined;
}

/** Its texts are slices of the files, and keep them in memory until it is detached. */
export function toFinding(draft: Draft, cwd: string): Finding {
  const { rule, severity, explanation, file, span, key, context, locale, subject, source, fix, mishap } = draft;
  const { line, column, endLine, endColumn } = regionOf(file, span);
  const finding: Writable<Finding> = {
    rule,
    severity,
    fatal: explanation.breaks !== undefined,
    message: explanation.problem,
    consequence: explanation.consequence,
    remedy: explanation.remedy,
    file: relativeTo(cwd, file.path),
    line,
    column,
    endLine,
    endColumn,
    key: key ?? null,
    locale: locale ?? null,
    subject: subject.slice(0, LONGEST_SUBJECT),
  };
  const cell = file.cellAt?.(span.start);
  if (context !== undefined) finding.context = context;
  if (span.end > 0) finding.excerpt = excerptOf(file, span);
  if (source) finding.source = related(source, cwd);
  if (cell?.sheet !== undefined) finding.sheet = cell.sheet;
  if (cell) finding.cell = cell.address;
  if (fix) finding.fix = placed(file, fix);
  if (mishap) finding.mishap = mishap;
  return finding;
}

/** Lets go of the files that some findings are about, unless the copies would take about as much memory as those do. */
export function releasing(files: readonly SourceFile[], findings: Finding[]): Finding[] {
  const characters = files.reduce((sum, { text }) => sum + text.length, 0);
  if (characters < findings.length * CHARACTERS_PER_FINDING) return findings;
  // The listed keys are copies already, which all locales share.
  return findings.map((one) => (one.keys ? { ...detach({ ...one, keys: [] }), keys: one.keys } : detach(one)));
}

/** Narrows a finding about many keys to some of them. */
export function withKeys(finding: Finding, keys: readonly string[]): Finding {
  return {
    ...finding,
    keys,
    message: finding.message.replace(/\{count\}|\b[\d,]+ keys?\b/, countOf(keys.length, "key")),
  };
}

/** Gives each key of a finding its level: a finding for each severity, and none for those that are off. */
export function withLevels(finding: Finding, levelOf: (key: string | null) => Level | undefined): Finding[] {
  const groups = groupBy(finding.keys ?? [finding.key], (key) => levelOf(key) ?? finding.severity);
  return [...groups].flatMap(([severity, keys]) =>
    severity === "off" ? [] : [{ ...(finding.keys ? withKeys(finding, keys as string[]) : finding), severity }],
  );
}

export function compareFindings(left: Finding, right: Finding): number {
  return (
    compareText(left.file, right.file) ||
    left.line - right.line ||
    left.column - right.column ||
    compareText(left.rule, right.rule) ||
    compareText(left.locale ?? "", right.locale ?? "") ||
    compareText(left.message, right.message)
  );
}

export function withoutInternals(finding: Finding): Finding {
  const { mishap, ...rest } = finding;
  return mishap ? rest : finding;
}

export function summaryOf(findings: readonly Finding[], files: number): Summary {
  const count = (severity: Severity): number => findings.filter((finding) => finding.severity === severity).length;
  return { files, errors: count("error"), warnings: count("warning"), infos: count("info") };
}

/** Sorts the findings and counts them. */
export function toReport(findings: readonly Finding[], files: number): Report {
  return {
    version: 1,
    findings: findings.map(withoutInternals).sort(compareFindings),
    summary: summaryOf(findings, files),
  };
}
