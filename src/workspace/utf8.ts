import { isAscii, isUtf8, transcode } from "node:buffer";

/** Undefined for invalid bytes. Beyond ASCII, this takes a third of the time of `TextDecoder`. */
export function decodeSoundUtf8(bytes: Uint8Array): string | undefined {
  if (isAscii(bytes)) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  return isUtf8(bytes) ? transcode(bytes, "utf8", "utf16le").toString("utf16le") : undefined;
}
