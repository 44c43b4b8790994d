import type { RuntimeCheck } from "../../../engine/profile.js";
import { localeOf, readAlike } from "../../../locale/locale.js";
import type { Message, ReadFault } from "../../../model/catalog.js";
import type { PluralCategory } from "../../../model/locale.js";
import type { Outcomes } from "../../../model/outcome.js";
import { messageOf } from "../../../parse/entries.js";
import { listOf } from "../../../text/wording.js";
import type { Behaviour } from "../common.js";
import type { WebDetails } from "../details.js";
import type { Reading } from "../read/file.js";
import { SHOWN_RAW } from "./faults.js";
import { nestingCheck, showsThroughReference } from "./nesting.js";
import { PluralJoiner, WITHOUT_COUNT, withBareKey } from "./plurals.js";
import { MILLION, v3Suffixes, type PluralStyle } from "./suffixes.js";
import { interpolation } from "./syntax.js";
import { TRANS_TAG_CHECKS } from "./tags.js";

const FIRST_WITH_V4 = 21;
const FIRST_WITHOUT_V3 = 24;
const GENDER = /_(?:male|female|masculine|feminine|neuter|neutral)$/;
const SIMPLE_VALUE = /\{\{\w+\}\}/g;
const ZERO = new Map([["zero", 0]]);

/** Versions 21 to 23 can be told to read v3, and a source that is written in v3 shows that they are. */
function styleOf(major: number | undefined, keys: readonly string[]): PluralStyle {
  if (major !== undefined && major < FIRST_WITH_V4) return "v3";
  const all = new Set(keys);
  const pairs = (suffix: string, twin: string): number =>
    keys.filter((key) => key.endsWith(suffix) && all.has(key.slice(0, -suffix.length) + twin)).length;
  return pairs("_plural", "") > pairs("_other", "_one") ? "v3" : "v4";
}

/** The translations only follow their source, so this is reported there alone. */
function obsoleteForm(stale: Message): ReadFault[] {
  if (!stale.key.endsWith("_plural") || !stale.forms[0]?.text.includes("count")) return [];
  const problem = "This version of i18next never looks up `_plural`.";
  const consequence = "Readers see the singular for every number, unless the code names that key itself.";
  const remedy = "Rename the pair to `_one` and `_other`, and give each language its own categories.";
  const { file, keySpan: span } = stale;
  const key = stale.key.replace(/_plural$/, "");
  return [{ kind: "plural-invalid-category", file, span, key, severity: "warning", problem, consequence, remedy }];
}

/** A language may add a gender to a key, and the code may pass it though English needs none. */
function withGenderSources(messages: Message[], { source }: Reading): Message[] {
  return messages.map((message) => {
    const isExtra = source && GENDER.test(message.key) && !source.has(message.key);
    const original = isExtra ? source.get(message.key.replace(GENDER, "")) : undefined;
    return original ? messageOf({ ...message, original }) : message;
  });
}

