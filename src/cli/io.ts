import { closeSync, fstatSync, mkdirSync, openSync, writeFileSync, writeSync } from "node:fs";
import { dirname } from "node:path";
import { reasonOf, StringproofError } from "../model/error.js";
import type { Output } from "../report/context.js";

const STDOUT = 1;
const STDERR = 2;
const CHUNK_BYTES = 1 << 19;
const MOST_BYTES_PER_UNIT = 3;

/** A stream is slow to set up, so it is asked only if the descriptor is a device at all. */
export function isTerminal(stream: "stdout" | "stderr"): boolean {
  try {
    return fstatSync(stream === "stdout" ? STDOUT : STDERR).isCharacterDevice() && process[stream].isTTY === true;
  } catch {
    return false;
  }
}

/** A flag beats the environment, and the environment beats the terminal. */
export function wantsColor(flag: boolean | undefined, toFile = false): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (flag !== undefined) return flag;
  if (NO_COLOR || toFile) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return isTerminal("stdout") && TERM !== "dumb";
}

/** The output as UTF-8. One buffer serves most chunks, so each must be written before the next is asked for. */
function* chunksOf(output: Output): Iterable<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  let used = 0;
  for (const piece of typeof output === "string" ? [output] : output) {
    const mostBytes = piece.length * MOST_BYTES_PER_UNIT;
    if (used > 0 && used + mostBytes > CHUNK_BYTES) {
      yield buffer.subarray(0, used);
      used = 0;
    }
    if (mostBytes > CHUNK_BYTES) yield Buffer.from(piece);
    else used += buffer.write(piece, used);
  }
  yield buffer.subarray(0, used);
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
    const rest = process.platform === "win32" ? chunk : writeDirectly(chunk);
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
