import {
  parentPort,
  receiveMessageOnPort,
  Worker,
  MessageChannel,
  workerData,
  type MessagePort,
} from "node:worker_threads";
import type { Project, ProjectOptions } from "../engine/project.js";
import type { SetPlan } from "../platforms/plan.js";
import type { CheckResult } from "../engine/check.js";
import { memoize } from "../text/memo.js";
import { distPath } from "../project/installation.js";
import { openProject } from "../project/project.js";
import type { SetOptions } from "./check-sets.js";
import { taskRunner, tasksOf } from "./tasks.js";
import type { Threads } from "./thread-count.js";

// A heap with a lower limit is collected sooner. A task that does not fit ends its worker, and this thread takes it.
const WORKER_HEAP = { maxYoungGenerationSizeMb: 24, maxOldGenerationSizeMb: 1536 };
const PROGRESS_MS = 100;

interface Job {
  readonly options: ProjectOptions;
  readonly plans: readonly SetPlan[];
  readonly coverage: boolean | undefined;
  /** The index of the next task that nobody has taken. */
  readonly next: Int32Array;
  readonly port: MessagePort;
}

interface Delivery {
  readonly index: number;
  readonly result: CheckResult;
}

function* claims(next: Int32Array, count: number): Iterable<number> {
  for (let index; (index = Atomics.add(next, 0, 1)) < count;) yield index;
}

/** What a worker thread does: take tasks until none is left. */
export async function work(): Promise<void> {
  const { options, plans, coverage, next, port } = workerData as Job;
  const tasks = tasksOf(plans);
  const runTask = taskRunner(openProject(options), plans, coverage);
  for (const index of claims(next, tasks.length))
    port.postMessage({ index, result: await runTask(tasks[index]!) } satisfies Delivery);
  parentPort!.postMessage("done");
}

function startWorker(job: Omit<Job, "port">): { worker: Worker; inbox: MessagePort; finished: Promise<unknown> } {
  const { port1: inbox, port2: port } = new MessageChannel();
  const worker = new Worker(distPath("worker.cjs"), {
    workerData: { ...job, port } satisfies Job,
    transferList: [port],
    resourceLimits: WORKER_HEAP,
  });
  return {
    worker,
    inbox,
    finished: new Promise((resolve) => worker.on("message", resolve).on("error", resolve).on("exit", resolve)),
  };
}

/** Shares the tasks between some workers and, as a rule, this thread. The results are in task order, whoever made them. */
export async function runOnThreads(
  project: Project,
  plans: readonly SetPlan[],
  { count, onlyWorkers }: Threads,
  { coverage, onProgress }: SetOptions,
): Promise<CheckResult[]> {
  const tasks = tasksOf(plans);
  const next = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const helpers = Array.from({ length: onlyWorkers ? count : count - 1 }, () =>
    startWorker({ options: { ...project.options, cwd: project.cwd }, plans, coverage, next }),
  );
  const results = new Map<number, CheckResult>();
  // Each locale's list of missing keys arrives as a copy of the same few thousand names.
  const shared = memoize((key: string) => key);
  const collect = (): void => {
    for (const { inbox } of helpers) {
      for (let received; (received = receiveMessageOnPort(inbox));) {
        const { index, result } = received.message as Delivery;
        results.set(index, {
          ...result,
          findings: result.findings.map((one) => (one.keys ? { ...one, keys: one.keys.map(shared) } : one)),
        });
      }
    }
    onProgress?.(results.size / tasks.length);
  };
  const runTask = taskRunner(project, plans, coverage);
  const timer = setInterval(collect, PROGRESS_MS);
  try {
    for (const index of onlyWorkers ? [] : claims(next, tasks.length)) {
      results.set(index, await runTask(tasks[index]!));
      collect();
    }
    if (results.size < tasks.length) await Promise.all(helpers.map(({ finished }) => finished));
    collect();
    // A worker that died leaves its task to this thread, where any error is reported as usual.
    for (const [index, task] of tasks.entries()) if (!results.has(index)) results.set(index, await runTask(task));
    return tasks.map((_, index) => results.get(index)!);
  } finally {
    clearInterval(timer);
    for (const { worker, inbox } of helpers) {
      inbox.close();
      void worker.terminate();
    }
  }
}
