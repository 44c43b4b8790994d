const SUPPRESSION = /^\s*stringproof-ignore(?:\s+([^]*))?$/;
const NONE: readonly string[] = [];

export function idsIn(list: string | undefined): readonly string[] {
  return list?.toLowerCase().match(/[^\s,]+/g) ?? NONE;
}

/**
 * What the comments before an entry say, given without their marks: a note for translators, and ids to silence. The
 * first group of `suppression` holds the ids.
 */
export function readComments(
  comments: readonly string[],
  suppression = SUPPRESSION,
): { comment: string | undefined; ignores: readonly string[] } {
  if (comments.length === 0) return { comment: undefined, ignores: NONE };
  const ignores = comments.flatMap((text) => {
    const match = suppression.exec(text);
    // A reason may follow the ids, after a colon.
    return match ? idsIn(match[1]?.split(":")[0]?.trim() || "all") : [];
  });
  const note = comments.findLast((text) => !suppression.test(text));
  return { comment: note?.trim(), ignores };
}
