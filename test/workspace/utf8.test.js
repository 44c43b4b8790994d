import fc from "fast-check";
import { expect, it } from "vitest";
import { decodeSoundUtf8 } from "../../src/workspace/utf8.js";
import { runs, TIME_LIMIT } from "../support/generators.js";

const SOUND = ["a", "\0", "é", "я", "€", "😀", "\ufeff", "\ufffd", "\uffff"].map((text) => [...Buffer.from(text)]);
const BROKEN = [[0x80], [0xc3], [0xc0, 0x80], [0xed, 0xa0, 0x80], [0xf4, 0x90, 0x80, 0x80]];

function decodeStrictly(bytes) {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

it("decodes and refuses what the standard decoder does", { timeout: TIME_LIMIT }, () =>
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...SOUND, ...BROKEN), { maxLength: 4 }), (pieces) => {
      // A file's body starts after its byte-order mark.
      const bytes = Uint8Array.from([0xff, ...pieces.flat()]).subarray(1);
      expect(decodeSoundUtf8(bytes)).toBe(decodeStrictly(bytes));
    }),
    runs(),
  ),
);
