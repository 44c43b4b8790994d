import type { Rule } from "../src/rule-api.js";
import { argumentOrder } from "./argument-order.js";
import { arrayLength } from "./array-length.js";
import { CODE_RULES } from "./code/index.js";
import { duplicateKey } from "./duplicate-key.js";
import { emptyTranslation } from "./empty-translation.js";
import { invalidDatePattern } from "./invalid-date-pattern.js";
import { invalidEncoding } from "./invalid-encoding.js";
import { invalidEscape } from "./invalid-escape.js";
import { invalidFolder } from "./invalid-folder.js";
import { invalidName } from "./invalid-name.js";
import { invalidReference } from "./invalid-reference.js";
import { invalidStructure } from "./invalid-structure.js";
import { invalidTemplate } from "./invalid-template.js";
import { invalidXml } from "./invalid-xml.js";
import { malformedSpecifier } from "./malformed-specifier.js";
import { mergeConflict } from "./merge-conflict.js";
import { mismatchedBrace } from "./mismatched-brace.js";
import { missingKey } from "./missing-key.js";
import { orphanKey } from "./orphan-key.js";
import { placeholderMismatch } from "./placeholder-mismatch.js";
import { pluralInvalidCategory } from "./plural-invalid-category.js";
import { pluralMissingCategory } from "./plural-missing-category.js";
import { pluralMissingOther } from "./plural-missing-other.js";
import { pluralNumberDropped } from "./plural-number-dropped.js";
import { pluralUnusedCategory } from "./plural-unused-category.js";
import { positionalVsNamed } from "./positional-vs-named.js";
import { protectedTerm } from "./protected-term.js";
import { protectedText } from "./protected-text.js";
import { SHEET_RULES } from "./sheets/index.js";
import { swallowedQuote } from "./swallowed-quote.js";
import { typeMismatch } from "./type-mismatch.js";
import { unescapedApostrophe } from "./unescaped-apostrophe.js";
import { unknownPluralReference } from "./unknown-plural-reference.js";
import { unnumberedArguments } from "./unnumbered-arguments.js";
import { unreadableFile } from "./unreadable-file.js";
import { untranslatableKey } from "./untranslatable-key.js";

/** In the order of the reference. */
export const BUILT_IN_RULES: readonly Rule[] = [
  malformedSpecifier,
  mismatchedBrace,
  placeholderMismatch,
  positionalVsNamed,
  argumentOrder,
  unnumberedArguments,
  invalidTemplate,
  invalidDatePattern,
  unknownPluralReference,
  pluralMissingOther,
  pluralMissingCategory,
  pluralNumberDropped,
  pluralInvalidCategory,
  pluralUnusedCategory,
  missingKey,
  orphanKey,
  typeMismatch,
  duplicateKey,
  arrayLength,
  emptyTranslation,
  untranslatableKey,
  protectedText,
  protectedTerm,
  swallowedQuote,
  invalidXml,
  invalidEncoding,
  mergeConflict,
  invalidStructure,
  invalidName,
  invalidFolder,
  unescapedApostrophe,
  invalidEscape,
  invalidReference,
  unreadableFile,
  ...SHEET_RULES,
  ...CODE_RULES,
];
