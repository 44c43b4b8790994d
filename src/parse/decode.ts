export interface Decoded {
  /** Without the byte-order mark. */
  readonly text: string;
  /** A `TextDecoder` name. */
  readonly encoding: string;
  /** The length in bytes of the byte-order mark. */
  readonly bom: number;
  /** The offset in `text` of the first bytes that are not valid in the encoding. */
  readonly invalidAt: number | undefined;
}

const LESS_THAN = 0x3c;
const UTF_8 = new TextDecoder("utf-8", { ignoreBOM: true });

const MARKS: readonly (readonly [encoding: string, ...bytes: number[]])[] = [
  ["utf-32", 0xff, 0xfe, 0, 0],
  ["utf-32", 0, 0, 0xfe, 0xff],
  ["utf-8", 0xef, 0xbb, 0xbf],
  ["utf-16le", 0xff, 0xfe],
  ["utf-16be", 0xfe, 0xff],
];

/** The encoding that the first bytes give away: by a byte-order mark, or by the zero beside an ASCII letter. */
export function sniffEncoding(bytes: Uint8Array): { encoding: string; bom: number } | undefined {
  if (bytes[0] === LESS_THAN && bytes[1] !== 0) return undefined;
  const mark = MARKS.find(([, ...expected]) => expected.every((byte, index) => bytes[index] === byte));
  if (mark) return { encoding: mark[0], bom: mark.length - 1 };
  const zeros = [...bytes.subarray(0, 4)].map((byte) => (byte === 0 ? "0" : "x")).join("");
  const encoding = { x0x0: "utf-16le", "0x0x": "utf-16be", x000: "utf-32", "000x": "utf-32" }[zeros];
  return encoding === undefined ? undefined : { encoding, bom: 0 };
}

/** The standard name of an encoding that this platform can decode. */
export function knownEncoding(label: string): string | undefined {
  if (label.toLowerCase() === "utf-8") return "utf-8";
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

let decodeSoundUtf8: ((bytes: Uint8Array) => string | undefined) | undefined;

/** Takes a faster decoder than the standard one from a shell that has it. It gives undefined for invalid bytes. */
export function provideUtf8Decoder(decoder: typeof decodeSoundUtf8): void {
  decodeSoundUtf8 = decoder;
}

export function decode(bytes: Uint8Array, encoding: string, bom: number): Decoded {
  const body = bytes.subarray(bom);
  const sound = encoding === "utf-8" ? decodeSoundUtf8?.(body) : undefined;
  if (sound !== undefined) return { text: sound, encoding, bom, invalidAt: undefined };
  const read = (part: Uint8Array, fatal: boolean): string => {
    if (encoding === "utf-8" && !fatal) return UTF_8.decode(part);
    const decoder = new TextDecoder(encoding, { fatal, ignoreBOM: true });
    // Without `stream`, some Node versions read windows-1252 as Latin-1 and lose the curly quotes.
    return decoder.decode(part, { stream: true }) + decoder.decode();
  };
  const text = read(body, false);
  try {
    // The strict pass is slower, and only tells a real U+FFFD from the mark of invalid bytes.
    if (text.includes("\ufffd")) read(body, true);
    return { text, encoding, bom, invalidAt: undefined };
  } catch {
    return { text, encoding, bom, invalidAt: Math.max(0, text.indexOf("\ufffd")) };
  }
}

/** Decodes by the byte-order mark, else as UTF-8. UTF-32 comes out as invalid. */
export function decodeText(bytes: Uint8Array): Decoded {
  const sniffed = sniffEncoding(bytes);
  if (sniffed?.encoding === "utf-32") return { text: "", encoding: "utf-32", bom: sniffed.bom, invalidAt: 0 };
  return decode(bytes, sniffed?.encoding ?? "utf-8", sniffed?.bom ?? 0);
}
