import type { Project } from "../engine/project.js";
import type { SetPlan } from "../platforms/plan.js";
import { MEBIBYTE } from "../model/limits.js";
import { sizeOrZero } from "../parse/bytes.js";

const LARGE_FILE_BYTES = MEBIBYTE;
// A thread must warm up by itself, which pays only over this much work.
const BYTES_PER_THREAD = 8 * MEBIBYTE;
const MOST_THREADS = 4;
const SAMPLED_FILES = 40;

export interface Threads {
  readonly count: number;
  /** True where the main thread only waits, because a worker's heap can be bounded and its own cannot. */
  readonly onlyWorkers: boolean;
}

export const ONE_THREAD: Threads = { count: 1, onlyWorkers: false };

/** The size of some files together and of the largest, from a sample of them. */
function estimateBytes({ workspace }: Project, paths: readonly string[]): { total: number; largest: number } {
  // An odd step, since locale folders often hold a large and a small file each.
  const step = Math.ceil(paths.length / SAMPLED_FILES) | 1;
  const sizes = paths
    .filter((_, index) => index % step === 0)
    .map((path) => Math.min(sizeOrZero(workspace, path), BYTES_PER_THREAD));
  return { total: sizes.reduce((sum, size) => sum + size, 0) * step, largest: Math.max(0, ...sizes) };
}

const sourceOf = ({ folders }: SetPlan): readonly string[] =>
  folders.find(({ folder }) => folder.role === "source")?.paths ?? [];

/** How many threads are worth their start. */
export async function threadsFor(project: Project, plans: readonly SetPlan[]): Promise<Threads> {
  const needed = plans.flatMap((plan) => [...new Set([...(plan.reported ?? []), ...sourceOf(plan)])]);
  const { total, largest } = estimateBytes(project, needed);
  if (total < BYTES_PER_THREAD || project.localeScope) return ONE_THREAD;
  const cores = (await import("node:os")).availableParallelism();
  const onlyWorkers = largest > LARGE_FILE_BYTES;
  // For the first seconds, V8's compiler needs a core to itself. And each thread holds its own copy of a source.
  const free = onlyWorkers ? cores >> 1 : total > MOST_THREADS * BYTES_PER_THREAD ? cores : cores - 1;
  return { count: Math.max(1, Math.min(Math.floor(total / BYTES_PER_THREAD), free, MOST_THREADS)), onlyWorkers };
}
