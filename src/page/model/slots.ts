import { exactNumberRules } from "../../locale/plurals.js";
import { localeOf } from "../../locale/locale.js";
import type { Message, Runtime } from "../../model/catalog.js";
import { PLURAL_CATEGORIES, type PluralCategory, type PluralRules } from "../../model/locale.js";
import type { Entry, Slot } from "./translation.js";

export function pluralRulesOf(tag: string, runtime: Runtime): PluralRules | undefined {
  return runtime === "lyricist" ? exactNumberRules() : localeOf(tag).cardinals;
}

/** A slot for each text that a message has. A plural's ids do not move when a form is added. */
export function filledSlots(message: Message | undefined): Slot[] {
  const seen = new Map<string | undefined, number>();
  return (message?.forms ?? []).map((form) => {
    const { quantity } = form;
    const index = seen.get(quantity) ?? 0;
    seen.set(quantity, index + 1);
    return { id: `${quantity ?? ""}#${index}`, quantity, form };
  });
}

function emptySlot(quantity: string | undefined, index = 0): Slot {
  return { id: `${quantity ?? ""}#${index}`, quantity, form: undefined };
}

export function byCategory(left: Slot, right: Slot): number {
  const rank = ({ quantity }: Slot): number => PLURAL_CATEGORIES.indexOf(quantity as PluralCategory);
  return rank(left) - rank(right);
}

/** The slots that an entry has, with the forms that its language asks for and the items that its source has. */
export function wantedSlots({ kind, message, original }: Entry, rules: PluralRules | undefined): Slot[] {
  const filled = filledSlots(message);
  if (kind !== "plural") {
    const length = Math.max(filled.length, original?.forms.length ?? 0);
    return Array.from({ length }, (_, index) => filled[index] ?? emptySlot(undefined, index));
  }
  const categories = rules ? [...rules.keys()] : (original?.forms.map(({ quantity }) => quantity) ?? []);
  const absent = [...new Set([...categories, "other"])].filter((name) => !filled.some((one) => one.quantity === name));
  return [...filled, ...absent.map((quantity) => emptySlot(quantity))].sort(byCategory);
}
