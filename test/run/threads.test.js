import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { resources, string } from "../support/check.js";
import { stringproof, tempProject } from "../support/cli.js";

const LOCALES = ["de", "de-rAT", "fr", "it", "nl", "pt", "pt-rBR", "sv", "da", "fi"];
const entries = (text, count) =>
  resources(Array.from({ length: count }, (_, index) => string(text(index), `k${index}`)).join("\n"));

// The plugin holds the main thread back until a worker has taken a task, and notes that one did.
const PLUGIN = `
import { appendFileSync, readFileSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
export default { id: "acme/slow", summary: "Test.", severity: "info", catalog({ folder }, context) {
  if (!isMainThread) appendFileSync("workers.log", "x");
  if (!isMainThread && process.env.KILL_WORKERS) process.exit(1);
  const pause = new Int32Array(new SharedArrayBuffer(4));
  for (let tries = 0; process.env.AWAIT_WORKER && tries < 600 && readFileSync("workers.log").length === 0; tries++) Atomics.wait(pause, 0, 0, 50);
  context.report({ problem: folder.name });
} };`;

function project() {
  const folders = ["a", "b"].flatMap((module) => [
    [`${module}/res/values/strings.xml`, entries(() => "Hi %s", 30)],
    ...LOCALES.map((locale, at) => [
      `${module}/res/values-${locale}/strings.xml`,
      entries((index) => (index % 7 === at % 7 ? "Hallo %" : "Hallo %s"), 20 + at),
    ]),
  ]);
  return tempProject({
    ...Object.fromEntries(folders),
    "workers.log": "",
    "slow.mjs": PLUGIN,
    "stringproof.config.json": '{"plugins":["./slow.mjs"]}',
  });
}

it.each([
  ["share the work", {}],
  ["die", { KILL_WORKERS: "1" }],
])("gives the report of one thread when workers %s", (_, env) => {
  const folder = project();
  const alone = stringproof(folder, ["--format", "json", "--threads", "1"]);
  expect(JSON.parse(alone.stdout).summary.errors).toBeGreaterThan(50);
  expect(stringproof(folder, ["--format", "json", "--threads", "3"], { AWAIT_WORKER: "1", ...env })).toEqual(alone);
  expect(readFileSync(`${folder}/workers.log`, "utf8")).not.toBe("");
});

it.each([
  ["does the work", {}, "x".repeat(5)],
  ["dies", { KILL_WORKERS: "1" }, expect.stringMatching(/^x+$/)],
])("gives the same report on large files when a worker %s", { timeout: 60_000 }, (_, env, log) => {
  const large = (text) => `${entries(() => text, 3)}<!--${" ".repeat(2 ** 21)}-->`;
  const folder = tempProject({
    "res/values/strings.xml": large("Hi %s"),
    ...Object.fromEntries(["de", "fr", "it", "nl"].map((tag) => [`res/values-${tag}/strings.xml`, large("Hallo %")])),
    "workers.log": "",
    "slow.mjs": PLUGIN,
    "stringproof.config.json": '{"plugins":["./slow.mjs"]}',
  });
  const alone = stringproof(folder, ["--format", "json", "--threads", "1"]);
  expect(JSON.parse(alone.stdout).summary.errors).toBe(12);
  expect(stringproof(folder, ["--format", "json"], env)).toEqual(alone);
  expect(readFileSync(`${folder}/workers.log`, "utf8")).toEqual(log);
});
