import type { Finding } from "../model/finding.js";
import { identityOf } from "./sentence.js";

/** 64 bits from two FNV-1a style hashes. It need only tell a report's findings apart, in Node and in a browser alike. */
function hash(text: string): string {
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ text.charCodeAt(at), 0x85ebca6b) ^ (high >>> 13);
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}

/** Gives a function that fingerprints a report's findings in turn. Findings that are alike get different prints. */
export function fingerprinter(): (finding: Finding) => string {
  const seen = new Map<string, number>();
  return (finding) => {
    const identity = identityOf(finding);
    const repeat = seen.get(identity) ?? 0;
    seen.set(identity, repeat + 1);
    return hash(`${identity}${repeat}`);
  };
}
