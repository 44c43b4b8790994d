import { closeSync, mkdirSync, openSync, writeFileSync, writeSync } from "node:fs";
import { dirname } from "node:path";
import { reasonOf, StringproofError } from "../model/error.js";
import type { Output } from "../report/context.js";

const STDOUT = 1;
const CHUNK_LENGTH = 1 << 15;

/** A flag beats the environment, and the environment beats the terminal. */
export function wantsColor(flag: boolean | undefined, toFile = false): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (flag !== undefined) return flag;
  if (NO_COLOR || toFile) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return process.stdout.isTTY === true && TERM !== "dumb";
}

function* chunksOf(output: Output): Iterable<string> {
  let chunk = "";
  for (const piece of typeof output === "string" ? [output] : output) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

/** Writes what it can without `process.stdout`, which is slow to set up. Returns the rest: a pipe may be full. */
function writeDirectly(bytes: Buffer): Buffer {
  try {
    return bytes.subarray(writeSync(STDOUT, bytes));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EAGAIN") return bytes;
    throw error;
  }
}

async function writeToStdout(output: Output): Promise<void> {
  for (const chunk of chunksOf(output)) {
    // A Windows console takes UTF-8 only through the stream.
    const rest = process.platform === "win32" ? Buffer.from(chunk) : writeDirectly(Buffer.from(chunk));
    if (rest.length === 0) continue;
    // The callback gets the error too; without a listener Node would print a stack trace.
    if (process.stdout.listenerCount("error") === 0) process.stdout.on("error", () => undefined);
    await new Promise<void>((resolve, reject) =>
      process.stdout.write(rest, (error) => (error ? reject(error) : resolve())),
    );
  }
}

function writeToFile(output: Output, file: string): void {
  mkdirSync(dirname(file), { recursive: true });
  const descriptor = openSync(file, "w");
  try {
    for (const chunk of chunksOf(output)) writeFileSync(descriptor, chunk);
  } finally {
    closeSync(descriptor);
  }
}

/** Writes a result to a file or, without one, to stdout. */
export async function writeOutput(output: Output, file?: string): Promise<void> {
  try {
    if (file === undefined) await writeToStdout(output);
    else writeToFile(output, file);
  } catch (error) {
    // A reader such as `head` that has seen enough is no failure. A parent process's pipe may be a socket.
    if (["EPIPE", "ECONNRESET", "ENOTCONN"].includes((error as NodeJS.ErrnoException).code ?? "")) return;
    throw new StringproofError(`Cannot write ${file ?? "the report"}: ${reasonOf(error)}`);
  }
}

/** Tells the user something that is no part of the report. */
export function notify(message: string): void {
  process.stderr.write(`${message}\n`);
}
