import { existsSync } from "node:fs";
import type { Command } from "commander";
import { emptyResult } from "../engine/check.js";
import { summaryOf } from "../engine/finding.js";
import { withoutAccepted, type SuppressOptions } from "../suppress/suppress.js";
import { StringproofError } from "../model/error.js";
import { run } from "../run/run.js";
import { countOf, nearest } from "../text/wording.js";
import type { Examined } from "./check-fix.js";
import { withCheckFlags, type CheckFlags } from "./check-flags.js";
import { baselineNotes, formatNotes, loweredNotes } from "./check-notes.js";
import { loadWriters, writeReports, type Outcome } from "./check-reports.js";
import { openTarget, type Target } from "./check-target.js";
import { notify } from "./io.js";
import { showProgress } from "./progress.js";
import { tellSets } from "./verbose.js";

async function examine(target: Target, options: SuppressOptions, flags: CheckFlags): Promise<Examined> {
  if (flags.fix || flags.unsafeFixes || flags.diff)
    return (await import("./check-fix.js")).checkAndFix(target, options, flags);
  const { project } = target;
  const progress = showProgress();
  return { project, result: await run(project, { ...options, onProgress: progress.update }).finally(progress.clear) };
}

async function outcomeOf(target: Target, flags: CheckFlags): Promise<Outcome> {
  const { options, change } = target;
  if (!options) return { ...emptyResult(), rules: [], sets: [] };
  if (flags.verbose) await tellSets(target.project, options);
  const { project, result, ...fixed } = await examine(target, options, flags);
  if (flags.updateBaseline || flags.pruneBaseline) {
    const { revise } = await import("./check-baseline.js");
    await revise(target.project, options, result, flags.updateBaseline ? "update" : "prune");
  }
  const coverage = options.coverage
    ? await (await import("../status/whole-coverage.js")).wholeCoverage(project, options, result.coverage)
    : [];
  const notices = [...(result.notices ?? []), ...loweredNotes(project, result)];
  const outcome = { ...result, ...fixed, coverage, notices };
  if (!change) return { ...outcome, ...withoutAccepted(target.project, options, result) };
  const { judgeChange, fixScopeOf, stagingAdvice } = await import("./check-change.js");
  const unaccepted = await judgeChange(change, project, result);
  return {
    ...outcome,
    ...unaccepted,
    notices: [...notices, ...stagingAdvice(change, unaccepted.findings)],
    fixScope: fixScopeOf(change, flags.since, unaccepted.findings),
  };
}

function assertNoMistypedCommand([first]: readonly string[], { commands }: Command): void {
  if (first === undefined || !/^[a-z]{3,}$/i.test(first) || existsSync(first)) return;
  const meant = nearest(
    first,
    commands.map((one) => one.name()),
    2,
  );
  if (meant) throw new StringproofError(`There is no file or folder ${first}. Did you mean \`stringproof ${meant}\`?`);
}

async function check(paths: string[], flags: CheckFlags, command: Command): Promise<void> {
  if (flags.errorOnUnmatchedPattern && !flags.staged) assertNoMistypedCommand(paths, command);
  const target = await openTarget(paths, flags);
  const writers = await loadWriters(flags);
  const outcome = await outcomeOf(target, flags);
  await writeReports(target.project, outcome, writers, flags);
  const { maxWarnings = Infinity } = flags;
  const { errors, warnings } = summaryOf(outcome.findings, 0);
  outcome.notices?.forEach(notify);
  if (outcome.baseline && !flags.quiet && !flags.updateBaseline) baselineNotes(outcome.baseline).forEach(notify);
  if (flags.output !== undefined && !flags.diff && command.getOptionValueSource("format") === "default")
    formatNotes(flags.output).forEach(notify);
  if (flags.diff && errors > 0) notify(`As they are, the files have ${countOf(errors, "error")}.`);
  if (warnings > maxWarnings)
    notify(`stringproof: ${countOf(warnings, "warning")}, and --max-warnings allows ${maxWarnings}.`);
  process.exitCode = errors > 0 || warnings > maxWarnings ? 1 : 0;
}

export function addCheckCommand(program: Command): void {
  withCheckFlags(program)
    .argument("[paths...]", "projects, resource folders, files or globs (default: .)")
    .action(check);
}
