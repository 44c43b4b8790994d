import type { Effective, FileSettings } from "../config/resolve.js";
import type { Catalog, Form, Message, SourceFile } from "../model/catalog.js";
import type { Finding } from "../model/finding.js";
import type { Mishap } from "../model/mishap.js";
import { SEVERITIES, type Explanation, type Severity, type Span } from "../model/problem.js";
import type { Plural, Problem, Rule } from "../model/rule.js";
import type { TextPair } from "../model/template.js";
import type { Grammar } from "../syntax/detect.js";
import { memoize } from "../text/memo.js";
import { extended } from "../text/objects.js";
import { addIfNew, groupBy } from "../text/order.js";
import { fixInFile, toFinding, withKeys, type Draft } from "./finding.js";
import type { Checker, Scope } from "./input.js";
import { withOutcome } from "./outcomes.js";
import type { Suppression } from "./profile.js";
import { explainFailure, RULE_FAILURE, soundExplanation } from "./rule-failure.js";
import type { Source } from "./source.js";

/** Undefined where the config silences the rule. */
function severityOf(rule: Rule, problem: Problem, settings: Effective): Severity | undefined {
  const { enabled, level } = settings.rule(rule);
  return enabled && !settings.ignored ? (level ?? problem.severity ?? rule.severity) : undefined;
}

/** A source entry's `all` speaks of itself, and hides no fault of a translation. */
function silencesById({ ids, inherited, rule }: Suppression): boolean {
  return ids.includes(rule.id.toLowerCase()) || (ids.includes("all") && (!inherited || rule.id === "missing-key"));
}

/** A text that no code asks for can harm only the build. */
function whileUnused(rule: Rule, problem: Problem): Problem {
  if (problem.breaks === "build" || (problem.severity ?? rule.severity) !== "error") return problem;
  const consequence = `No code uses this string today. If any does: ${problem.consequence}`;
  return { ...problem, severity: "warning", breaks: undefined, consequence };
}

/** Turns what rules report about one folder into findings, or drops it where the user has silenced it. */
export class Reporter {
  readonly findings: Finding[] = [];
  /** What is being visited, which is where a problem lands by default. */
  message: Message | undefined;
  pair: TextPair | undefined;
  grammar: Grammar | undefined;
  plural: Plural | undefined;
  settings: Effective;
  readonly #inMessage = new Set<string>();
  readonly #settingsOf: (file: SourceFile) => FileSettings;

  constructor(
    private readonly catalog: Catalog,
    private readonly source: Source,
    private readonly checker: Checker,
    private readonly scope: Scope,
  ) {
    this.#settingsOf = memoize((file) => checker.config.at(file.path, catalog.locale?.tag));
    this.settings = this.#settingsOf(catalog.home.file)();
  }

  settingsFor({ file, key }: Message): Effective {
    return this.#settingsOf(file)(key);
  }

