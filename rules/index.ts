import type { Rule } from "../src/rule-api.js";
import { annotationMismatch } from "./annotation-mismatch.js";
import { argumentOrder } from "./argument-order.js";
import { arrayLength } from "./array-length.js";
import { brokenLink } from "./broken-link.js";
import { brokenMarkup } from "./broken-markup.js";
import { CODE_RULES } from "./code/index.js";
import { doubledPercent } from "./doubled-percent.js";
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
import { localeConfig } from "./locale-config.js";
import { lostBackslash } from "./lost-backslash.js";
import { lostEdgeSpace } from "./lost-edge-space.js";
import { malformedSpecifier } from "./malformed-specifier.js";
import { markdownMismatch } from "./markdown-mismatch.js";
import { markupMismatch } from "./markup-mismatch.js";
import { mergeConflict } from "./merge-conflict.js";
import { mismatchedBrace } from "./mismatched-brace.js";
import { missingKey } from "./missing-key.js";
import { mojibake } from "./mojibake.js";
import { orphanKey } from "./orphan-key.js";
import { placeholderInAttribute } from "./placeholder-in-attribute.js";
import { placeholderMismatch } from "./placeholder-mismatch.js";
import { pluralInvalidCategory } from "./plural-invalid-category.js";
import { pluralMissingCategory } from "./plural-missing-category.js";
import { pluralMissingOther } from "./plural-missing-other.js";
import { pluralNumberDropped } from "./plural-number-dropped.js";
import { pluralUnusedCategory } from "./plural-unused-category.js";
import { positionalVsNamed } from "./positional-vs-named.js";
import { protectedTerm } from "./protected-term.js";
import { protectedText } from "./protected-text.js";
import { requiredSubstring } from "./required-substring.js";
import { SHEET_RULES } from "./sheets/index.js";
import { stringTooLarge } from "./string-too-large.js";
import { swallowedQuote } from "./swallowed-quote.js";
import { typeMismatch } from "./type-mismatch.js";
import { unbalancedBidi } from "./unbalanced-bidi.js";
import { unescapedApostrophe } from "./unescaped-apostrophe.js";
import { unknownPluralReference } from "./unknown-plural-reference.js";
import { unnumberedArguments } from "./unnumbered-arguments.js";
import { unreachableLocale } from "./unreachable-locale.js";
import { unreadableFile } from "./unreadable-file.js";
import { untranslatableKey } from "./untranslatable-key.js";
import { wrongScript } from "./wrong-script.js";

/** In the order of the reference. */
export const BUILT_IN_RULES: readonly Rule[] = [
  malformedSpecifier,
  doubledPercent,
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
  markupMismatch,
  brokenMarkup,
  brokenLink,
  annotationMismatch,
  placeholderInAttribute,
  markdownMismatch,
  swallowedQuote,
  requiredSubstring,
  unreachableLocale,
  localeConfig,
  wrongScript,
  mojibake,
  unbalancedBidi,
  lostEdgeSpace,
  lostBackslash,
  invalidXml,
  invalidEncoding,
  mergeConflict,
  invalidStructure,
  invalidName,
  invalidFolder,
  unescapedApostrophe,
  invalidEscape,
  invalidReference,
  stringTooLarge,
  unreadableFile,
  ...SHEET_RULES,
  ...CODE_RULES,
];
