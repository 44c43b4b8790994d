import type { Language } from "../compare/absences.js";
import type { Signature } from "../compare/signature.js";
import type { Effective } from "../config/resolve.js";
import type { Form, Message } from "../model/catalog.js";
import type { PluralScheme } from "../model/locale.js";
import type { Plural, Problem, Rule, RuleContext, Visitors } from "../model/rule.js";
import type { TextPair } from "../model/template.js";
import { isRefused } from "../syntax/limits.js";
import { NO_MARKUP } from "../syntax/markup.js";
import { Context } from "./context.js";
import type { View } from "./language.js";
import type { Hook, Listener } from "./listeners.js";
import { icuPlurals, languageOf, unmatchedPair, resourcePlural, sourcePair, translationPair } from "./pairs.js";
import type { Routine } from "./routine.js";
import type { Reporter } from "./reporter.js";
import { assertFinished } from "./rule-failure.js";
import type { Source } from "./source.js";

type Subject<Name extends Hook> = Parameters<NonNullable<Visitors<unknown>[Name]>>[0];

interface Visitor<Name extends Hook> extends Omit<Listener, "hooks"> {
  readonly context: RuleContext<unknown>;
  readonly visit: (subject: Subject<Name>, context: RuleContext<unknown>) => unknown;
}

/** What all the folders of a set are checked with. */
export interface SetChecks {
  readonly source: Source;
  /** Those that may report, by id. */
  readonly rules: ReadonlyMap<string, Rule>;
  readonly listeners: readonly Listener[];
  readonly routineUnder: (settings: Effective) => Routine | undefined;
}

/** Where forms go by position, one that no number selects can never be shown, under any settings of the device. */
function isSpare({ quantity }: Form, { byIndex, forms }: PluralScheme): boolean {
  return byIndex === true && quantity !== undefined && forms !== undefined && !forms.has(quantity);
}

/** Walks one folder and shows each part of it to the rules that ask. */
export class FolderVisit {
  readonly #listeners: { [Name in Hook]: Visitor<Name>[] } = {
    catalog: [],
    message: [],
    text: [],
    template: [],
    markup: [],
    plural: [],
  };
  readonly #failed = new Set<Rule>();
  readonly #language: Language;

  constructor(
    private readonly view: View,
    private readonly checks: SetChecks,
    private readonly reporter: Reporter,
    /** Sees every text, for tools that show more than findings. */
    private readonly onText?: (pair: TextPair) => void,
  ) {
    const { source } = checks;
    this.#language = languageOf(view.catalog, source.profile);
    for (const { rule, visitors, hooks } of checks.listeners) {
      // A runtime's own check has said already what its problems lead to.
      const report = (problem: Problem): void =>
        visitors === rule ? reporter.judgeAndReport(rule, problem) : reporter.report(rule, problem);
      const context = new Context(rule, view, source, this.#language.cardinals, reporter, report);
      hooks.forEach(({ name, visit }) => this.#listeners[name].push({ rule, visitors, context, visit }));
    }
  }

  run(wanted: (path: string) => boolean, visits?: (message: Message) => boolean): void {
    const { catalog } = this.view;
    for (const fault of catalog.faults) {
      // The developers see such a fault in their own language, so it is not a translator's to mend.
      const isSeen = fault.cosmetic && (fault.message?.translatable === false || this.checks.source.sharesFault(fault));
      this.#reportFault(fault.kind, isSeen ? { ...fault, severity: "info" } : fault);
    }
    this.#emit(this.#listeners.catalog, catalog);
    const maySkip = catalog.folder.role === "translation" && !this.onText;
    const unwanted = new Set(catalog.files.map(({ path }) => path).filter((path) => !wanted(path)));
    catalog.messages.forEach((message) => {
      if ((unwanted.size > 0 && unwanted.has(message.file.path)) || visits?.(message) === false) return;
      const routine = maySkip ? this.checks.routineUnder(this.reporter.settingsFor(message)) : undefined;
      if (routine?.coversString(message)) return;
      this.reporter.moveTo(message);
      this.#visitMessage(message, routine);
    });
  }

  #reportFault(kind: string, problem: Problem): void {
    const rule = this.checks.rules.get(kind);
    if (rule) this.reporter.report(rule, problem);
  }

  #visitPlural(plural: Plural): void {
    this.reporter.plural = plural;
    this.#emit(this.#listeners.plural, plural);
    this.reporter.plural = undefined;
  }

  #emit<Name extends Hook>(listeners: readonly Visitor<Name>[], subject: Subject<Name>): void {
    for (let index = 0; index < listeners.length; index++) {
      const { rule, visitors, context, visit } = listeners[index]!;
      try {
        const result = visit.call(visitors, subject, context);
        if (result !== undefined) assertFinished(result);
      } catch (error) {
        if (!this.#failed.has(rule)) this.reporter.reportFailure(rule, error);
        this.#failed.add(rule);
      }
    }
  }

  #visitMessage(message: Message, routine: Routine | undefined): void {
    const { reporter } = this;
    const { source } = this.checks;
    const { role } = this.view.catalog.folder;
    // Notes for translators are never shown, so only what breaks the build matters there.
    const found = role === "source" || role === "notes" ? undefined : source.originalOf(message);
    const original = found === message ? undefined : found;
    this.#emit(this.#listeners.message, { message, source: original });
    if (message.kind === "plural") this.#visitPlural(resourcePlural(message, this.#language));
    if (role === "notes") return;

    const model = role === "source" || found === message ? message : original && source.followAlias(original);
    // Items are matched by position, which means nothing once the lengths differ.
    const comparable = model && (message.kind !== "array" || model.forms.length === message.forms.length);
    const isRoutine = original && message.kind === "plural" ? routine?.itemTest(original) : undefined;
    for (let index = 0; index < message.forms.length; index++) {
      const form = message.forms[index]!;
      if (form.reference !== undefined || isRoutine?.(form)) continue;
      if (model !== message && isSpare(form, this.#language.cardinals)) continue;
      const signature = comparable ? source.signature(model, index, reporter.settings) : undefined;
      if (!signature) this.#visitText(unmatchedPair(message, form));
      else if (model === message) this.#visitText(sourcePair(form, signature, this.#language), signature);
      else this.#visitText(translationPair(message, form, signature, this.#language), signature);
    }
  }

  #visitText(pair: TextPair, signature?: Signature): void {
    const { template } = pair;
    this.reporter.pair = pair;
    this.reporter.grammar = signature?.grammar;
    this.onText?.(pair);
    for (const fault of template.faults) this.#reportFault(fault.kind, { ...fault, range: fault });
    if (isRefused(template)) return;
    this.#emit(this.#listeners.text, pair);
    if (pair.syntaxes.length > 0 || template.placeholders.length + template.faults.length > 0)
      this.#emit(this.#listeners.template, pair);
    if (pair.markup !== NO_MARKUP || (pair.source && pair.source.markup !== NO_MARKUP))
      this.#emit(this.#listeners.markup, pair);
    if (template.choices.length > 0) for (const plural of icuPlurals(pair, this.#language)) this.#visitPlural(plural);
  }
}
