/** A run cannot start or go on, for a reason that its user can mend. The command line exits with status 2. */
export class StringproofError extends Error {
  override readonly name = "StringproofError";
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
