import type { FolderInput } from "../../../engine/input.js";
import type { RuntimeCheck } from "../../../engine/profile.js";
import type { Message } from "../../../model/catalog.js";
import type { Workspace } from "../../../model/workspace.js";
import { detach } from "../../../text/lines.js";
import { memoize, memoizeWeakly } from "../../../text/memo.js";
import { baseName, parentOf } from "../../../text/paths.js";
import { listOf, quote } from "../../../text/wording.js";
import type { Surroundings } from "../app/surroundings.js";
import { fullestLocales, keySearch } from "../app/translated.js";
import { isMainSet, isTestSet } from "../layout/source-sets.js";

const NAMED_LOCALES = 2;
const FOR_DEVELOPERS = /debug|^dev|benchmark|staging/i;

const textOf = (message: Message | undefined): string | undefined => message?.forms.map(({ text }) => text).join("\n");

/** The flavours of an app replace much the same keys, and to find one in a locale takes a reading of its files. */
const knownTranslations = memoizeWeakly((_workspace: Workspace) => new Map<string, string | null>());

/** A flavour's `values` replaces only the `values` of `main`, and a translation in `main` still beats both. */
export function shadowedOverride({ workspace, root, folders, inherited }: Surroundings): RuntimeCheck {
  const sourceSet = baseName(parentOf(root));
  const has = keySearch(workspace);
  const messagesOf = memoize((folder: FolderInput) => folder.read().flatMap(({ messages }) => messages));
  const counterpart = (folder: FolderInput, { kind, key }: Message): Message | undefined =>
    messagesOf(folder).find((one) => one.key === key && one.kind === kind);

  const translationIn = (locale: FolderInput, wanted: readonly [Message]): string | null => {
    const [message] = wanted;
    const known = knownTranslations(workspace);
    const question = [message.kind, message.key, ...locale.paths].join("\n");
    if (!known.has(question))
      known.set(question, has(locale, wanted) ? detach(textOf(counterpart(locale, message)) ?? null) : null);
    return known.get(question)!;
  };

  /** The first few of the locales in `main` whose translation beats an override. */
  const winnersOver = (message: Message, locales: readonly FolderInput[]): string[] => {
    const wanted = [message] as const;
    const winners: string[] = [];
    for (const locale of locales) {
      if (winners.length === NAMED_LOCALES) break;
      const isOverridden = folders.some((own) => own.folder.tag === locale.folder.tag && has(own, wanted));
      const text = isOverridden ? null : translationIn(locale, wanted);
      if (text !== null && text !== textOf(message)) winners.push(quote(locale.folder.name));
    }
    return winners;
  };

  return {
    rule: "shadowed-override",
    catalog({ folder, messages }, context) {
      const main = inherited.find((one) => one.folder.role === "source");
      if (folder.role !== "source" || !main || isMainSet(sourceSet) || isTestSet(sourceSet)) return;
      const overrides = messages.filter((message) => {
        const replaced = counterpart(main, message);
        return replaced?.translatable && textOf(replaced) !== textOf(message);
      });
      const locales = overrides.length > 0 ? fullestLocales(workspace, inherited) : [];
      for (const message of overrides) {
        const winners = winnersOver(message, locales);
        if (winners.length === 0) continue;
        context.report({
          message,
          severity: FOR_DEVELOPERS.test(sourceSet) ? "info" : undefined,
          problem: `${quote(sourceSet)} replaces ${quote(message.key)}, but not its translations in \`main\`, such as ${listOf(winners)}.`,
          consequence: "In those languages this build shows the text of `main`.",
          remedy: "Replace it in those locales too, or remove its translations from `main`.",
        });
      }
    },
  };
}
