// Most translations are routine: short, bare text with the source's simple placeholders, or none. They skip their visit.
// Nothing is skipped unless every rule and syntax at work says what it needs to see.
import type { Effective } from "../config/resolve.js";
import type { Form, Message } from "../model/catalog.js";
import { bareTextOf, bareTextOfForm } from "../parse/bare-text.js";
import { nameOf } from "../parse/catalog.js";
import { memoize, memoizeWeakly } from "../text/memo.js";
import type { Listener } from "./listeners.js";
import type { Source } from "./source.js";

const LONGEST_TEXT = 1000;
const MAY_HOLD_TAGS = /</;
const NOTHING = /(?!)/;
const NEVER = (): boolean => false;

// Flags, and groups that are referred to, would not mean the same inside a larger pattern.
const canBeJoined = ({ flags, source }: RegExp): boolean => flags === "" && !/\\[1-9k]|\(\?<\w/.test(source);

/** One pattern for all that match. Undefined if one of them is `true`, which stands for every text. */
function anyOf(needs: readonly (boolean | RegExp)[]): RegExp | undefined {
  const patterns = needs.filter((need) => need !== false);
  if (!patterns.every((need) => need instanceof RegExp && canBeJoined(need))) return undefined;
  return patterns.length === 0
    ? NOTHING
    : new RegExp([...new Set(patterns.map((one) => (one as RegExp).source))].join("|"));
}

function needOf({ rule, visitors }: Listener, settings: Effective): boolean | RegExp {
  const { needsRoutine = true, message, text, template } = visitors;
  if (!message && !text && !template) return false;
  try {
    return typeof needsRoutine === "function" ? needsRoutine(settings.rule(rule).options) : needsRoutine;
  } catch {
    // It is only a hint, and without it the rule sees all.
    return true;
  }
}

/** What makes a text worth a visit. */
interface Interest {
  readonly ofRules: RegExp;
  /** Of the rules or of the syntaxes. */
  readonly ofAny: RegExp;
  readonly inKeys: RegExp;
}

/** Tells the routine translations of one source. A text's outline is its placeholders, joined. */
export class Routine {
  private readonly outlines = new Map<string, string>();

  constructor(
    private readonly source: Source,
    private readonly interest: Interest,
    private readonly settings: Effective,
  ) {
    for (const message of source.translatable()) {
      const outline =
        message.product === undefined && message.kind === "string" ? this.outlineOfSource(message) : undefined;
      if (outline !== undefined) this.outlines.set(nameOf(message), outline);
    }
  }

  coversString(message: Message): boolean {
    const { original } = message;
    const outline = original
      ? this.outlineOfOriginal(message, original)
      : message.product === undefined
        ? this.outlines.get(nameOf(message))
        : undefined;
    return outline !== undefined && outline === this.outlineOf(bareTextOf(message));
  }

  /** Gives whether a form of a plural is routine. */
  readonly itemTest = memoizeWeakly((original: Message): ((form: Form) => boolean) => {
    const { kind, translatable, forms } = original;
    if (kind !== "plural" || !translatable || forms.length === 0 || this.isSpecial(original)) return NEVER;
    const outlines = forms.map((form) => this.outlineOf(bareTextOfForm(form)));
    // That of `other`, or else of the last form.
    const general = outlines.at(forms.findIndex(({ quantity }) => quantity === "other"));
    if (general === undefined || outlines.some((outline) => outline !== general && outline !== "")) return NEVER;
    // "One file" beside "%d files": a translation's `one` is held against that form.
    const spelledOut = forms.filter((_, index) => outlines[index] !== general).map(({ quantity }) => quantity);
    return (form) => !spelledOut.includes(form.quantity) && general === this.outlineOf(bareTextOfForm(form));
  });

  /** An entry that the template lacks is an orphan, however plain. */
  private outlineOfOriginal(message: Message, original: Message): string | undefined {
    const isKnown = !this.source.hasFolder || this.source.counterpartOf(message)?.translatable;
    return isKnown && original.translatable && original.kind === "string" ? this.outlineOfSource(original) : undefined;
  }

  private isSpecial(message: Message): boolean {
    const isNamed = this.source.syntaxSettings(message, this.settings).syntax !== undefined;
    return isNamed || message.maxLength !== undefined || this.interest.inKeys.test(message.key);
  }

  private outlineOfSource(message: Message): string | undefined {
    return this.isSpecial(message) ? undefined : this.outlineOf(bareTextOf(message));
  }

  private outlineOf(text: string | undefined): string | undefined {
    if (text === undefined || text.length > LONGEST_TEXT) return undefined;
    const { ofAny, ofRules } = this.interest;
    if (!ofAny.test(text)) return "";
    return ofRules.test(text) ? undefined : this.source.profile.outlineOf?.(text);
  }
}

/** Gives the `Routine` for some settings, or none where a rule or a syntax needs to see every text. */
export function routinesOf(
  source: Source,
  listeners: readonly Listener[],
): (settings: Effective) => Routine | undefined {
  const syntaxes = source.profile.syntaxes.filter(({ onlyIfNamed }) => !onlyIfNamed);
  const triggers = syntaxes.map(({ trigger }) => trigger ?? true);
  const inKeys = new RegExp(syntaxes.flatMap(({ keyTrigger }) => keyTrigger?.source ?? []).join("|") || NOTHING, "i");
  return memoize((settings) => {
    const needs = [MAY_HOLD_TAGS, ...listeners.map((listener) => needOf(listener, settings))];
    const [ofRules, ofAny] = [anyOf(needs), anyOf([...needs, ...triggers])];
    return ofRules && ofAny && new Routine(source, { ofRules, ofAny, inKeys }, settings);
  });
}
