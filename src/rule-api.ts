// All that a rule may import. Built-in rules import this file, and plugins get the same from the package.
export { defineRule } from "./model/rule.js";
export type { Example, LocaleList, Plural, Problem, ResourceSet, Rule, RuleContext, Schema } from "./model/rule.js";
export type {
  Catalog,
  Cell,
  Folder,
  Form,
  Guard,
  Message,
  MessageKind,
  ReadFault,
  Runtime,
  SourceFile,
  Tag,
} from "./model/catalog.js";
export type {
  Call,
  CallArgument,
  ChainCall,
  Codebase,
  CodeContext,
  CodeProblem,
  FormatCall,
  LyricistEntry,
  Pattern,
  ReadCall,
} from "./model/code.js";
export type { Locale, PluralCategory, PluralRules } from "./model/locale.js";
export type { Edit, Explanation, Fix, Severity, Span } from "./model/problem.js";
export type {
  Argument,
  Choice,
  Difference,
  Markup,
  Placeholder,
  SyntaxName,
  Template,
  Text,
  TextFault,
  TextPair,
} from "./model/template.js";
export { parseLocale } from "./locale/locale.js";
export { nameCharacter } from "./text/characters.js";
export { listOf, nearest, quote } from "./text/wording.js";
