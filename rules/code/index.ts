import type { Rule } from "../../src/rule-api.js";
import { argumentType } from "./argument-type.js";
import { countNotPassed } from "./count-not-passed.js";
import { formattedPercent } from "./formatted-percent.js";
import { keyMismatch } from "./key-mismatch.js";
import { lostStyling } from "./lost-styling.js";
import { lyricistDefault } from "./lyricist-default.js";
import { lyricistTag } from "./lyricist-tag.js";
import { missingArgument } from "./missing-argument.js";
import { surplusArgument } from "./surplus-argument.js";
import { undeclaredLexKey } from "./undeclared-lex-key.js";
import { unformattedString } from "./unformatted-string.js";
import { unusedString } from "./unused-string.js";

export const CODE_RULES: readonly Rule[] = [
  missingArgument,
  surplusArgument,
  argumentType,
  countNotPassed,
  unformattedString,
  formattedPercent,
  lostStyling,
  keyMismatch,
  undeclaredLexKey,
  lyricistTag,
  lyricistDefault,
  unusedString,
];
