import { structuredPatch } from "diff";
import { decodeFile } from "./apply.js";

/** With its byte-order mark, so that the patch of a UTF-8 file applies to its first line too. */
function textOf(name: string, bytes: Uint8Array): string {
  const { text, bom, encoding } = decodeFile(name, bytes);
  return bom > 0 && encoding === "utf-8" ? `\ufeff${text}` : text;
}

/** The lines of a unified diff, in the form that `git apply` takes. */
export function diffLines(name: string, before: Uint8Array, after: Uint8Array): string[] {
  const { hunks } = structuredPatch(name, name, textOf(name, before), textOf(name, after), "", "", { context: 2 });
  // The tab tells `patch` where a name with spaces ends.
  const label = name.includes(" ") ? `${name}\t` : name;
  return [
    `--- a/${label}`,
    `+++ b/${label}`,
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines,
    ]),
  ];
}
