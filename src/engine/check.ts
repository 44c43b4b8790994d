import { matchingLanguage } from "../locale/locale.js";
import type { Catalog, Message } from "../model/catalog.js";
import type { Coverage, Finding } from "../model/finding.js";
import type { TextPair } from "../model/template.js";
import { groupBy } from "../text/order.js";
import { relativeTo } from "../text/paths.js";
import { releasing } from "./finding.js";
import type { Checker, FolderInput, Scope, SetInput } from "./input.js";
import { languageViews, type View } from "./language.js";
import { listenersOf } from "./listeners.js";
import { Reporter } from "./reporter.js";
import { routinesOf } from "./routine.js";
import { Source } from "./source.js";
import { FolderVisit, type SetChecks } from "./visit.js";

export interface CheckResult {
  readonly findings: Finding[];
  readonly coverage: Coverage[];
  /** The absolute paths that were reported on. */
  readonly files: string[];
}

export interface CheckOptions extends Scope {
  /** Whether to work out each locale's coverage. */
  readonly coverage?: boolean | undefined;
  /** Whether to visit a message. What concerns its whole folder is still checked. */
  readonly message?: ((message: Message) => boolean) | undefined;
  /** Sees every text that the rules see. */
  readonly onText?: ((pair: TextPair, catalog: Catalog) => void) | undefined;
}

export function emptyResult(): CheckResult {
  return { findings: [], coverage: [], files: [] };
}

export function mergeResults(results: readonly CheckResult[]): CheckResult {
  return {
    findings: results.flatMap(({ findings }) => findings),
    coverage: results.flatMap(({ coverage }) => coverage),
    files: [...new Set(results.flatMap(({ files }) => files))],
  };
}

/** Folders of different groups need nothing from each other. There is one for each language, and one for the rest. */
export function groupOf({ folder: { tag } }: Pick<FolderInput, "folder">): string {
  return tag ? matchingLanguage(tag) : "";
}

function coverageOf(view: View, source: Source, cwd: string): Coverage[] {
  const { locale, home } = view.catalog;
  const missing = view.missing();
  if (!missing || !locale) return [];
  return [
    {
      file: relativeTo(cwd, home.file.path),
      locale: locale.tag,
      total: view.wanted().length,
      missing: missing.map(source.sharedKeyOf),
    },
  ];
}

/** Gives the means to check a set's folders against its source, one language group at a time. */
export function groupChecker(
  input: SetInput,
  source: Source,
  checker: Checker,
  options: CheckOptions,
): (group: readonly FolderInput[]) => CheckResult {
  const rules = new Map(checker.rules.filter((rule) => checker.config.mayReport(rule)).map((rule) => [rule.id, rule]));
  const listeners = listenersOf(input, rules);
  const checks = { source, rules, listeners, routineUnder: routinesOf(source, listeners) };
  return (group) => checkGroup(input, group, checks, checker, options);
}

function checkGroup(
  input: SetInput,
  group: readonly FolderInput[],
  checks: SetChecks,
  checker: Checker,
  options: CheckOptions,
): CheckResult {
  const { config, cwd } = checker;
  const { source } = checks;
  const viewOf = languageViews(input, source);
  const results = group.map((folderInput): CheckResult => {
    const { role, tag } = folderInput.folder;
    const locale = role === "source" || role === "variant" ? source.sourceLocale.tag : tag;
    // A shared file that cannot be read concerns every locale.
    if (options.locale && !input.refusal && (locale === undefined || !options.locale(locale))) return emptyResult();
    const wanted = (path: string): boolean => options.file?.(path) !== false;
    const files = [...folderInput.paths, ...(folderInput.companions ?? [])].filter(
      (path) => wanted(path) && !config.at(path, locale)().ignored,
    );
    const view = files.length > 0 ? viewOf(folderInput) : undefined;
    if (!view) return { ...emptyResult(), files };
    const reporter = new Reporter(view.catalog, source, checker, options);
    const { onText } = options;
    new FolderVisit(view, checks, reporter, onText && ((pair) => onText(pair, view.catalog))).run(
      wanted,
      options.message,
    );
    const findings = releasing(view.catalog.files, reporter.findings);
    return { findings, coverage: options.coverage ? coverageOf(view, source, cwd) : [], files };
  });
  return mergeResults(results);
}

/** Runs the rules over one resource set. Its findings depend on nothing but the set and the config. */
export function checkSet(input: SetInput, checker: Checker, options: CheckOptions = {}): CheckResult {
  const source = new Source(input, checker.config);
  const groups = [...groupBy(input.folders, groupOf).values()];
  return mergeResults(groups.map(groupChecker(input, source, checker, options)));
}
