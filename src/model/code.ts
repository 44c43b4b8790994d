import type { Form, Message, SourceFile } from "./catalog.js";
import type { Explanation, Fix, Span } from "./problem.js";
import type { Argument, Placeholder, Text } from "./template.js";

/** A part of a Kotlin or Java file. */
export interface CodePlace {
  readonly file: SourceFile;
  readonly span: Span;
}

export type LiteralType = "text" | "integer" | "long" | "decimal" | "character" | "boolean";

/** Its offsets count in the code's file. */
export interface CallArgument extends Span {
  readonly text: string;
  /** Set where the argument's spelling gives its type away. */
  readonly type: LiteralType | undefined;
}

/** A source string, read the way that one call reads it. */
export interface Pattern {
  readonly message: Message;
  /** The Gradle source set, where it overrides the string of another. */
  readonly flavour: string | undefined;
  readonly texts: readonly Text[];
  /** The union of the texts' placeholders. */
  readonly expected: ReadonlyMap<Argument, Placeholder>;
  /** False when the text is damaged, so that its placeholders prove nothing. */
  readonly sound: boolean;
  /** True when a resource rule reports damage in the text. */
  readonly reported: boolean;
}

interface CallBase extends CodePlace {
  /** The function, as in `getString` or `Phrase.from`. */
  readonly name: string;
  /** The resource name. The span is that of the reference, as in `R.string.hello`. */
  readonly key: string;
  /** Each string that the reference may stand for: one, and those of flavours that override it. */
  readonly patterns: readonly Pattern[];
  /** True where the call picks one of several strings, as in `getString(if (new) R.string.a else R.string.b)`. */
  readonly shared: boolean;
}

/** A `%` that Formatter will take for a specifier, in a text that was written as prose. */
export interface StrayPercent {
  readonly message: Message;
  readonly form: Form;
  /** Every such sign of the form, as offsets in its text. */
  readonly offsets: readonly number[];
  /** What Formatter makes of the first. */
  readonly specifier: string;
  /** Undefined where the outcome depends on the arguments. */
  readonly throws: string | undefined;
}

/** A call that fills a string's numbered placeholders. */
export interface FormatCall extends CallBase {
  readonly kind: "format";
  /** Compose Multiplatform replaces `%1$s` and `%1$d` by itself; all else ends in `java.util.Formatter`. */
  readonly formatter: "java" | "compose";
  /** Undefined where they cannot be counted: a spread, a named or a Java array. */
  readonly arguments: readonly CallArgument[] | undefined;
  /** What selects a plural's form. */
  readonly quantity: CallArgument | undefined;
  /** Whether the string is known to be turned into plain text first. */
  dropsStyling(): boolean;
  /** Searches the source and its translations, unless the resource rules already take it for a format string. */
  strayPercents(): readonly StrayPercent[];
}

/** What becomes of a text. `unused` is one that goes nowhere, such as the result of a function that nothing calls. */
export type Fate = "shown" | "unused" | "unknown";

/** A call that fetches a string and fills nothing. */
export interface ReadCall extends CallBase {
  readonly kind: "read";
  readonly quantity: CallArgument | undefined;
  fate(): Fate;
}

export interface SuppliedKey extends Span {
  /** Undefined where it is computed. */
  readonly key: string | undefined;
  readonly optional: boolean;
}

/** A Phrase or Lex builder. */
export interface ChainCall extends CallBase {
  readonly kind: "chain";
  readonly library: "phrase" | "lex";
  readonly supplied: readonly SuppliedKey[];
  /** True when the expression also finishes the text, so that no key can follow. */
  readonly finished: boolean;
  /** The constants of all `LexKey` enums. Undefined if there is none, or keys can also come from elsewhere. */
  declaredKeys(): ReadonlySet<string> | undefined;
}

export type Call = FormatCall | ReadCall | ChainCall;

/** One `@LyricistStrings`. */
export interface LyricistEntry extends CodePlace {
  /** Undefined, like `isDefault`, where it is no constant of the project. */
  readonly tag: string | undefined;
  readonly tagSpan: Span;
  readonly isDefault: boolean | undefined;
  /** The other entries that are always compiled with this one, and come before it. */
  readonly earlier: readonly LyricistEntry[];
}

/** One Gradle build. Each answer is worked out when a rule asks for it. */
export interface Codebase {
  /** The entries of each module that has one in a checked file. */
  lyricistModules(): readonly (readonly LyricistEntry[])[];
  /** The checked source messages that no code, layout, manifest or other resource refers to. */
  unreferenced(): readonly Message[];
}

/** What a code rule reports. It lands on the visited call, unless it names a message or a file. */
export interface CodeProblem extends Explanation {
  readonly message?: Message | undefined;
  readonly file?: SourceFile | undefined;
  readonly span?: Span | undefined;
  /** The source string to show beside a call. Default: its first. */
  readonly pattern?: Pattern | undefined;
  readonly fix?: Fix | undefined;
  /** Tells apart several problems of one rule with one string in one file, for the baseline. */
  readonly subject?: string | undefined;
}

export interface CodeContext<Options> {
  readonly options: Options;
  /** A problem with a call is dropped if the function turns out to be another of the same name. */
  report(problem: CodeProblem): void;
}

/** The visitors that run when Kotlin or Java files are among the paths. */
export interface CodeVisitors<Options> {
  /** Each call that takes one of the project's strings. */
  call?(call: Call, context: CodeContext<Options>): void;
  codebase?(codebase: Codebase, context: CodeContext<Options>): void;
}
