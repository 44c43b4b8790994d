import { loadSet } from "../discover/load.js";
import type { SetPlan } from "../discover/plan.js";
import { checkSet, mergeResults, type CheckOptions, type CheckResult } from "../engine/check.js";
import type { Checker } from "../engine/input.js";
import type { Project } from "./project.js";

export interface ResourceOptions {
  readonly coverage?: boolean | undefined;
  /** How many threads to use. Default: several for a large project on disk, else one. */
  readonly threads?: number | undefined;
  /** Hears how much of the work is done, from 0 to 1. */
  readonly onProgress?: ((done: number) => void) | undefined;
}

export function scopeOf(project: Project, plan: SetPlan, coverage: boolean | undefined): CheckOptions {
  const reported = plan.reported && new Set(plan.reported);
  return { file: reported && ((path) => reported.has(path)), locale: project.localeScope, coverage };
}

/** Checks one planned set, on this thread and at once. */
export function checkPlan(project: Project, plan: SetPlan, checker: Checker, coverage?: boolean): CheckResult {
  return checkSet(loadSet(project.workspace, plan), checker, scopeOf(project, plan, coverage));
}

export async function checkResources(
  project: Project,
  plans: readonly SetPlan[],
  options: ResourceOptions,
): Promise<CheckResult> {
  const results: CheckResult[] = [];
  for (const plan of plans)
    results.push(checkPlan(project, plan, await project.checkerAt(plan.root), options.coverage));
  return mergeResults(results);
}
