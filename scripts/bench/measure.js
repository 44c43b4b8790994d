// Times whole processes in turns, so that load on the machine hits them all alike.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

const GNU_TIME = "/usr/bin/time";
export const hasGnuTime = spawnSync(GNU_TIME, ["-f", "%M", "true"]).status === 0;
// With this set, Node reads a certificate bundle at start-up, which would flatter every ratio against `node -e 0`.
const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

const median = (values) => values.toSorted((left, right) => left - right)[Math.floor(values.length / 2)];

function measure({ command, cwd }, scratch) {
  const memoryFile = join(scratch, "memory");
  const [program, ...args] = hasGnuTime ? [GNU_TIME, "-q", "-f", "%M", "-o", memoryFile, ...command] : command;
  const start = performance.now();
  const { status } = spawnSync(program, args, { cwd, env: ENVIRONMENT, stdio: "ignore" });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 && status !== 1) throw new Error(`${command.join(" ")} ended with status ${status}`);
  return { seconds, megabytes: hasGnuTime ? Number(readFileSync(memoryFile, "utf8")) / 1024 : NaN };
}

/** Runs the jobs in turns, after one round to warm the file cache. Gives each with its median time and peak memory. */
export function measureInTurns(jobs, rounds, scratch) {
  const samples = Array.from({ length: rounds + 1 }, () => jobs.map((job) => measure(job, scratch))).slice(1);
  return jobs.map((job, index) => ({
    ...job,
    seconds: median(samples.map((round) => round[index].seconds)),
    megabytes: Math.max(...samples.map((round) => round[index].megabytes)),
  }));
}

/** Prints each result against the first. */
export function printResults(title, results, rounds) {
  console.log(`\n${title} (median of ${rounds})`);
  for (const { name, seconds, megabytes } of results) {
    const memory = hasGnuTime
      ? `${megabytes.toFixed(0).padStart(5)} MB peak ${(megabytes / results[0].megabytes).toFixed(2).padStart(6)}×`
      : "";
    console.log(
      `  ${name.padEnd(28)} ${seconds.toFixed(3).padStart(7)} s ${(seconds / results[0].seconds).toFixed(2).padStart(6)}×  ${memory}`,
    );
  }
}

export function compare(title, jobs, rounds, scratch) {
  printResults(title, measureInTurns(jobs, rounds, scratch), rounds);
}
