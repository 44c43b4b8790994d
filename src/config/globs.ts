import picomatch from "picomatch/posix.js";
import { normalizeTag } from "../locale/locale.js";

export type Matcher = (value: string) => boolean;

type Globs = string | readonly string[];

const listOf = (globs: Globs): readonly string[] => (typeof globs === "string" ? [globs] : globs);

/** Matches paths as `.gitignore` would: a folder covers its contents, and a bare name counts at any depth. */
export function pathMatcher(globs: Globs): Matcher {
  const patterns = listOf(globs).flatMap((written) => {
    const glob = written.replaceAll("\\", "/").replace(/\/+$/, "");
    const rooted = glob.includes("/") ? glob.replace(/^\.?\//, "") : `**/${glob}`;
    // In `values-b+sr+Latn` the plus signs are just that.
    return [rooted, `${rooted}/**`].map((pattern) => pattern.replaceAll("+", "[+]"));
  });
  if (patterns.length === 0) return () => false;
  const matches = picomatch(patterns, { dot: true });
  return (path) => matches(path) || matches(path.replace(/^(\.\.\/)+/, ""));
}

export function keyMatcher(globs: Globs): Matcher {
  const patterns = [...listOf(globs)];
  return patterns.length === 0 ? () => false : picomatch(patterns, { dot: true });
}

/** `pt` matches `pt-BR` too, and any spelling of a tag will do (`pt-rBR`, `iw`). */
export function localeMatcher(globs: Globs): Matcher {
  return keyMatcher(
    listOf(globs)
      .map((glob) => normalizeTag(glob) ?? glob)
      .flatMap((glob) => [glob, `${glob}-*`]),
  );
}
