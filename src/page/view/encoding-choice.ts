import { h } from "preact";
import { useMemo, useState } from "preact/hooks";
import { regionOf } from "../../text/lines.js";
import type { XmlTranslation } from "../model/xml-translation.js";
import { button, valueOf, type View } from "./basics.js";
import { CONTEXT_LINES, LONGEST_CONTEXT } from "./raw-editor.js";
import type { XmlEditorProps } from "./xml-editor.js";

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
