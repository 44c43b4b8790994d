// Editing a file's own text, for the faults that lie outside any string.
import { h, type ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { applyEdits, spliceBytes } from "../../fix/splice.js";
import type { ReadFault } from "../../model/catalog.js";
import type { Edit, Span } from "../../model/problem.js";
import { readResources } from "../../read/android/resources.js";
import { decodeSheetText } from "../../read/sheet/decode.js";
import { regionOf } from "../../text/lines.js";
import type { Intake } from "../model/intake.js";
import { plainPassage } from "../model/marks.js";
import { asTyped, retype } from "../model/retype.js";
import type { Session } from "../model/session.js";
import type { Entry, Upload } from "../model/translation.js";
import { newlineOf } from "../model/xml-edits.js";
import { asUtf8Xml, type XmlTranslation } from "../model/xml-translation.js";
import { button, explanation, useFocusOnShow, valueOf, type Explained, type View } from "./basics.js";
import type { Act } from "./entry.js";
import { highlighted } from "./passage.js";

const CONTEXT_LINES = 3;
const LONGEST_CONTEXT = 2000;

const ENCODINGS = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  "windows-1258": "Vietnamese",
  "windows-874": "Thai",
  shift_jis: "Japanese",
  "euc-kr": "Korean",
  gbk: "Simplified Chinese",
  big5: "Traditional Chinese",
};

/** Whole lines around a place. */
export function linesAround(text: string, { start, end }: Span, lines = CONTEXT_LINES): Span {
  const before = text
    .slice(Math.max(0, start - LONGEST_CONTEXT * lines), start)
    .split("\n")
    .slice(-lines - 1)
    .join("\n");
  const after = text
    .slice(end, end + LONGEST_CONTEXT * lines)
    .split("\n", lines + 1)
    .join("\n")
    .replace(/\r$/, "");
  return { start: start - before.length, end: end + after.length };
}

const explained = ({ problem, consequence, remedy }: ReadFault): Explained => ({
  severity: "error",
  message: problem,
  consequence,
  remedy,
});

interface RawEditorProps {
  readonly text: string;
  readonly span: Span;
  /** What to mark until the first keystroke. */
  readonly guilty?: Span | undefined;
  /** The verdict on an edit, as it is typed. */
  readonly judge?: (edit: Edit) => { readonly notice: ComponentChildren; readonly refused: boolean };
  readonly onApply: (edit: Edit) => void;
  readonly children?: ComponentChildren;
}

function RawEditor({ text, span, guilty, judge, onApply, children }: RawEditorProps): View {
  const before = text.slice(span.start, span.end);
  const [typed, setTyped] = useState(asTyped(before));
  const box = useRef<HTMLTextAreaElement>(null);
  const inBox = (offset: number): number => asTyped(text.slice(span.start, offset)).length;
  const mark = guilty && { start: inBox(guilty.start), end: inBox(guilty.end), severity: "error" as const };
  useLayoutEffect(() => {
    box.current!.setSelectionRange(mark?.start ?? 0, mark?.start ?? 0);
    box.current!.focus();
  }, []);
  const local = retype(before, typed, newlineOf(text));
  const edit = { ...local, start: span.start + local.start, end: span.start + local.end };
  const untouched = typed === asTyped(before);
  const verdict = useMemo(() => (untouched ? undefined : judge?.(edit)), [typed]);
  const { line } = useMemo(() => regionOf({ path: "", text }, span), [text]);
  const label = `The file's text from line ${line}`;
  return h(
    "div",
    { class: "verdicts" },
    h("span", { class: "caption" }, label),
    h(
      "div",
      { class: "editor raw-editor", dir: "ltr" },
      h(
        "div",
        { class: "text copy", "aria-hidden": true },
        highlighted(plainPassage(typed, untouched && mark ? [mark] : [])),
        "\n",
      ),
      h("textarea", {
        ref: box,
        class: "text",
        value: typed,
        spellcheck: false,
        "aria-label": label,
        onInput: (event: Event) => setTyped(valueOf(event)),
      }),
    ),
    h("div", { class: "verdicts", "aria-live": "polite" }, verdict?.notice),
    h(
      "div",
      { class: "actions" },
      button("Apply", () => onApply(edit), "primary", untouched || verdict?.refused),
      children,
    ),
  );
}

