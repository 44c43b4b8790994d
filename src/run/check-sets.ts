import type { Project } from "../engine/project.js";
import type { SetPlan } from "../platforms/plan.js";
import { mergeResults, type CheckResult } from "../engine/check.js";
import { taskRunner, tasksOf } from "./tasks.js";
import { ONE_THREAD, threadsFor, type Threads } from "./thread-count.js";

export interface SetOptions {
  readonly coverage?: boolean | undefined;
  /** How many threads to use. Default: several for a large project on disk, else one. */
  readonly threads?: number | undefined;
  /** Hears how much of the work is done, from 0 to 1. */
  readonly onProgress?: ((done: number) => void) | undefined;
}

async function chooseThreads(project: Project, plans: readonly SetPlan[], asked: number | undefined): Promise<Threads> {
  if (!project.onDisk) return ONE_THREAD;
  return asked === undefined ? threadsFor(project, plans) : { count: asked, onlyWorkers: false };
}

export async function checkSets(
  project: Project,
  plans: readonly SetPlan[],
  options: SetOptions,
): Promise<CheckResult> {
  const { coverage, onProgress } = options;
  const tasks = tasksOf(plans);
  const { count, onlyWorkers } = await chooseThreads(project, plans, options.threads);
  const threads = { count: Math.min(tasks.length, count), onlyWorkers };
  if (threads.count > 1 || onlyWorkers)
    return mergeResults(await (await import("./threads.js")).runOnThreads(project, plans, threads, options));
  const runTask = taskRunner(project, plans, coverage);
  const results: CheckResult[] = [];
  for (const task of tasks) {
    results.push(await runTask(task));
    onProgress?.(results.length / tasks.length);
  }
  return mergeResults(results);
}
