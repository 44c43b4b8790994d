import { signatureOf, type Signature } from "../compare/signature.js";
import type { Effective, ResolvedConfig } from "../config/resolve.js";
import { translationFolder } from "../locale/folders.js";
import { localeOf, normalizeTag } from "../locale/locale.js";
import type { Catalog, Folder, Form, Message, MessageKind, ReadFault, Runtime } from "../model/catalog.js";
import { MAX_ALIAS_STEPS } from "../model/limits.js";
import type { Locale } from "../model/locale.js";
import type { LocaleList, ResourceSet } from "../model/rule.js";
import type { Writer } from "../model/writer.js";
import { hasText } from "../parse/bare-text.js";
import { buildCatalog, type FileContents } from "../parse/catalog.js";
import { detectSyntaxes, grammarOf } from "../syntax/detect.js";
import { detach } from "../text/lines.js";
import { memoize, memoizeWeakly, once } from "../text/memo.js";
import { groupBy } from "../text/order.js";
import type { FolderInput, SetInput } from "./input.js";
import type { Profile } from "./profile.js";
import { hasWords } from "./words.js";

/** The source side of a resource set. It is read once, and each of its strings is analysed at most once. */
export class Source implements ResourceSet {
  readonly runtime: Runtime;
  readonly profile: Profile;
  readonly writer: Writer | undefined;
  readonly folders: readonly Folder[];
  readonly sourceLocale: Locale;
  readonly messages: readonly Message[];
  readonly complete: boolean;
  /** The catalog of a folder that is no translation; undefined if it has nothing in it. */
  readonly catalogOf: (input: FolderInput) => Catalog | undefined;
  /** The source messages that every locale should translate. */
  readonly wanted: () => readonly Message[];
  /** False where the translations hold their own source, and no template goes with them. */
  readonly hasFolder: boolean;
  /** One copy of a message's key for all the findings that list it. */
  readonly sharedKeyOf = memoizeWeakly(({ key }: Message) => detach(key));
  /** Whether a locale without a source message lacks something. */
  readonly needsTranslation = memoizeWeakly(
    (message: Message): boolean =>
      message.translatable &&
      !message.unused &&
      hasText(message, (text) => hasWords(text, message.key)) &&
      this.profile.needsTranslation?.(message, this) !== false,
  );
  readonly #own: Catalog | undefined;
  readonly #others: () => readonly Catalog[];
  readonly #localeList: () => LocaleList | undefined;
  readonly #signatures = memoize<Effective, WeakMap<Form, Signature>>(() => new WeakMap());
  readonly #settingsOf = memoize((path: string) => this.config.at(path, this.sourceLocale.tag));
  /** The messages that may be translated, each key once. */
  readonly translatable = once(() => this.messages.filter((message) => message.translatable && this.#isFirst(message)));
  readonly #faultsByMessage = memoize(({ faults }: Catalog) => groupBy(faults, ({ message }) => message));
  readonly #hasText = memoize((test: (text: string) => boolean) => this.messages.some((one) => hasText(one, test)));

  constructor(
    input: SetInput,
    private readonly config: ResolvedConfig,
  ) {
    const { folders, inherited = [], siblings = [] } = input;
    const filesOf = memoize((folder: FolderInput): readonly FileContents[] => folder.read());
    const isSource = ({ folder }: FolderInput): boolean => folder.role === "source";
    const own = folders.find(isSource);
    const path = own?.paths[0] ?? folders[0]?.paths[0] ?? "";
    const declared = (): string | undefined =>
      [...folders, ...inherited]
        .filter(isSource)
        .flatMap(filesOf)
        .map(({ declaredLocale }) => declaredLocale && normalizeTag(declaredLocale))
        .find(Boolean);
    const configured = (own?.paths ?? [path]).map((one) => config.at(one)().sourceLocale);
    this.runtime = input.runtime;
    this.profile = input.profile;
    this.writer = input.profile.writer;
    this.hasFolder = own !== undefined;
    this.folders = folders.map(({ folder }) => folder);
    this.sourceLocale = localeOf(
      configured.find((tag) => tag !== config.base.sourceLocale) ??
        configured[0] ??
        input.sourceLocale ??
        declared() ??
        "en",
    );
    this.catalogOf = memoize((folder) =>
      filesOf(folder).length > 0
        ? buildCatalog(folder.folder, this.sourceLocale, filesOf(folder), this.profile)
        : undefined,
    );
    this.#own = own && this.catalogOf(own);
    this.#others = once(() =>
      [
        ...inherited.filter(isSource),
        ...[...folders, ...inherited].filter(({ folder }) => folder.role === "variant"),
        ...siblings,
      ].flatMap((folder) => this.catalogOf(folder) ?? []),
    );
    this.#localeList = once(() => input.localeList?.());
    this.messages = this.#own?.messages ?? [];
    this.complete = [own, ...inherited.filter(isSource)].every(
      (folder) => !folder || (this.catalogOf(folder)?.complete ?? true),
    );
    this.wanted = once(() => this.translatable().filter(this.needsTranslation));
  }

  get localeList(): LocaleList | undefined {
    return this.#localeList();
  }

  find(kind: MessageKind, key: string, product?: string): Message | undefined {
    return this.#own?.find(kind, key, product) ?? this.#findElsewhere((catalog) => catalog.find(kind, key, product));
  }

  counterpartOf(message: Message): Message | undefined {
    return this.#own?.counterpartOf(message) ?? this.#findElsewhere((catalog) => catalog.counterpartOf(message));
  }

  /** The message that a translation is held against. */
  originalOf(message: Message): Message | undefined {
    return message.original ?? this.counterpartOf(message);
  }

  /** Whether the source of a translated message has a fault of that kind. */
  sharesFault({ kind, message }: ReadFault): boolean {
    const original = message && this.originalOf(message);
    if (!original || original === message) return false;
    const holdsIt = (catalog: Catalog): boolean => catalog.counterpartOf(message) === original;
    const home = this.#own && holdsIt(this.#own) ? this.#own : this.#others().find(holdsIt);
    const faults = home && this.#faultsByMessage(home).get(original);
    return faults?.some((fault) => fault.kind === kind) ?? false;
  }

  folderFor(tag: string): Folder {
    return this.profile.folderFor?.(tag) ?? translationFolder(tag);
  }

  /** Follows a reference to the message that holds the text, if that is in this set. */
  followAlias(message: Message): Message {
    let current = message;
    for (let step = 0; step < MAX_ALIAS_STEPS && current.kind === "string"; step++) {
      const form = current.forms[0];
      const key = form?.reference === undefined ? undefined : this.profile.aliasOf?.(form);
      const target = key === undefined ? undefined : this.find("string", key);
      if (!target) break;
      current = target;
    }
    return current;
  }

  /** The signature that a message's form at `index` is held against. Undefined where the source has no text for it. */
  signature(message: Message, index: number, settings: Effective): Signature | undefined {
    const form = message.forms[message.kind === "array" ? index : 0];
    if (!form) return undefined;
    const known = this.#signatures(settings);
    let signature = known.get(form);
    if (!signature) {
      const forms =
        message.kind === "plural"
          ? message.forms.filter(({ reference }) => reference === undefined)
          : form.reference === undefined
            ? [form]
            : [];
      if (forms.length === 0) return undefined;
      signature = this.#analyse(message, forms, this.syntaxSettings(message, settings));
      known.set(form, signature);
    }
    return signature;
  }

  /** A syntax that is set for the source's file also holds for its translations. */
  syntaxSettings({ file, key }: Message, settings: Effective): Effective {
    const { base, config } = this.config;
    const isOwn = settings.syntax !== base.syntax || settings.arguments !== base.arguments;
    return isOwn || !config.overrides ? settings : this.#settingsOf(file.path)(key);
  }

  #analyse(message: Message, forms: readonly Form[], settings: Effective): Signature {
    const { profile } = this;
    const { syntax: named, syntaxOptions: options } = settings;
    const detection = { candidates: profile.syntaxes, named, options, setHas: this.#hasText };
    const texts = forms.map(({ text }) => text);
    const syntaxes = profile.syntaxesOf?.(message, texts, detection) ?? detectSyntaxes(message, texts, detection);
    const unshown = [...settings.arguments, ...(profile.implicitArguments?.(message) ?? [])];
    return signatureOf(message, forms, grammarOf(syntaxes, detection), options, unshown);
  }

  #findElsewhere(search: (catalog: Catalog) => Message | undefined): Message | undefined {
    const home = this.#others().find(search);
    return home && search(home);
  }

  #isFirst(message: Message): boolean {
    const own = this.#own!;
    if (message.product === undefined && own.duplicates.size === 0) return true;
    const first = own.counterpartOf(message);
    return first === message && (message.product === undefined || own.find(message.kind, message.key) === message);
  }
}
