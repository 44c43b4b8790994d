import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { reasonOf, StringproofError } from "../model/error.js";

/** A flag beats the environment, and the environment beats the terminal. */
export function wantsColor(flag: boolean | undefined, toFile = false): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (flag !== undefined) return flag;
  if (NO_COLOR || toFile) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return process.stdout.isTTY === true && TERM !== "dumb";
}

/** Writes a result to a file or, without one, to stdout. */
export async function writeOutput(text: string, file?: string): Promise<void> {
  try {
    if (file === undefined) {
      // The callback gets the error too; without a listener Node would print a stack trace.
      if (process.stdout.listenerCount("error") === 0) process.stdout.on("error", () => undefined);
      await new Promise<void>((resolve, reject) =>
        process.stdout.write(text, (error) => (error ? reject(error) : resolve())),
      );
    } else {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
    }
  } catch (error) {
    // A reader such as `head` that has seen enough is no failure.
    if ((error as NodeJS.ErrnoException).code === "EPIPE") return;
    throw new StringproofError(`Cannot write ${file ?? "the report"}: ${reasonOf(error)}`);
  }
}

/** Tells the user something that is no part of the report. */
export function notify(message: string): void {
  process.stderr.write(`${message}\n`);
}
