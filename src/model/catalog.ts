import type { Locale, PluralScheme } from "./locale.js";
import type { Edit, Explanation, Fix, Span } from "./problem.js";

/** What a rule sees unless it names its runtimes: those of the first release, which older plugins were written for. */
export const DEFAULT_RUNTIMES = ["android", "compose", "moko", "lyricist", "sheet"] as const;

/** What turns the files into an app's strings. Any release may add more. */
export type Runtime = (typeof DEFAULT_RUNTIMES)[number] | (string & {});

export interface Cell {
  readonly sheet: string;
  /** In spreadsheet notation, such as `C14`. */
  readonly address: string;
}

export interface SourceFile {
  /** Absolute, with forward slashes. */
  readonly path: string;
  /** Decoded, without a byte-order mark. Every file span counts in this text. */
  readonly text: string;
  /** For spreadsheets: the cell that holds an offset. */
  readonly cellAt?: (offset: number) => Cell | undefined;
}

/** A tag around part of a text: a real span (`<b>`), or HTML that the text itself spells out (`&lt;b>`). */
export interface Tag {
  readonly name: string;
  readonly kind: "span" | "text";
  readonly attributes: ReadonlyMap<string, string>;
  /** The opening tag, in the file. */
  readonly span: Span;
  /** What the tag encloses, in the text. */
  readonly content: Span;
  /** @internal Where a real span's element ends in the file, which tells `<b><br/></b>` from `<b></b><br/>`. */
  readonly elementEnd?: number;
}

/** A part of a text that translators must keep (`xliff:g`). Its offsets count in the text. */
export interface Guard extends Span {
  readonly id: string | undefined;
}

/** One piece of text: a string's value, a plural's item or an array's item. */
export interface Form {
  /** As the app receives it: escapes, quotes and whitespace resolved, real tags removed. */
  readonly text: string;
  /** The whole body, in the file. */
  readonly span: Span;
  /** A plural item's category as written or, where forms go by position, its index from `0`. And where that stands. */
  readonly quantity: string | undefined;
  readonly quantitySpan: Span | undefined;
  /** Set when the form points at another resource (`@string/ok`) instead of holding text. */
  readonly reference: string | undefined;
  readonly spans: readonly Tag[];
  readonly guards: readonly Guard[];
  /** Turns a range of `text` into a span of the file. */
  locate(range: Span): Span;
  /** Turns an edit of `text` into an edit of the file, escaped as it needs. Undefined if the range crosses markup. */
  replace(edit: Edit): Edit | undefined;
}

export type MessageKind = "string" | "plural" | "array";

/** Why an entry that is in the file does not reach the app. */
export type MessageState = "untranslated" | "fuzzy" | "obsolete";

export interface Message {
  readonly key: string;
  /** Tells apart messages with one key, as gettext's `msgctxt` does. */
  readonly context?: string | undefined;
  readonly kind: MessageKind;
  readonly file: SourceFile;
  readonly span: Span;
  readonly keySpan: Span;
  readonly forms: readonly Form[];
  readonly translatable: boolean;
  readonly formatted: boolean;
  /** The product or device that this variant is for; undefined for the default one. */
  readonly product: string | undefined;
  /** The developer's note to translators. */
  readonly comment: string | undefined;
  /** Lower-case rule ids and Android Lint ids that the file silences here. */
  readonly ignores: readonly string[];
  /** @internal What the runtime looks the message up by, where that is not its key. */
  readonly lookup?: string | undefined;
  /** @internal The source message, in a file that holds its own. It beats the one in the set's source folder. */
  readonly original?: Message | undefined;
  /** @internal Set for an entry that does not ship. Rules do not visit it. */
  readonly state?: MessageState | undefined;
  /** @internal True for a plural that counts places (1st, 2nd). */
  readonly ordinal?: boolean | undefined;
  /** @internal On a source message: the project's files say that no code uses it. */
  readonly unused?: boolean | undefined;
  /** @internal On a source message: the most characters that a translation may have. */
  readonly maxLength?: number | undefined;
}

/** Something that a reader found wrong. The rule whose id is `kind` reports it. */
export interface ReadFault extends Explanation {
  readonly kind: string;
  readonly file: SourceFile;
  readonly span: Span;
  readonly message?: Message | undefined;
  /** The name concerned, where there is no message. */
  readonly key?: string | undefined;
  readonly fix?: Fix | undefined;
  /** Tells apart several faults of one kind, for the baseline. Default: the guilty text of a message. */
  readonly subject?: string | undefined;
  /** @internal Set where only the look suffers. It is an info in a non-translatable text, or where the source shares it. */
  readonly cosmetic?: boolean | undefined;
}

/**
 * `source` holds the default text; `variant` overrides it for a configuration that is no language (`values-night`);
 * `notes` holds advice for translators (`values-qq`); `invalid` has a name that the build refuses.
 */
export type FolderRole = "source" | "translation" | "variant" | "notes" | "invalid";

/** One locale's share of a set: a folder, a file, a sheet's column, or one language of a file that holds many. */
export interface Folder {
  /** As written: `values-pt-rBR`. */
  readonly name: string;
  readonly role: FolderRole;
  /** BCP 47; undefined where the name gives none. */
  readonly tag: string | undefined;
  /** The language code as written: `iw`, where `tag` has `he`. */
  readonly code: string | undefined;
  /** True when something besides the locale selects the folder, as in `values-fr-land`. */
  readonly conditional: boolean;
  /** For an invalid name: the one that was probably meant. */
  readonly suggestion?: string | undefined;
}

/** All messages of one folder. */
export interface Catalog {
  readonly folder: Folder;
  readonly locale: Locale | undefined;
  readonly files: readonly SourceFile[];
  /** Where findings about the whole folder go. */
  readonly home: { readonly file: SourceFile; readonly span: Span };
  readonly messages: readonly Message[];
  readonly faults: readonly ReadFault[];
  /** False when a file could not be read, so that a key's absence means nothing. */
  readonly complete: boolean;
  /** Ids that the main file silences for the whole folder. */
  readonly ignores: readonly string[];
  /** Each message that repeats an earlier one, with that earlier one. */
  readonly duplicates: ReadonlyMap<Message, Message>;
  /** The message for that product or, failing that, the default one. */
  find(kind: MessageKind, key: string, product?: string): Message | undefined;
  /** @internal The message that stands for one of another catalog. */
  counterpartOf(message: Message): Message | undefined;
  /** @internal Where the translations of a source file belong: in the file of its name, else at `home`. */
  homeFor(source: SourceFile): Catalog["home"];
  /** @internal The entries that have a `state`, which `messages` leaves out. */
  readonly unshipped: readonly Message[];
  /** @internal How this catalog's own files say that plural forms are chosen. */
  readonly plurals: PluralScheme | undefined;
}