interface XmlEditorProps {
  readonly session: Session;
  readonly span: Span;
  readonly guilty?: Span;
  readonly entry?: Entry;
  readonly act: Act;
  readonly onClose?: (() => void) | undefined;
}

export function XmlEditor({ session, span, guilty, entry, act, onClose }: XmlEditorProps): View {
  const { contents, input } = session.translation;
  const { text } = contents.file;
  const [reach, setReach] = useState(0);
  const shown = reach > 0 ? linesAround(text, span, reach) : span;
  const judge: RawEditorProps["judge"] = (edit) => {
    const { complete, faults, file } = readResources("", asUtf8Xml(applyEdits(text, [edit])), input.runtime);
    if (complete)
      return { refused: false, notice: h("p", { class: "finding good toned" }, "✓ The XML is well-formed.") };
    const fault = explained(faults[0]!);
    const message = `Line ${regionOf(file, faults[0]!.span).line}: ${fault.message}`;
    // A file that is broken in several places has to be mended one at a time.
    return { refused: contents.complete, notice: explanation({ ...fault, message }) };
  };
  const onApply = (edit: Edit): void => {
    act(entry, () => session.edit(edit, entry), "Applied your edit.");
    onClose?.();
  };
  return h(
    RawEditor,
    // Another edit may move the text, and the box then starts afresh.
    { key: `${reach} ${text.slice(shown.start, shown.end)}`, text, span: shown, guilty, judge, onApply },
    guilty &&
      shown.end - shown.start < text.length &&
      button("Show more lines", () => setReach(reach * 3 + 10), "quiet"),
    onClose && button("Cancel", onClose, "quiet"),
  );
}

/** For a file with bytes that are not UTF-8. No file tells its code page, so the translator picks by the looks. */
export function EncodingChoice({ session, span, act }: Pick<XmlEditorProps, "session" | "span" | "act">): View {
  const [encoding, setEncoding] = useState("windows-1252");
  const translation = session.translation as XmlTranslation;
  const converted = useMemo(() => translation.convertedFrom(encoding), [translation, encoding]);
  const { line } = regionOf(translation.contents.file, span);
  const sample = converted.contents.file.text
    .split(/\r\n?|\n/)
    .slice(line - 1, line + CONTEXT_LINES)
    .join("\n");
  return h(
    "div",
    { class: "stack" },
    h(
      "label",
      null,
      h("span", { class: "caption" }, "Choose the encoding in which these lines read properly"),
      h(
        "select",
        { value: encoding, onChange: (event: Event) => setEncoding(valueOf(event)) },
        Object.entries(ENCODINGS).map(([value, name]) => h("option", { value }, `${name} · ${value}`)),
      ),
    ),
    h("p", { class: "text raw" }, sample.slice(0, LONGEST_CONTEXT)),
    h(
      "div",
      { class: "actions" },
      button(
        "Convert to UTF-8",
        () => act(undefined, () => session.replace(converted), "Converted the file to UTF-8."),
        "primary",
      ),
    ),
  );
}

interface BrokenSheetProps {
  readonly intake: Extract<Intake, { kind: "broken-sheet" }>;
  readonly onMended: (upload: Upload) => void;
  readonly onBack: () => void;
}

export function BrokenSheet({ intake: { upload, fault }, onMended, onBack }: BrokenSheetProps): View {
  const ref = useFocusOnShow<HTMLHeadingElement>();
  const decoded = useMemo(() => decodeSheetText(upload.bytes), [upload]);
  const { text } = decoded;
  const isMendable =
    fault.kind === "invalid-sheet" && fault.file.text === text && fault.span.end > 0 && decoded.invalidAt === undefined;
  const onApply = (edit: Edit): void => {
    const bytes =
      spliceBytes(upload.bytes, decoded, [edit]) ?? new TextEncoder().encode(`\ufeff${applyEdits(text, [edit])}`);
    onMended({ ...upload, bytes });
  };
  const back = button("Back", onBack, "quiet");
  return h(
    "div",
    { class: "wrap narrow stack start" },
    h("h1", { ref, tabIndex: -1 }, `${upload.name} cannot be read`),
    explanation(explained(fault)),
    isMendable
      ? h(RawEditor, { text, span: linesAround(text, fault.span), guilty: fault.span, onApply }, back)
      : h("div", { class: "actions" }, back),
  );
}
