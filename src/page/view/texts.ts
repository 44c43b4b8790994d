import { h, type ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import type { Finding } from "../../model/finding.js";
import { languageName } from "../../report/html/language.js";
import { fieldsOf, sourceTextsOf, type Field } from "../model/fields.js";
import type { Passage } from "../model/marks.js";
import type { Session } from "../model/session.js";
import type { Entry, Slot } from "../model/translation.js";
import type { View } from "./basics.js";
import { FieldEditor } from "./field.js";
import { highlighted, inLanguage } from "./passage.js";

interface TextsProps {
  readonly session: Session;
  readonly entry: Entry;
  readonly explain: (findings: readonly Finding[]) => ComponentChildren;
  readonly onType: (slot: Slot, text: string) => void;
}

function sourceBlock(tag: string, passage: Passage | undefined, index: number, label?: string): View {
  return h(
    "div",
    null,
    h("span", { class: "caption" }, [index === 0 && languageName(tag), label].filter(Boolean).join(" · ")),
    passage
      ? h("p", { class: "text", ...inLanguage(tag) }, highlighted(passage))
      : h("p", { class: "text soft" }, "The source has no such text."),
  );
}

/** An entry's source and translation side by side, with each finding beside the text that it is about. */
export function Texts({ session, entry, explain, onType }: TextsProps): View[] {
  const id = useId();
  const { tag, source } = session.translation;
  const sourceTag = source.sourceLocale.tag;
  const sources = sourceTextsOf(session.translation, entry);
  const fields = fieldsOf(session, entry, sources);
  const placed = fields.length > 1 ? fields.flatMap(({ findings }) => findings) : [];
  const verdict = (name: string | number, findings: readonly Finding[]): View =>
    h("div", { id: `${id}-${name}`, class: "verdicts", "aria-live": "polite" }, explain(findings));
  const editor = (field: Field, index: number): View =>
    h(
      FieldEditor,
      {
        key: field.slot.id,
        entry,
        field,
        index,
        tag,
        describedBy: `${id}-${index} ${id}-all`,
        onType: (text) => onType(field.slot, text),
      },
      verdict(index, fields.length > 1 ? field.findings : []),
    );
  // A plural's forms do not pair up with the source's, so each side lists its own.
  const pluralSides = (): View => {
    const blocks = sources.map(({ passage, quantity }, index) => sourceBlock(sourceTag, passage, index, quantity));
    const left = h(
      "div",
      { class: "forms sources" },
      blocks.length > 0 ? blocks : sourceBlock(sourceTag, undefined, 0),
    );
    return h("div", { class: "sides" }, left, h("div", { class: "forms" }, fields.map(editor)));
  };
  const row = (field: Field, index: number): View => {
    const label = entry.kind === "array" ? `item ${index + 1}` : undefined;
    return h("div", { class: "sides" }, sourceBlock(sourceTag, field.source, index, label), editor(field, index));
  };
  const rest = session.findingsOf(entry).filter((finding) => !placed.includes(finding));
  return [...(entry.kind === "plural" ? [pluralSides()] : fields.map(row)), verdict("all", rest)];
}
