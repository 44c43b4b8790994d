import { detach } from "../../text/lines.js";
import type { Dialect } from "./dialects.js";
import { isValidName } from "./names.js";

/**
 * The valid names that a set's files have used so far. With one string for each name, a name is validated once, and
 * looking it up later compares pointers instead of slices of different files.
 */
export type KeyPool = Map<string, string>;

/** The pool's copy of a name. Undefined for a name that the build refuses. */
export function pooledKey(pool: KeyPool, name: string, dialect: Dialect): string | undefined {
  const known = pool.get(name);
  if (known !== undefined || !isValidName(name, dialect)) return known;
  const key = detach(name);
  pool.set(key, key);
  return key;
}
