import type { Dialect } from "./dialects.js";
import { isValidName } from "./names.js";

/**
 * The valid names of a set's source. With one string for each name, a name is validated once, and looking it up later
 * compares pointers instead of slices of different files.
 */
export interface KeyPool {
  readonly names: Map<string, string>;
  /** False for a translation, since a name from it would keep its whole file in memory. */
  readonly takesMore: boolean;
}

/** A name, as the pool's copy if it has one. Undefined for a name that the build refuses. */
export function pooledKey({ names, takesMore }: KeyPool, name: string, dialect: Dialect): string | undefined {
  const known = names.get(name);
  if (known !== undefined || !isValidName(name, dialect)) return known;
  if (takesMore) names.set(name, name);
  return name;
}
