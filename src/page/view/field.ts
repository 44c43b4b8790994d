import { h } from "preact";
import { useRef } from "preact/hooks";
import { languageName } from "../../report/html/language.js";
import type { Field } from "../model/fields.js";
import type { Passage } from "../model/marks.js";
import { asTyped } from "../model/retype.js";
import type { Entry, Translation } from "../model/translation.js";
import { valueOf, type View } from "./basics.js";
import { highlighted, inLanguage, previewLine, someNumbers } from "./passage.js";

interface FieldProps {
  readonly entry: Entry;
  readonly field: Field;
  readonly index: number;
  readonly translation: Translation;
  /** The id of the element that holds the entry's findings. */
  readonly verdictId: string;
  readonly onType: (text: string) => void;
}

function formLabel({ kind }: Entry, { slot, numbers }: Field, index: number): string | undefined {
  if (kind !== "plural") return kind === "array" ? `Item ${index + 1}` : undefined;
  const name = slot.quantity ?? "no quantity";
  if (!numbers) return name;
  if (numbers.length > 0) return `${name}: ${someNumbers(numbers)}`;
  return `${name}: ${name === "other" ? "fractions, and as a fallback" : "no whole number"}`;
}

function placeholdersIn({ text, tokens }: Passage): string[] {
  return tokens.filter(({ kind }) => kind === "placeholder").map(({ start, end }) => text.slice(start, end));
}

/** Types at the cursor, in a way that the browser's own undo knows of. */
function typeInto(box: HTMLTextAreaElement, text: string): void {
  box.focus();
  if (document.execCommand("insertText", false, text)) return;
  box.setRangeText(text, box.selectionStart, box.selectionEnd, "end");
  box.dispatchEvent(new Event("input"));
}

export function FieldRow({ entry, field, index, translation, verdictId, onType }: FieldProps): View {
  const { source, value, severity, previews, cell } = field;
  const { tag } = translation;
  const sourceTag = translation.source.sourceLocale.tag;
  const box = useRef<HTMLTextAreaElement>(null);
  const label = formLabel(entry, field, index);
  const insert = (name: string, text: string): View =>
    h("button", { type: "button", class: "insert", onClick: () => typeInto(box.current!, asTyped(text)) }, name);
  // These are hard to type in right-to-left text, and easy to get wrong in any.
  const present = placeholdersIn(value);
  const lacking = source && (severity || value.text === "") ? [...new Set(placeholdersIn(source))] : [];
  const offers = [
    ...(source?.text && value.text === "" ? [insert("Copy the source", source.text)] : []),
    ...lacking
      .filter((one) => !present.includes(one) && /^%|[^\w\s]$/.test(one))
      .map((one) => insert(`Insert ${one}`, one)),
  ];
  return h(
    "div",
    { class: "sides" },
    h(
      "div",
      null,
      h(
        "span",
        { class: index === 0 ? "caption" : "caption spacer" },
        index === 0 ? languageName(sourceTag) : "\u00a0",
      ),
      source
        ? h("p", { class: "text", ...inLanguage(sourceTag) }, highlighted(source))
        : h("p", { class: "text soft" }, "The source has no such text."),
    ),
    h(
      "div",
      null,
      h(
        "span",
        { class: "caption" },
        [index === 0 && languageName(tag), label, cell && `cell ${cell}`].filter(Boolean).join(" · "),
      ),
      // A text box cannot highlight, so a copy behind it does. The copy also gives the box its height.
      h(
        "div",
        { class: `editor ${severity ?? ""}`, ...inLanguage(tag) },
        h("div", { class: "text", "aria-hidden": true }, highlighted(value), "\n"),
        h("textarea", {
          ref: box,
          class: "text",
          rows: 1,
          value: asTyped(value.text),
          spellcheck: false,
          autocapitalize: "off",
          "aria-label": [entry.key, languageName(tag), label].filter(Boolean).join(", "),
          "aria-invalid": severity === "error",
          "aria-describedby": verdictId,
          onInput: (event: Event) => onType(valueOf(event)),
        }),
      ),
      offers.length > 0 && h("div", { class: "offers" }, offers),
      previews.map((preview) => previewLine(preview, tag)),
    ),
  );
}