  moveTo(message: Message): void {
    this.message = message;
    if (this.#inMessage.size > 0) this.#inMessage.clear();
    this.pair = this.grammar = this.plural = undefined;
    this.settings = this.settingsFor(message);
  }

  /** Reports what a rule found, once the runtime has said what that leads to. */
  judgeAndReport(rule: Rule, problem: Problem): void {
    const { source: set, catalog, pair, plural, grammar } = this;
    const { message = this.message, difference, mishap = rule.id as Mishap } = problem;
    const situation = { problem, set, catalog, message, pair, plural, difference };
    const judged = withOutcome(mishap, situation, set.profile.outcomes, grammar);
    if (judged) this.report(rule, judged);
  }

  report(rule: Rule, found: Problem): void {
    const message = found.message ?? this.message;
    const counterpart = message && this.source.originalOf(message);
    const problem = (counterpart ?? message)?.unused ? whileUnused(rule, found) : found;
    const explanation = soundExplanation(problem);
    const file = problem.file ?? message?.file ?? this.catalog.home.file;
    if (this.scope.file?.(file.path) === false) return;
    if (this.#isSilenced(rule, problem, message?.ignores ?? this.catalog.ignores, false)) return;
    if (problem.about) return this.#reportMany(rule, { ...problem, ...explanation }, problem.about, file);
    const key = message?.key ?? problem.key;
    const severity = severityOf(rule, problem, this.#settingsOf(file)(key));
    const original = counterpart === message || this.catalog.folder.role === "source" ? undefined : counterpart;
    if (!severity || (original && this.#isSilenced(rule, problem, original.ignores, true))) return;

    const form = message === this.message ? this.pair?.form : undefined;
    const span =
      problem.span ??
      (form && (problem.range ? form.locate(problem.range) : form.span)) ??
      message?.keySpan ??
      this.catalog.home.span;
    const fix = problem.fix ?? (form && problem.repair && fixInFile(form, problem.repair));
    const subject =
      problem.subject ?? (message && (problem.range ?? problem.span) ? file.text.slice(span.start, span.end) : "");
    // Where a plural's forms share a part of their text, each of them shows a fault in it.
    const isRepeat = form && problem.range && !addIfNew(this.#inMessage, `${rule.id} ${span.start} ${problem.problem}`);
    if (isRepeat) return;
    const selector = form && message?.kind !== "string" ? `[${form.quantity ?? message?.forms.indexOf(form)}]` : "";
    this.#add(rule, explanation, {
      severity,
      file,
      span,
      key,
      context: message?.context,
      fix,
      mishap: problem.mishap,
      subject: selector + subject,
      source: original && this.#sourceText(original, form),
    });
  }

  /** Reports a rule that threw, whatever would silence its findings. */
  reportFailure(rule: Rule, error: unknown): void {
    const { file, keySpan: span } = this.message ?? { file: this.catalog.home.file, keySpan: this.catalog.home.span };
    this.#add(rule, explainFailure(rule, error), {
      severity: "error",
      file,
      span,
      key: this.message?.key,
      subject: RULE_FAILURE,
    });
  }

  #isSilenced(rule: Rule, problem: Problem, ids: readonly string[], inherited: boolean): boolean {
    return ids.length > 0 && (this.source.profile.silences ?? silencesById)({ ids, inherited, rule, problem });
  }

  #add(
    rule: Rule,
    explanation: Explanation,
    rest: Omit<Draft, "rule" | "explanation" | "locale">,
    keys?: readonly string[],
  ): void {
    const draft = extended(rest, { rule: rule.id, explanation, locale: this.catalog.locale?.tag });
    const finding = toFinding(draft, this.checker.cwd);
    this.findings.push(keys ? withKeys(finding, keys) : finding);
  }

  #reportMany(rule: Rule, problem: Problem, about: readonly Message[], file: SourceFile): void {
    const span: Span = problem.span ?? this.catalog.home.span;
    const settingsOf = this.#settingsOf(file);
    const silences = memoize((ignores: readonly string[]) => this.#isSilenced(rule, problem, ignores, true));
    const listed = about.filter(({ ignores }) => ignores.length === 0 || !silences(ignores));
    const severityUnder = memoize((settings: Effective) => severityOf(rule, problem, settings));
    const groups = groupBy(listed, ({ key }) => severityUnder(settingsOf(key)));
    for (const severity of SEVERITIES) {
      const keys = [...new Set(groups.get(severity)?.map(this.source.sharedKeyOf))];
      if (keys.length > 0) this.#add(rule, problem, { severity, file, span, key: undefined, subject: "" }, keys);
    }
  }

  #sourceText(original: Message, form: Form | undefined): Draft["source"] {
    const compared = form && this.pair?.source;
    const shown = compared?.form ?? (original.kind === "array" ? undefined : original.forms.at(-1));
    const { file } = compared?.message ?? original;
    const text = shown?.text ?? original.forms.map((one) => one.text).join(" | ");
    // With real tags, only the text as written shows what the translation should look like.
    const marked =
      shown && (shown.spans.length > 0 || shown.guards.some(({ start, end }) => !/[%{]/.test(text.slice(start, end))));
    return {
      file,
      span: shown?.span ?? original.keySpan,
      text: marked ? file.text.slice(shown.span.start, shown.span.end) : text,
    };
  }
}
