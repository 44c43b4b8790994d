import type { ReadFault, SourceFile } from "../model/catalog.js";
import { reasonOf } from "../model/error.js";
import { MAX_ENTRIES, MAX_FILE_BYTES, MEBIBYTE } from "../model/limits.js";
import type { Span } from "../model/problem.js";
import type { Workspace } from "../model/workspace.js";
import { countOf } from "../text/wording.js";

export const FILE_START: Span = { start: 0, end: 0 };

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ENOENT: "it is a link to a file that does not exist",
  ELOOP: "it is a link that leads back to itself",
  EISDIR: "it is a folder",
};

/** The one error that a file gets for passing one of the limits. */
export function limitFault(file: SourceFile, span: Span, problem: string): ReadFault {
  return {
    kind: "unreadable-file",
    file,
    span,
    problem,
    consequence: "Nothing in this file was checked.",
    remedy: "Split or simplify the file, or list it under `ignore` in the config.",
  };
}

export function tooMany(nouns: "entries" | "values" | "tags"): string {
  return `The file has more than the limit of ${countOf(MAX_ENTRIES, nouns, nouns)}.`;
}

export function tooLargeFault(file: SourceFile): ReadFault {
  return limitFault(file, FILE_START, `The file is larger than the limit of ${MAX_FILE_BYTES / MEBIBYTE} MiB.`);
}

/** For an estimate. Whoever reads a file reports that it cannot be read. */
export function sizeOrZero(workspace: Workspace, path: string): number {
  try {
    return workspace.size(path);
  } catch {
    return 0;
  }
}

/** A file's bytes, or the reason why they cannot be had. The size is checked first, so a huge file costs nothing. */
export function readBytes(workspace: Workspace, path: string): Uint8Array | ReadFault {
  const file = { path, text: "" };
  try {
    if (workspace.size(path) <= MAX_FILE_BYTES) return workspace.read(path);
    return tooLargeFault(file);
  } catch (error) {
    const cause = CAUSES[(error as { code?: string }).code ?? ""] ?? reasonOf(error);
    return {
      ...limitFault(file, FILE_START, `The file cannot be read: ${cause}.`),
      remedy: "Restore the file or its permissions, or remove it.",
    };
  }
}
