import { eastAsianWidth } from "get-east-asian-width";

/** Terminals reorder right-to-left text and disagree on how wide Indic clusters and emoji are. */
const UNPREDICTABLE = /[\u0590-\u109f\u1780-\u18af\u1b00-\u1c7f\u200d\ua800-\uabff\ufb1d-\ufdff\ufe0f\ufe70-\ufefc]/;

export function hasPredictableWidth(text: string): boolean {
  return !UNPREDICTABLE.test(text);
}

/** How many terminal cells a text takes. */
export function widthOf(text: string): number {
  if (/^[ -~\u00a0-\u02ff…]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text)
    width += /[\p{Mn}\p{Me}\p{Cf}]/u.test(character) ? 0 : eastAsianWidth(character.codePointAt(0)!);
  return width;
}

/** The first `limit` characters, with an ellipsis if there were more. */
export function head(text: string, limit: number): string {
  const characters = [...text];
  return characters.length > limit ? `${characters.slice(0, limit - 1).join("")}…` : text;
}

export function tail(text: string, limit: number): string {
  const characters = [...text];
  return characters.length > limit ? `…${characters.slice(1 - limit).join("")}` : text;
}
