// Joins the keys of a plural into one message, and says which numbers find no form.
import { localeOf } from "../../../locale/locale.js";
import type { Form, Message, ReadFault } from "../../../model/catalog.js";
import { PLURAL_CATEGORIES, type Locale, type PluralRules } from "../../../model/locale.js";
import { messageOf } from "../../../parse/entries.js";
import { groupBy } from "../../../text/order.js";
import { listOf, quote } from "../../../text/wording.js";
import { isSentence } from "../read/flatten.js";
import { indexKey, type Reading } from "../read/file.js";
import { SUFFIX, v3Suffixes, type PluralStyle } from "./suffixes.js";

/** The context of a key that stands beside a whole plural of its name, for calls that pass no count. */
export const WITHOUT_COUNT = "without a count";
const ORDINAL = "ordinal";

/** The plurals whose bare key takes the numbers that find no form. */
export const withBareKey = new WeakSet<Message>();

interface Part {
  readonly entry: Message;
  /** Empty for the bare key. */
  readonly suffix: string;
  readonly base: string;
  readonly isOrdinal: boolean;
}

const showsCount = ({ entry }: Part): boolean => /\bcount\b/.test(entry.key + entry.forms[0]!.text);

/** Ordinary keys end in `_one`, `_other` and `_1` too, so it takes a pair, or a count in the text. */
function looksPlural(parts: readonly Part[], hasBareKey: boolean): boolean {
  const has = (pattern: RegExp): boolean => parts.some(({ suffix }) => pattern.test(suffix));
  if (has(/_plural$/)) return hasBareKey;
  if (has(/_other$/) && has(/_(one|few|many)$/)) return true;
  return has(/_other$|_one$/) && parts.some(showsCount) && !(parts.length > 1 && !has(/_other$/) && has(/_two$/));
}

function isPlural(parts: readonly Part[], hasBareKey: boolean, { source }: Reading): boolean {
  const { base, isOrdinal } = parts[0]!;
  const original = source?.get(indexKey(base, isOrdinal ? ORDINAL : undefined));
  // A language may need forms where the source gets by with one text.
  if (original)
    return original.kind === "plural" || parts.some(({ suffix }) => /_(one|few|many|other|plural|0)$/.test(suffix));
  return looksPlural(parts, hasBareKey) || (isSentence(base) && parts.some(showsCount));
}

function staleFault(
  { entry, suffix }: Part,
  message: Message,
  suffixes: readonly string[],
  isHarmless: boolean,
): ReadFault {
  return {
    kind: "plural-invalid-category",
    file: entry.file,
    span: entry.keySpan,
    message,
    subject: suffix,
    severity: isHarmless ? "info" : "warning",
    problem: `This version of i18next never looks up ${quote(suffix)} in this language.`,
    consequence: isHarmless
      ? "Readers never see this form."
      : "Readers get another form, or another language, for those numbers.",
    remedy: `Use ${listOf(suffixes.map((one) => (one === "" ? "the bare key" : quote(one))))}.`,
  };
}

export class PluralJoiner {
  private readonly locale: Locale | undefined;
  /** The category that each suffix stands for. Undefined if that is not known. */
  private readonly v3: ReadonlyMap<string, string> | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly style: PluralStyle,
    sourceLocale: string,
  ) {
    const { role, tag } = reading.folder;
    this.locale = role === "source" ? localeOf(sourceLocale) : tag === undefined ? undefined : localeOf(tag);
    const suffixes = v3Suffixes(this.locale);
    this.v3 = suffixes && new Map([...suffixes].map(([category, suffix]) => [suffix, category]));
  }

  join(entries: readonly Message[]): Message[] {
    const texts = entries.filter(({ kind, state }) => kind === "string" && !state);
    const parts = texts
      .filter(({ key }) => SUFFIX.test(key) && !this.reading.source?.has(key))
      .map((entry): Part => {
        const match = SUFFIX.exec(entry.key)!;
        return { entry, suffix: match[0], base: entry.key.slice(0, match.index), isOrdinal: match[1] !== undefined };
      });
    if (parts.length === 0) return [...entries];
    const strings = new Map<string, Message>();
    texts.forEach((one) => strings.set(one.key, one));
    const replacements = new Map<Message, Message[]>();
    for (const group of groupBy(parts, ({ base, isOrdinal }) => `${isOrdinal} ${base}`).values()) {
      const { base, isOrdinal } = group[0]!;
      const bare = isOrdinal ? undefined : strings.get(base);
      if (!isPlural(group, bare !== undefined, this.reading)) continue;
      for (const { entry } of group) replacements.set(entry, []);
      if (bare) replacements.set(bare, []);
      replacements.set(group[0]!.entry, this.joinGroup(group, bare));
    }
    const joined: Message[] = [];
    entries.forEach((entry) => joined.push(...(replacements.get(entry) ?? [entry])));
    return joined;
  }

  private categoryOf({ suffix }: Part): string | undefined {
    if (this.style === "v4") return SUFFIX.exec(suffix)![2];
    return this.v3 ? this.v3.get(suffix) : suffix === "_plural" ? "other" : PLURAL_CATEGORIES[Number(suffix[1])];
  }

  private joinGroup(group: readonly Part[], bare: Message | undefined): Message[] {
    const { base, isOrdinal, entry: first } = group[0]!;
    const rules: PluralRules | undefined = isOrdinal ? this.locale?.ordinals : this.locale?.cardinals;
    const needed: string[] =
      this.style === "v3" && this.v3 ? [...this.v3.values()] : [...(rules?.keys() ?? ["one", "other"])];
    const live = group.filter((part) => this.categoryOf(part) !== undefined);
    const forms = live.map((part) => asForm(part.entry, this.categoryOf(part)!));
    const unserved = needed.filter((category) => !forms.some(({ quantity }) => quantity === category));
    const { source, folder } = this.reading;
    const standsApart = folder.role === "source" ? unserved.length === 0 : source?.has(indexKey(base, WITHOUT_COUNT));
    // The bare key counts as the first form that it stands in for.
    if (bare && !standsApart && unserved.length > 0)
      forms.unshift(asForm(bare, forms.length === 0 ? "other" : unserved[0]!));
    const stale = group.filter((part) => !live.includes(part));
    const members = [...(bare && !standsApart ? [bare] : []), ...group.map(({ entry }) => entry)];
    const span = {
      start: Math.min(...members.map((one) => one.span.start)),
      end: Math.max(...members.map((one) => one.span.end)),
    };
    const message = messageOf({
      ...first,
      span,
      key: base,
      context: isOrdinal ? ORDINAL : undefined,
      kind: "plural",
      ordinal: isOrdinal,
      forms,
      ignores: members.flatMap(({ ignores }) => ignores),
      state: forms.length === 0 ? "untranslated" : undefined,
    });
    if (bare || stale.length > 0) withBareKey.add(message);
    if (stale.length > 0) {
      const suffixes = this.style === "v3" && this.v3 ? [...this.v3.keys()] : needed.map((one) => `_${one}`);
      const isHarmless = unserved.length <= (bare ? 1 : 0);
      this.reading.faults.push(staleFault(stale[0]!, message, suffixes, isHarmless));
    }
    return bare && standsApart ? [message, messageOf({ ...bare, context: WITHOUT_COUNT })] : [message];
  }
}

function asForm({ forms: [form], keySpan }: Message, quantity: string): Form {
  return Object.assign(form!, { quantity, quantitySpan: keySpan });
}
