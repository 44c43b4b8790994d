import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { ROOT, stringproof, tempProject } from "../support/cli.js";

const ARGS = ["fixtures/sample-app", "--format", "json"];

it.each([
  ["absent", (path) => rmSync(path)],
  ["of another Node version", (path) => writeFileSync(path, Buffer.alloc(2 ** 21, 1))],
])("runs alike when the saved bytecode is %s", (_, spoil) => {
  const copy = tempProject();
  cpSync(`${ROOT}/dist`, `${copy}/dist`, { recursive: true });
  symlinkSync(`${ROOT}/node_modules`, `${copy}/node_modules`);
  const saved = readdirSync(`${copy}/dist/command`).filter((name) => name.endsWith(".bytecode"));
  expect(saved).toContain("main.cjs.bytecode");
  for (const name of saved) spoil(`${copy}/dist/command/${name}`);
  const run = spawnSync(process.execPath, [`${copy}/dist/stringproof.cjs`, ...ARGS], { cwd: ROOT, encoding: "utf8" });
  expect(run).toMatchObject(stringproof(ROOT, ARGS));
});
