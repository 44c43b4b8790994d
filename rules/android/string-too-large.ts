import { defineRule } from "../../src/rule-api.js";

const LIMIT = 0x7fff;
const MOST_BYTES_PER_UNIT = 3;

/** aapt2 encodes each half of a surrogate pair by itself. */
function compiledSize(text: string): number {
  let bytes = 0;
  for (let at = 0; at < text.length; at++)
    bytes += text.charCodeAt(at) < 0x80 ? 1 : text.charCodeAt(at) < 0x800 ? 2 : 3;
  return bytes;
}

export const stringTooLarge = defineRule({
  id: "string-too-large",
  summary: "A text of more than 32,767 bytes.",
  details:
    "aapt2 replaces it and still succeeds. Other scripts take two or three bytes a letter, so a translation can pass the limit where its source does not.",
  severity: "error",
  runtimes: ["android", "moko", "lyricist", "sheet"],
  needsRoutine: false,
  text({ form: { text } }, context) {
    if (text.length * MOST_BYTES_PER_UNIT <= LIMIT || compiledSize(text) <= LIMIT) return;
    context.report({
      problem: `The text takes ${compiledSize(text)} bytes, and the compiler's limit is ${LIMIT}.`,
      consequence: "Readers see `STRING_TOO_LARGE` instead.",
      remedy: "Split it into several strings, or move it to a raw resource.",
    });
  },
});
