import { localeOf } from "../../locale/locale.js";
import { memoize, once } from "../../text/memo.js";

const RIGHT_TO_LEFT_SCRIPTS = ["Adlm", "Arab", "Aran", "Hebr", "Mand", "Nkoo", "Rohg", "Samr", "Syrc", "Thaa"];

const names = once(() => new Intl.DisplayNames(["en"], { type: "language", languageDisplay: "standard" }));

/** `Portuguese (Brazil)`, or the tag itself for a language that has no known name. */
export const languageName = memoize((tag: string): string => {
  try {
    return tag === "und" ? tag : (names().of(tag) ?? tag);
  } catch {
    return tag;
  }
});

/** By the language and not by the first letter, since an Arabic sentence may well start with `%1$s`. */
export function directionOf(tag: string | null | undefined): "ltr" | "rtl" | "auto" {
  const script = tag && localeOf(tag).script;
  return !script ? "auto" : RIGHT_TO_LEFT_SCRIPTS.includes(script) ? "rtl" : "ltr";
}
