import type { Effective } from "../../config/resolve.js";
import { toFinding } from "../../engine/finding.js";
import type { Project } from "../../engine/project.js";
import type { Catalog, Folder, Message } from "../../model/catalog.js";
import type { Finding } from "../../model/finding.js";
import type { Explanation } from "../../model/problem.js";
import type { Rule } from "../../model/rule.js";
import { detach } from "../../text/lines.js";
import { compareText } from "../../text/order.js";
import { countOf, listOf } from "../../text/wording.js";
import { catalogOf, type Revision } from "./revisions.js";

const LOCALES_NAMED = 12;

export function settingsOf({ checker, now }: Revision, { file, key }: Message, tag?: string): Effective {
  return checker.config.at(file.path, tag ?? now.source.sourceLocale.tag)(key);
}

/** Whether a rule may report on a source message or, given its locale, on a translation. */
export function applies(rule: Rule, revision: Revision, message: Message, tag?: string): boolean {
  const settings = settingsOf(revision, message, tag);
  const isSilenced = message.ignores.some((id) => id === rule.id || id === "all");
  return !settings.ignored && settings.rule(rule).enabled && !isSilenced;
}

/** The translations that the run is about, one at a time. */
export function* translationsOf(
  { localeScope }: Project,
  { now }: Revision,
): Iterable<[Catalog, Folder & { tag: string }]> {
  for (const folder of now.source.folders) {
    const { role, tag } = folder;
    if (role !== "translation" || tag === undefined || localeScope?.(tag) === false) continue;
    const catalog = catalogOf(now, folder);
    if (catalog) yield [catalog, { ...folder, tag }];
  }
}

/** A finding on a source message about some of its translations, which `explain` is given as a phrase. */
export function raise(
  rule: Rule,
  revision: Revision,
  message: Message,
  tags: readonly string[],
  explain: (locales: string) => Explanation,
): Finding {
  const locales = [...new Set(tags)].sort(compareText);
  const named = locales.slice(0, LOCALES_NAMED);
  const rest = locales.length - named.length;
  const { file, keySpan: span, key, context } = message;
  const explanation = explain(listOf(rest > 0 ? [...named, countOf(rest, "other locale")] : named));
  const draft = {
    rule: rule.id,
    severity: settingsOf(revision, message).rule(rule).level ?? explanation.severity ?? rule.severity,
    explanation,
    locale: revision.now.source.sourceLocale.tag,
    subject: "",
  };
  return { ...detach(toFinding({ ...draft, file, span, key, context }, revision.checker.cwd)), locales };
}
