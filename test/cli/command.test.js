import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { resources, string } from "../support/check.js";
import { COMMAND, jsonReport, ROOT, stringproof, tempProject } from "../support/cli.js";

const SAMPLE = `${ROOT}/fixtures/sample-app`;

it.each([
  [[], 1],
  [["--locale", "ru"], 0],
  [["--locale", "ru", "--max-warnings", "1"], 0],
  [["--locale", "ru", "--max-warnings", "0"], 1],
  [["--locale", "ru", "--max-warnings", "0", "--quiet"], 1],
  [["--rule", "missing-key"], 0],
  [["--rule", "malformed-specifier:off,placeholder-mismatch:warning"], 0],
  [["--help"], 0],
  [["--version"], 0],
])("exits on %j with status %i", (args, status) => expect(stringproof(SAMPLE, args).status).toBe(status));

it.each([
  [["--formt", "json"], "--format"],
  [["--format", "xml"], "sarif"],
  [["--max-warnings", "few"], "whole number"],
  [["--rule", "mising-key"], "Did you mean `missing-key`?"],
  [["--rule", "missing-key:loud"], "warning"],
  [["--locale", "German"], "no language tag"],
  [["--config", "gone.json"], "no file gone.json"],
  [["--output", "app"], "Cannot write app"],
  [["explain", "mising-key"], "missing-key"],
])("cannot run with %j, and says why", (args, message) => {
  const { status, stdout, stderr } = stringproof(SAMPLE, args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

it("reports as JSON, and only errors when quiet", () => {
  expect(jsonReport(SAMPLE).summary).toEqual({ files: 4, errors: 2, warnings: 1, infos: 0 });
  expect(jsonReport(SAMPLE, ["--quiet"]).findings.map(({ severity }) => severity)).toEqual(["error", "error"]);
});

it("gives the same report through the API", async () => {
  const { lint, StringproofError } = await import(`${ROOT}/dist/index.js`);
  expect(await lint({ cwd: SAMPLE })).toEqual(jsonReport(SAMPLE));
  await expect(lint({ cwd: SAMPLE, paths: ["gone"] })).rejects.toBeInstanceOf(StringproofError);
});

it("writes the report to a file", () => {
  const file = `${tempProject()}/reports/out.json`;
  expect(stringproof(SAMPLE, ["--format", "json", "--output", file])).toMatchObject({ status: 1, stdout: "" });
  expect(JSON.parse(readFileSync(file, "utf8"))).toEqual(jsonReport(SAMPLE));
});

it("lists and explains the rules", () => {
  expect(stringproof(SAMPLE, ["rules"]).stdout).toMatch(/^missing-key +warning/m);
  expect(stringproof(SAMPLE, ["explain", "array-length"]).stdout).toContain("<item>Klein</item>");
});

describe("a report larger than a pipe's buffer", () => {
  const many = (text) => resources(Array.from({ length: 2000 }, (_, index) => string(text, `k${index}`)).join("\n"));
  const files = { "res/values/strings.xml": many("Hi %s"), "res/values-de/strings.xml": many("Grüße") };

  it("arrives whole", () => expect(jsonReport(tempProject(files)).findings).toHaveLength(2000));

  it("ends quietly when the reader leaves", async () => {
    const child = spawn(process.execPath, [COMMAND, "--format", "json"], { cwd: tempProject(files) });
    let stderr = "";
    child.stderr.on("data", (data) => (stderr += data));
    child.stdout.once("data", () => child.stdout.destroy());
    const [status] = await once(child, "close");
    expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
  });
});
