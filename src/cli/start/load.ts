import { readFileSync } from "node:fs";
import { Script } from "node:vm";
import type * as Command from "../main.js";

function readIfPresent(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/**
 * Loads the bundled command with the bytecode that the build saved beside it, which spares each run the compiling.
 * Under another Node version V8 refuses that bytecode and compiles as usual. This runs as CommonJS, from `dist`.
 */
export function loadCommand(): { command: typeof Command; script: Script } {
  const filename = `${__dirname}/command.cjs`;
  const script = new Script(readFileSync(filename, "latin1"), {
    filename,
    cachedData: readIfPresent(`${__dirname}/command.bytecode`),
  });
  const loaded = { exports: {} as typeof Command };
  (script.runInThisContext() as (...globals: unknown[]) => void)(loaded, require, filename);
  return { command: loaded.exports, script };
}
