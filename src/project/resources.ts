import { loadSet } from "../discover/load.js";
import type { SetPlan } from "../discover/plan.js";
import { checkSet, mergeResults, type CheckResult } from "../engine/check.js";
import type { Checker } from "../engine/input.js";
import { MEBIBYTE } from "../model/limits.js";
import type { Project } from "./project.js";
import { scopeOf, taskRunner, tasksOf } from "./tasks.js";

export interface ResourceOptions {
  readonly coverage?: boolean | undefined;
  /** How many threads to use. Default: several for a large project on disk, else one. */
  readonly threads?: number | undefined;
  /** Hears how much of the work is done, from 0 to 1. */
  readonly onProgress?: ((done: number) => void) | undefined;
}

// Below this, starting a thread and warming it up costs more than it saves.
const BYTES_PER_THREAD = 4 * MEBIBYTE;
const MOST_THREADS = 4;

/** Checks one planned set, on this thread and at once. */
export function checkPlan(project: Project, plan: SetPlan, checker: Checker, coverage?: boolean): CheckResult {
  return checkSet(loadSet(project.workspace, plan), checker, scopeOf(project, plan, coverage));
}

async function threadCount(
  { workspace, onDisk, localeScope }: Project,
  plans: readonly SetPlan[],
  wanted: number | undefined,
): Promise<number> {
  if (!onDisk || (localeScope && wanted === undefined)) return 1;
  if (wanted !== undefined) return wanted;
  let bytes = 0;
  for (const path of plans.flatMap(({ reported }) => reported ?? [])) {
    if (bytes >= MOST_THREADS * BYTES_PER_THREAD) break;
    try {
      bytes += Math.min(workspace.size(path), BYTES_PER_THREAD);
    } catch {
      // The check itself reports a file that cannot be read.
    }
  }
  const worthwhile = Math.floor(bytes / BYTES_PER_THREAD);
  return worthwhile < 2 ? 1 : Math.min(worthwhile, (await import("node:os")).availableParallelism());
}

export async function checkResources(
  project: Project,
  plans: readonly SetPlan[],
  options: ResourceOptions,
): Promise<CheckResult> {
  const { coverage, onProgress } = options;
  const tasks = tasksOf(plans);
  const threads = Math.min(tasks.length, await threadCount(project, plans, options.threads));
  if (threads > 1)
    return mergeResults(await (await import("./threads.js")).runOnThreads(project, plans, threads, options));
  const runTask = taskRunner(project, plans, coverage);
  const results: CheckResult[] = [];
  for (const task of tasks) {
    results.push(await runTask(task));
    onProgress?.(results.length / tasks.length);
  }
  return mergeResults(results);
}
