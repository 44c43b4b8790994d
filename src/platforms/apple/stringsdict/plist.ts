// The parts of an XML property list.
import type { Shortcut, XmlFormat } from "../../../parse/xml/format.js";
import { PLAIN, skipping, textElementAt } from "../../../parse/xml/plain.js";
import { textIn } from "../../../parse/xml/text.js";
import type { XmlElement } from "../../../parse/xml/tree.js";
import { UNPARSED } from "../strings/faults.js";

export const PLIST: XmlFormat = { root: "plist", reader: "Xcode", effect: UNPARSED };

/** The elements that hold text and no others. */
export const LEAVES = ["key", "string"];

export const FORMAT_KEY = "NSStringLocalizedFormatKey";
export const RULE_KEY = "NSStringFormatSpecTypeKey";
export const VALUE_TYPE_KEY = "NSStringFormatValueTypeKey";
export const PLURAL_RULE = "NSStringPluralRuleType";
export const GENDER_RULE = "NSStringGenderRuleType";
/** The rules that choose a whole text by the device or by the room on the screen. */
export const VARIANT_RULES = ["NSStringDeviceSpecificRuleType", "NSStringVariableWidthRuleType"];

const TOLERATED = /^\ufeff|<\?xml\s[^<>]*\?>|[\0-\x08\x0b\x0c\x0e-\x1f]|<!--(?:(?!<!--)[^])*?-->/g;

/**
 * Apple's parser takes more than XML allows: control characters, `--` in a comment, and any declaration anywhere.
 * Spaces take their place, so offsets stay as they are.
 */
export function asStrictXml(text: string): string {
  return text.replace(TOLERATED, (found) =>
    found.startsWith("<!--") ? `<!--${found.slice(4, -3).replace(/-(?=-|$)/g, " ")}-->` : " ".repeat(found.length),
  );
}

const PLAIN_LEAF = new RegExp(`${PLAIN.space}<(key|string)>${PLAIN.text}</\\1>`, "y");

/** Lets the strict pass skip the keys and strings that hold only text, and adds them to `leaves`. */
export function skippingLeaves(leaves: XmlElement[]): Shortcut {
  const leafOf = ({ 1: name, index, input }: RegExpExecArray): XmlElement =>
    textElementAt(input, input.indexOf("<", index), name!);
  return skipping(PLAIN_LEAF, leafOf, leaves);
}

export interface Item {
  readonly name: string;
  readonly key: XmlElement;
  readonly value: XmlElement;
}

/** The keys and values of a dictionary whose children alternate. Empty for any other element. */
export function itemsOf(text: string, { name, children }: XmlElement): Item[] {
  const items: Item[] = [];
  for (let index = 1; name === "dict" && index < children.length; index += 2) {
    const key = children[index - 1]!;
    items.push({ name: textIn(text, key.content), key, value: children[index]! });
  }
  return items;
}

export function itemNamed(items: readonly Item[], name: string): Item | undefined {
  return items.findLast((item) => item.name === name);
}

/** The dictionary that a file holds, inside `<plist>` or not. */
export function topDictionary(root: XmlElement): XmlElement | undefined {
  const top = root.name === "plist" ? root.children[0] : root;
  return top?.name === "dict" ? top : undefined;
}

/** An entry's text for each device or width, with the default one first and nameless. */
export function variantsOf(text: string, entry: XmlElement): { product: string | undefined; value: XmlElement }[] {
  const rule = itemsOf(text, entry).find(({ name }) => VARIANT_RULES.includes(name));
  const variants = rule ? itemsOf(text, rule.value) : [];
  if (variants.length === 0) return [{ product: undefined, value: entry }];
  const widest = variants.reduce((best, next) => (Number(next.name) > Number(best.name) ? next : best));
  const general = itemNamed(variants, "other") ?? widest;
  const others = variants.filter((one) => one !== general).map(({ name, value }) => ({ product: name, value }));
  return [{ product: undefined, value: general.value }, ...others];
}
