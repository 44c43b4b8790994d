import type { Project } from "../../../../engine/project.js";
import type { Discovery } from "../../../platform.js";
import { CodeCheck, type CodeDraft } from "../check.js";
import type { CheckResult } from "../../../../engine/check.js";
import { locationOf, toFinding } from "../../../../engine/finding.js";
import { RULE_FAILURE } from "../../../../engine/rule-failure.js";
import type { Finding } from "../../../../model/finding.js";
import { detach } from "../../../../text/lines.js";
import { groupBy } from "../../../../text/order.js";
import { parentOf } from "../../../../text/paths.js";
import { isCodePath } from "../names.js";
import { buildFinder } from "./builds.js";

/** Applies the config of the file that a problem is in, and the run's locales. */
async function settle(project: Project, { rule, call, ...draft }: CodeDraft): Promise<Finding | undefined> {
  const { file, locale, key, explanation, subject } = draft;
  const { cwd, localeScope } = project;
  if (subject === RULE_FAILURE) return toFinding({ ...draft, rule: rule.id, severity: "error" }, cwd);
  const { config } = await project.checkerAt(parentOf(file.path));
  const settings = config.at(file.path, locale)(key);
  const { enabled, level } = settings.rule(rule);
  if (!enabled || settings.ignored || (localeScope && (locale === undefined || !localeScope(locale)))) return undefined;
  const finding = toFinding({ ...draft, rule: rule.id, severity: level ?? explanation.severity ?? rule.severity }, cwd);
  if (!call) return detach(finding);
  const text = call.file.text.slice(call.span.start, call.span.end);
  return detach({ ...finding, call: { ...locationOf(call.file, call.span, cwd), text } });
}

interface CodeOptions {
  /** Files of source strings whose callers are checked too, wherever in the build they are. */
  readonly sourceFiles?: readonly string[];
  readonly onProgress?: ((done: number) => void) | undefined;
}

export async function checkSources(
  project: Project,
  discovery: Discovery,
  paths: readonly string[],
  { sourceFiles = [], onProgress }: CodeOptions = {},
): Promise<CheckResult> {
  const reported = new Set(discovery.sets.flatMap((plan) => plan.reported ?? []));
  const findings = new Map<string, Finding>();
  const files: string[] = [];
  let visited = 0;
  for (const [build, members] of groupBy([...paths, ...sourceFiles], buildFinder(project, discovery))) {
    const check = new CodeCheck(build);
    const own = new Set(members.filter(isCodePath));
    const changed = new Set(members.filter((path) => !own.has(path)));
    for (const path of changed.size > 0 ? new Set([...own, ...build.sources.paths()]) : own) {
      if (own.has(path)) onProgress?.(visited++ / paths.length);
      const checker = await project.checkerAt(parentOf(path));
      if (checker.config.at(path)().ignored) continue;
      if (own.has(path)) check.visitFile(path, checker);
      else check.visitCaller(path, changed, checker);
    }
    const [first] = own;
    if (first) check.visitCodebase(first, await project.checkerAt(parentOf(first)), reported);
    for (const draft of check.drafts) {
      // Many calls can lead to one fault in a string.
      const identity = [draft.rule.id, draft.file.path, draft.span.start, draft.subject].join("\n");
      const finding = findings.has(identity) ? undefined : await settle(project, draft);
      if (finding) findings.set(identity, finding);
    }
    for (const path of check.files) files.push(path);
  }
  return { findings: [...findings.values()], coverage: [], files };
}
