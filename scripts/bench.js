// npm run bench -- [DIR]: times the installed command as a whole process, in turns with its baselines.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { globSync } from "glob";
import { copyAsTenModules, copyWithTenTimesTheKeys, generateResources } from "./bench-project.js";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 9);
const GNU_TIME = "/usr/bin/time";
const hasGnuTime = spawnSync(GNU_TIME, ["-f", "%M", "true"]).status === 0;
// With this set, Node reads a certificate bundle at start-up, which would flatter every ratio against `node -e 0`.
const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

const median = (values) => values.toSorted((left, right) => left - right)[Math.floor(values.length / 2)];

function install(scratch) {
  const tarball = execFileSync("npm", ["pack", "--silent", "--pack-destination", scratch], { encoding: "utf8" }).trim();
  execFileSync("npm", ["install", "--silent", "--prefix", join(scratch, "tool"), join(scratch, tarball)]);
  return join(scratch, "tool/node_modules/.bin/stringproof");
}

/** The resource folder with the most locales. */
function mainResources(project) {
  const roots = globSync("**/values/", { cwd: project, absolute: true, ignore: "**/{build,node_modules}/**" }).map(
    dirname,
  );
  if (roots.length === 0) throw new Error(`${project} has no values folder`);
  return roots.sort((left, right) => readdirSync(right).length - readdirSync(left).length)[0];
}

function measure({ command, cwd, env = ENVIRONMENT }, scratch) {
  const memoryFile = join(scratch, "memory");
  const [program, ...args] = hasGnuTime ? [GNU_TIME, "-q", "-f", "%M", "-o", memoryFile, ...command] : command;
  const start = performance.now();
  const { status } = spawnSync(program, args, { cwd, env, stdio: "ignore" });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 && status !== 1) throw new Error(`${command.join(" ")} ended with status ${status}`);
  return { seconds, megabytes: hasGnuTime ? Number(readFileSync(memoryFile, "utf8")) / 1024 : NaN };
}

/** Runs the jobs in turns, after one round to warm the file cache, and prints each against the first. */
function compare(title, jobs, rounds, scratch) {
  const samples = Array.from({ length: rounds + 1 }, () => jobs.map((job) => measure(job, scratch))).slice(1);
  const results = jobs.map((_, index) => ({
    seconds: median(samples.map((round) => round[index].seconds)),
    megabytes: Math.max(...samples.map((round) => round[index].megabytes)),
  }));
  console.log(`\n${title} (median of ${rounds})`);
  for (const [index, { seconds, megabytes }] of results.entries()) {
    const memory = hasGnuTime
      ? `${megabytes.toFixed(0).padStart(5)} MB peak ${(megabytes / results[0].megabytes).toFixed(2).padStart(6)}×`
      : "";
    console.log(
      `  ${jobs[index].name.padEnd(28)} ${seconds.toFixed(3).padStart(7)} s ${(seconds / results[0].seconds).toFixed(2).padStart(6)}×  ${memory}`,
    );
  }
}

function bench(given, scratch) {
  const project = given ? resolve(process.env.INIT_CWD ?? ".", given) : join(scratch, "generated");
  if (!given) generateResources(join(project, "res"));
  const res = mainResources(project);
  const tool = install(scratch);
  const check = (name, cwd, ...paths) => ({ name, cwd, command: [tool, ...paths, "--format", "json"] });
  const bytes = globSync("values*/*.xml", { cwd: res, absolute: true }).reduce(
    (sum, path) => sum + statSync(path).size,
    0,
  );
  console.log(
    `${(bytes / 1e6).toFixed(1)} MB in ${res}\nNode ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`,
  );
  if (!hasGnuTime) console.log("Peak memory needs GNU time.");

  const aapt2 = {
    name: "aapt2 compile --legacy",
    command: ["aapt2", "compile", "--legacy", "--dir", res, "-o", join(scratch, "out.zip")],
  };
  const hasAapt2 = !spawnSync("aapt2", ["version"]).error;
  if (!hasAapt2) console.log("There is no aapt2 on the PATH to compare with.");
  compare("The whole project", [...(hasAapt2 ? [aapt2] : []), check("stringproof", project)], ROUNDS, scratch);

  const translation = [
    join(res, "values-de/strings.xml"),
    ...globSync("values-*/strings.xml", { cwd: res, absolute: true }).sort(),
  ].find(existsSync);
  const hook = translation
    ? [
        { name: "node -e 0", command: ["node", "-e", "0"] },
        check("stringproof", project, translation),
        { name: "stringproof, text report", cwd: project, command: [tool, translation] },
      ]
    : [];
  if (translation) compare("One translation", hook, 4 * ROUNDS + 1, scratch);
  if (translation && process.env.NODE_EXTRA_CA_CERTS) {
    compare(
      "The same with NODE_EXTRA_CA_CERTS",
      hook.map((job) => ({ ...job, env: process.env })),
      4 * ROUNDS + 1,
      scratch,
    );
  }

  const [modules, keys] = [join(scratch, "modules"), join(scratch, "keys")];
  copyAsTenModules(res, modules);
  copyWithTenTimesTheKeys(res, keys);
  compare(
    "Ten times the data",
    [check("once", res), check("ten modules", modules), check("ten times the keys", keys)],
    Math.ceil(ROUNDS / 3),
    scratch,
  );
}

const scratch = mkdtempSync(join(tmpdir(), "stringproof-bench-"));
try {
  bench(process.argv[2], scratch);
} catch (error) {
  console.error(`bench: ${error.message}`);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
