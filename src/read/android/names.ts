import type { Span } from "../../model/problem.js";
import { oddCharactersIn } from "../../text/characters.js";
import { quote } from "../../text/wording.js";
import type { Dialect } from "./dialects.js";
import type { BodyFault } from "./form.js";

export const JAVA_KEYWORDS: ReadonlySet<string> = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
   final finally float for goto if implements import instanceof int interface long native new null package private
   protected public return short static strictfp super switch synchronized this throw throws transient true try void
   volatile while`.split(/\s+/),
);

function isValidName(key: string): boolean {
  return /^[A-Za-z_][\w.-]*$/.test(key) || /^[\p{XID_Start}_][\p{XID_Continue}.-]*$/u.test(key);
}

export function nameFault(key: string, span: Span, dialect: Dialect): BodyFault | undefined {
  // The multiplatform generators rewrite or quote awkward names.
  if (!dialect.compiled) return undefined;
  const reserved = key.length < 13 && JAVA_KEYWORDS.has(key);
  if (!reserved && isValidName(key)) return undefined;
  return {
    kind: "invalid-name",
    span,
    problem: reserved
      ? `The name ${quote(key)} is a Java keyword.`
      : `${quote(key)} is no valid resource name${oddCharactersIn(key)}.`,
    consequence: "The build fails.",
    remedy: reserved ? "Choose another name." : "Start with a letter, and use only letters, digits and underscores.",
  };
}
