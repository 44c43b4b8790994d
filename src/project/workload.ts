import type { SetPlan } from "../discover/plan.js";
import { MEBIBYTE } from "../model/limits.js";
import type { Project } from "./project.js";

const LARGE_RUN_BYTES = 2 * MEBIBYTE;
// A thread must warm up by itself, which pays only over this much work.
const BYTES_PER_THREAD = 8 * MEBIBYTE;
const MOST_THREADS = 4;
const SAMPLED_FILES = 40;

/** The size of the files to report on, from a sample of them. */
function estimateBytes({ workspace }: Project, plans: readonly SetPlan[]): number {
  const paths = plans.flatMap(({ reported }) => reported ?? []);
  // An odd step, since locale folders often hold a large and a small file each.
  const step = Math.ceil(paths.length / SAMPLED_FILES) | 1;
  let bytes = 0;
  for (let at = 0; at < paths.length; at += step) {
    try {
      bytes += Math.min(workspace.size(paths[at]!), BYTES_PER_THREAD);
    } catch {
      // The check itself reports a file that cannot be read.
    }
  }
  return bytes * step;
}

/**
 * V8's defaults suit a long-lived process with cores to spare. Here they optimise more deeply than a short run repays,
 * and take every catalog to be as long-lived as the source's.
 */
async function tuneV8(): Promise<void> {
  // A later V8 may drop a flag, and would then complain on stderr.
  if (parseInt(process.versions.node) > 22) return;
  (await import("node:v8")).setFlagsFromString(
    "--no-turbo-inlining --no-allocation-site-pretenuring --no-parallel-scavenge --semi-space-growth-factor=16",
  );
}

/** Readies the process for a run of this size, and says how many threads are worth their start. Not for the API. */
export async function prepareFor(project: Project, plans: readonly SetPlan[]): Promise<number> {
  const bytes = project.localeScope ? 0 : estimateBytes(project, plans);
  if (bytes < LARGE_RUN_BYTES) return 1;
  const cores = (await import("node:os")).availableParallelism();
  await tuneV8();
  // For the first seconds, V8's compiler needs a core to itself.
  const free = bytes > MOST_THREADS * BYTES_PER_THREAD ? cores : cores - 1;
  return Math.max(1, Math.min(Math.floor(bytes / BYTES_PER_THREAD), free, MOST_THREADS));
}
