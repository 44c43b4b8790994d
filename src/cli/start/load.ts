import { closeSync, existsSync, openSync, readFileSync, readSync } from "node:fs";
import { Script } from "node:vm";
import type * as Command from "../main.js";

interface Chunk {
  readonly exports: object;
  readonly script: Script;
}

type Wrapper = (exports: object, require: (id: string) => unknown, filename: string) => void;

/** What has been loaded so far, by the path of its file. */
export const chunks = new Map<string, Chunk>();

// Touching fresh memory is a large part of start-up, so one buffer serves every file that fits.
const buffer = Buffer.allocUnsafeSlow(2 ** 20);

/** A file's bytes, until the next call. */
function borrowBytes(path: string): Buffer {
  const descriptor = openSync(path, "r");
  let length = 0;
  for (let read; (read = readSync(descriptor, buffer, length, buffer.length - length, null)) > 0;) length += read;
  closeSync(descriptor);
  return length < buffer.length ? buffer.subarray(0, length) : readFileSync(path);
}

/**
 * Loads a part of the command with the bytecode that the build saved beside it, which spares each run the compiling.
 * Under another Node version V8 refuses that bytecode and compiles as usual. This runs as CommonJS, from `dist`.
 */
function loadChunk(name: string): object {
  const filename = `${__dirname}/command/${name}`;
  let chunk = chunks.get(filename);
  if (!chunk) {
    const code = borrowBytes(filename).toString("latin1");
    const cachedData = existsSync(`${filename}.bytecode`) ? borrowBytes(`${filename}.bytecode`) : undefined;
    chunk = { exports: {}, script: new Script(code, { filename, cachedData }) };
    chunks.set(filename, chunk);
    (chunk.script.runInThisContext() as Wrapper)(chunk.exports, requireFromChunk, filename);
  }
  return chunk.exports;
}

function requireFromChunk(id: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- packages load on demand, and at once
  return id.startsWith("./") ? loadChunk(id.slice(2)) : require(id.replace(/^\.\./, __dirname));
}

export function loadCommand(): typeof Command {
  return loadChunk("main.cjs") as typeof Command;
}
