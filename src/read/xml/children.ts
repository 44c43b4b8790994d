import type { Span } from "../../model/problem.js";
import { readToken, type Token } from "./tokens.js";

/** The elements in an entry's raw, well-formed body. Setting the parser up again for each plural would cost more. */
export function childrenIn(text: string, content: Span): { token: Token; end: number }[] {
  const children: { token: Token; end: number }[] = [];
  let depth = 0;
  let first: Token | undefined;
  for (let at = text.indexOf("<", content.start); at >= 0 && at < content.end;) {
    const token = readToken(text, at);
    if (depth === 0) first = token;
    // Most items hold only text, and their end tag need not be read.
    const next = depth === 0 && token.type === "open" ? text.indexOf("<", token.end) : -1;
    if (next >= 0 && text.startsWith("</item>", next)) {
      children.push({ token, end: next + "</item>".length });
      at = text.indexOf("<", next + 1);
      continue;
    }
    if (token.type === "open") depth++;
    else if (token.type === "empty" ? depth === 0 : token.type === "close" && --depth === 0)
      children.push({ token: first!, end: token.end });
    at = text.indexOf("<", token.end);
  }
  return children;
}