/** Unlike other libraries, i18next does not fall back to `_other`. */
function missingFormsCheck(suffixOf: NonNullable<Behaviour["suffixOf"]>): RuntimeCheck {
  return {
    rule: "plural-missing-category",
    plural({ message, rules, branches, span }, { catalog: { folder }, set, report }) {
      const isSource = folder.role === "source";
      const isOverlay = !isSource && folder.tag !== undefined && readAlike(folder.tag, set.sourceLocale.tag);
      if (
        !rules ||
        withBareKey.has(message) ||
        isOverlay ||
        !(isSource || message.original || set.counterpartOf(message))
      )
        return;
      const has = (category: string): boolean => branches.some(({ selector }) => selector === category);
      const absent = [...rules].filter(
        ([category]) => !has(category) && suffixOf(category, message, folder) !== undefined,
      );
      const everyday = absent.filter(([, numbers]) => numbers[0]! < MILLION);
      const named = everyday.length > 0 ? everyday : absent;
      if (named.length === 0) return;
      const forms = named.map(([category, numbers]) => {
        const suffix = suffixOf(category, message, folder);
        return `${suffix ? `\`${suffix}\`` : "the bare key"} (for ${numbers.slice(0, 3).join(", ")}${numbers.length > 3 ? ", …" : ""})`;
      });
      report({
        span,
        severity: everyday.length > 0 ? "warning" : "info",
        subject: named.map(([category]) => category).join(),
        problem: `The plural lacks ${listOf(forms)}.`,
        consequence: `i18next takes no other form instead, so for those numbers readers see ${isSource ? "the key" : "the fallback language"}.`,
        remedy: named.length > 1 ? "Add those forms." : "Add that form.",
      });
    },
  };
}

function verdictsIn(namespace: string | undefined): Outcomes {
  return {
    "placeholder-mismatch/unknown": ({ difference, pair, set }) => {
      const found = difference && "found" in difference ? String(difference.found.argument) : "";
      const isPassed =
        difference?.kind === "added" && showsThroughReference(pair!.source!.form.text, found, [set], namespace);
      return isPassed ? null : { consequence: SHOWN_RAW };
    },
    "placeholder-mismatch/dropped": ({ pair, set, catalog }) => {
      const isShown = (name: unknown): boolean =>
        showsThroughReference(pair!.form.text, String(name), [catalog, set], namespace);
      return pair!.differences.every((one) => one.kind !== "dropped" || isShown(one.expected.argument))
        ? null
        : undefined;
    },
    "positional-vs-named": { consequence: SHOWN_RAW },
    "plural-missing-other": null,
    "plural-missing-category": null,
    "empty-translation": { consequence: "Readers see nothing here, unless the app sets `returnEmptyString: false`." },
  };
}

function outlineOf(text: string): string | undefined {
  return /[{}]/.test(text.replace(SIMPLE_VALUE, "")) ? undefined : text.match(SIMPLE_VALUE)?.join("");
}

export function i18next(
  { library, namespace }: WebDetails,
  sourceLocale: string,
  readSource: () => unknown,
): Behaviour {
  // The source decides it, and is always read before it is asked for.
  let sourceStyle: PluralStyle | undefined;
  const style = (): PluralStyle => (readSource(), sourceStyle ?? styleOf(library.major, []));
  const suffixOf: NonNullable<Behaviour["suffixOf"]> = (quantity, { ordinal }, { tag = sourceLocale }) =>
    style() === "v4"
      ? `${ordinal ? "_ordinal" : ""}_${quantity}`
      : v3Suffixes(localeOf(tag))?.get(quantity as PluralCategory);
  const arrange = (entries: Message[], reading: Reading): Message[] => {
    const isSource = reading.folder.role === "source";
    const own =
      isSource || !reading.source?.size
        ? styleOf(
            library.major,
            entries.map(({ key }) => key),
          )
        : style();
    if (isSource) sourceStyle = own;
    if (isSource && own === "v3" && (library.major ?? 0) >= FIRST_WITHOUT_V3)
      reading.faults.push(...entries.flatMap(obsoleteForm));
    return withGenderSources(new PluralJoiner(reading, own, sourceLocale).join(entries), reading);
  };
  return {
    dialect: { keysMayBeTexts: true, arrange },
    suffixOf,
    profile: {
      syntaxes: [interpolation({ isSure: true, delimiters: library.delimiters })],
      implicitArguments: ({ kind }) => (kind === "plural" ? ["count"] : []),
      plurals: ({ locale }, kind) =>
        kind === "ordinal" ? { forms: locale?.ordinals } : { forms: locale?.cardinals, exact: ZERO },
      needsTranslation: ({ key, context }, set) =>
        context !== WITHOUT_COUNT && !(GENDER.test(key) && set.find("string", key.replace(GENDER, ""))),
      outlineOf: library.delimiters ? () => undefined : outlineOf,
      outcomes: verdictsIn(namespace),
      checks: [missingFormsCheck(suffixOf), nestingCheck(namespace), ...TRANS_TAG_CHECKS],
    },
  };
}
