import { expect, it } from "vitest";
import { foldLookAlikes } from "../../src/text/characters.js";

it.each([
  ["％１＄ｓ", "%1$s"],
  ["٪٩﹩❴❵", "%9${}"],
  ["a\u00a0\t\u3000b", "a   b"],
  ["%\u200f\ufeffs", "%\u200b\u200bs"],
  ["é я 語 😀\n", "é я 語 😀\n"],
])("folds %j to %j", (text, folded) => expect(foldLookAlikes(text)).toBe(folded));
