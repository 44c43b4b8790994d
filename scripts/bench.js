// npm run bench -- [DIR...]: times the installed command as a whole process, in turns with its peers.
// The first DIR is an Android project, which the others are held against byte for byte. Without any, one is generated.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import {
  copyAsTenModules,
  copyWithTenTimesTheKeys,
  generateOneString,
  generateResources,
} from "./bench/android-project.js";
import { FORMAT_NAMES, generateProject, generateRepository } from "./bench/formats.js";
import { compare, hasGnuTime, measureInTurns, printResults } from "./bench/measure.js";
import { peerOf } from "./bench/peers.js";
import { importSource } from "./bundle.js";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 9);
const FEW_ROUNDS = Math.ceil(ROUNDS / 3);
const PARTS = (process.env.BENCH_PARTS ?? "apps hook growth discovery").split(" ");
const USUAL_KEYS = 2000;

const scratch = mkdtempSync(join(tmpdir(), "stringproof-bench-"));
const tool = join(scratch, "tool/node_modules/.bin/stringproof");
const check = (name, cwd, ...args) => ({ name, cwd, command: [tool, ...args, "--format", "json"] });

function install() {
  const tarball = execFileSync("npm", ["pack", "--silent", "--pack-destination", scratch], { encoding: "utf8" }).trim();
  execFileSync("npm", ["install", "--silent", "--prefix", join(scratch, "tool"), join(scratch, tarball)]);
}

/** A project's sets of the runtime that has the most bytes there. */
async function survey(folder) {
  const source = await importSource("src/discover/discover.ts", "src/project/project.ts");
  const { sets } = await source.discover(source.openProject({ cwd: folder }), [folder]);
  if (sets.length === 0) throw new Error(`${folder} has nothing to check`);
  const bytesOf = (some) =>
    some.flatMap(({ reported }) => reported).reduce((sum, path) => sum + statSync(path).size, 0);
  const [main] = sets
    .map(({ runtime }) => sets.filter((one) => one.runtime === runtime))
    .sort((left, right) => bytesOf(right) - bytesOf(left));
  const [{ root }] = main.toSorted((left, right) => right.folders.length - left.folders.length);
  return { folder, root, runtime: main[0].runtime, sets: main, megabytes: bytesOf(sets) / 1e6 };
}

/** All the apps take turns in each round, since they are also held against each other. */
function benchApps(apps) {
  const jobs = apps.flatMap((app) =>
    [peerOf(app.runtime, app.sets, scratch), check("stringproof", app.folder)]
      .filter(Boolean)
      .map((job) => ({ ...job, app })),
  );
  const version = { name: "stringproof --version", command: [tool, "--version"] };
  const [startUp, ...results] = measureInTurns([version, ...jobs], ROUNDS, scratch);
  printResults("Start-up", [startUp], ROUNDS);
  let firstPace;
  for (const app of apps) {
    const own = results.filter((result) => result.app === app);
    printResults(`${basename(app.folder)}: ${app.runtime}, ${app.megabytes.toFixed(1)} MB`, own, ROUNDS);
    const pace = (own.at(-1).seconds - startUp.seconds) / app.megabytes;
    firstPace ??= pace;
    console.log(
      `  past start-up: ${(1000 * pace).toFixed(0)} ms a MB, ${(pace / firstPace).toFixed(2)}× the first app's`,
    );
  }
}

function benchHook({ folder, root, sets }) {
  const translation = [join(root, "values-de/strings.xml"), sets[0].folders.at(-1).paths[0]].find(existsSync);
  generateOneString(join(scratch, "least/res"));
  const jobs = [
    { name: "node -e 0", command: ["node", "-e", "0"] },
    check("stringproof", folder, translation),
    { name: "stringproof, text report", cwd: folder, command: [tool, translation] },
    check("stringproof, one string", join(scratch, "least")),
  ];
  compare("One translation", jobs, 4 * ROUNDS + 1, scratch);
}

function benchGrowth({ root }) {
  const [modules, keys] = [join(scratch, "modules"), join(scratch, "keys")];
  copyAsTenModules(root, modules);
  copyWithTenTimesTheKeys(root, keys);
  const jobs = [check("once", root), check("ten modules", modules), check("ten times the keys", keys)];
  compare("Ten times the data: Android", jobs, FEW_ROUNDS, scratch);
  for (const format of FORMAT_NAMES) {
    const sizes = [USUAL_KEYS, 10 * USUAL_KEYS].map((count, index) => {
      generateProject(join(scratch, `${format}-${count}`), format, count);
      return check(index === 0 ? "once" : "ten times the keys", join(scratch, `${format}-${count}`));
    });
    compare(`Ten times the data: ${format}`, sizes, FEW_ROUNDS, scratch);
  }
}

function benchDiscovery() {
  const folder = join(scratch, "repository");
  generateRepository(folder);
  compare(
    "50,000 files with no translation",
    [check("stringproof", folder, "--no-error-on-unmatched-pattern")],
    ROUNDS,
    scratch,
  );
}

try {
  const folders = process.argv.slice(2).map((given) => resolve(process.env.INIT_CWD ?? ".", given));
  if (folders.length === 0) generateResources(join((folders[0] = join(scratch, "generated")), "res"));
  const apps = [];
  for (const folder of folders) apps.push(await survey(folder));
  install();
  console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
  if (!hasGnuTime) console.log("Peak memory needs GNU time.");
  if (PARTS.includes("apps")) benchApps(apps);
  if (PARTS.includes("hook")) benchHook(apps[0]);
  if (PARTS.includes("growth")) benchGrowth(apps[0]);
  if (PARTS.includes("discovery")) benchDiscovery();
} catch (error) {
  console.error(`bench: ${error.message}`);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
