// Runs the engine on a translation: on all of it, or on one entry while that is being typed.
import { groupChecker, type CheckResult } from "../../engine/check.js";
import type { Form, Message, SourceFile } from "../../model/catalog.js";
import type { Finding } from "../../model/finding.js";
import type { TextPair } from "../../model/template.js";
import { spanOf } from "../../text/lines.js";
import { groupBy } from "../../text/order.js";
import { idOf } from "../data.js";
import { withLintLevels } from "./lint-levels.js";
import type { Change, Entry, Translation } from "./translation.js";

/** What the engine says of some texts. */
export interface Verdict {
  /** The file that the findings' lines count in. */
  readonly file: SourceFile;
  readonly findings: readonly Finding[];
  readonly pairs: ReadonlyMap<Form, TextPair>;
}

export interface EntryVerdict extends Verdict {
  /** Undefined where the file lacks the entry, or a draft is not well-formed. */
  readonly message: Message | undefined;
  readonly wellFormed: boolean;
}

/** Its `findings` are those that belong to no entry. */
export interface Review extends Verdict {
  /** In the source's order, so that an entry stays in place when it is added to the file. */
  readonly entries: readonly Entry[];
  /** How many keys there are to translate, without those that the folder's other files have. */
  readonly total: number;
  /** The findings about the untranslated keys. */
  readonly absences: readonly Finding[];
}

/** These look only at which keys there are, which typing a text does not change. */
const RULES_ABOUT_KEYS = ["missing-key", "duplicate-key"];

type Checked = Pick<Translation, "input" | "source" | "folder" | "checker">;

function check(
  { input, source, folder, checker }: Checked,
  file: SourceFile,
  coverage: boolean,
): CheckResult & Verdict {
  const pairs = new Map<Form, TextPair>();
  const onText = (pair: TextPair): void => void pairs.set(pair.form, pair);
  const result = groupChecker(input, source, checker, { file: (path) => path === file.path, coverage, onText })([
    folder,
  ]);
  return { ...result, file, pairs };
}

/** Gives each finding to the message of its key that it lies in or, failing that, to the last one before it. */
function byMessage({ findings, file }: Verdict, messages: readonly Message[]): Map<Message | undefined, Finding[]> {
  const namesakes = groupBy<Message, string | null>(messages, ({ key }) => key);
  return groupBy(findings, (finding) => {
    const candidates = namesakes.get(finding.key) ?? [];
    if (candidates.length < 2) return candidates[0];
    const { start } = spanOf(finding, file);
    return candidates.findLast(({ span, keySpan }) => Math.min(span.start, keySpan.start) <= start) ?? candidates[0];
  });
}

/** A sheet brings its own headers, names and source texts, and its translator may have damaged them. */
function sourceFindings(translation: Translation): Finding[] {
  const { input, source, checker, contents } = translation;
  const folder = input.folders.find((one) => one.folder.role === "source" && one.paths.includes(contents.file.path));
  return folder ? check({ input, source, folder, checker }, contents.file, false).findings : [];
}

export function review(translation: Translation): Review {
  const { contents, source, folder } = translation;
  const { findings, coverage, pairs, file } = check(translation, contents.file, true);
  const about = byMessage({ findings: withLintLevels(findings, translation), pairs, file }, contents.messages);
  const missing = new Set(coverage[0]?.missing);
  const present = [...groupBy(contents.messages, idOf)].flatMap(([id, messages]) =>
    messages.map((message, repeat): Entry => {
      const { key, kind, product } = message;
      const original = source.find(kind, key, product);
      return { id: id + repeat, key, kind, message, original, untranslated: false, findings: about.get(message) ?? [] };
    }),
  );
  const held = new Set(folder.read().flatMap(({ messages }) => messages.map(({ kind, key }) => `${kind} ${key}`)));
  const absent = (contents.complete ? source.wanted() : [])
    .filter(({ kind, key }) => !held.has(`${kind} ${key}`))
    .map((original): Entry => {
      const { key, kind } = original;
      const id = `${idOf({ kind, key, product: undefined })}0`;
      return { id, key, kind, message: undefined, original, untranslated: missing.has(key), findings: [] };
    });
  const own = new Set(contents.messages.map(({ kind, key }) => `${kind} ${key}`));
  const order = new Map<Message | undefined, number>(source.messages.map((message, index) => [message, index]));
  const rank = ({ original }: Entry): number => order.get(original) ?? order.size;
  const absentKeys = new Set<string | null>(absent.map(({ key }) => key));
  const isAbsence = ({ rule, key }: Finding): boolean => rule === "missing-key" || absentKeys.has(key);
  const rest = groupBy(about.get(undefined) ?? [], isAbsence);
  return {
    file,
    pairs,
    entries: [...present, ...absent].sort((left, right) => rank(left) - rank(right)),
    findings: [...sourceFindings(translation), ...(rest.get(false) ?? [])],
    absences: rest.get(true) ?? [],
    total: absent.length + source.wanted().filter(({ kind, key }) => own.has(`${kind} ${key}`)).length,
  };
}

/** The verdict on an entry with a draft in it. The file's other entries are there to be found, but are not visited. */
export function reviewChange(translation: Translation, change: Change): EntryVerdict {
  const [entry] = change;
  const { contents, input, source, checker } = translation;
  const alone = translation.readAlone(change);
  const messages = [...contents.messages.filter((one) => one !== entry.message), ...alone.messages];
  const files = translation.folder.read().map((one) => (one === contents ? { ...alone, messages } : one));
  const folder = { ...translation.folder, read: () => files };
  const { findings, pairs, file } = check(
    {
      input: { ...input, folders: input.folders.map((one) => (one === translation.folder ? folder : one)) },
      source,
      folder,
      checker: { ...checker, rules: checker.rules.filter(({ id }) => !RULES_ABOUT_KEYS.includes(id)) },
    },
    alone.file,
    false,
  );
  const isOwn = ({ key, rule }: Finding): boolean =>
    key === entry.key || alone.faults.some(({ kind }) => kind === rule);
  const unchanged = entry.findings.filter(({ rule }) => RULES_ABOUT_KEYS.includes(rule));
  return {
    file,
    pairs,
    message: alone.messages[0],
    wellFormed: alone.complete,
    findings: [...withLintLevels(findings.filter(isOwn), translation), ...unchanged],
  };
}
