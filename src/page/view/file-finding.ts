import { h } from "preact";
import { useState } from "preact/hooks";
import type { Finding } from "../../model/finding.js";
import { showControls } from "../../text/characters.js";
import { spanOf } from "../../text/lines.js";
import type { Session } from "../model/session.js";
import { button, explanation, type View } from "./basics.js";
import { EncodingChoice } from "./encoding-choice.js";
import { fixButton, type Act } from "./entry.js";
import { linesAround } from "./raw-editor.js";
import { XmlEditor } from "./xml-editor.js";

/** A finding that belongs to no string of the translation. */
export function FileFinding({ session, finding, act }: { session: Session; finding: Finding; act: Act }): View {
  const { format, contents } = session.translation;
  const [opened, setOpened] = useState(false);
  const { text } = contents.file;
  const { key, cell, line, rule, excerpt } = finding;
  const guilty = format === "xml" ? spanOf(finding, contents.file) : undefined;
  // What is said of the root element concerns the language or its folder, which no edit mends.
  const isInText = guilty && (!contents.complete || guilty.start !== contents.span.start);
  const place = cell ? `Cell ${cell}` : isInText ? `Line ${line}` : "The whole file";
  const open = (): void => {
    act(undefined, () => session.commit());
    setOpened(true);
  };
  const editor = (): View | false => {
    const needsSavingAnew = rule === "unreadable-file" || (rule === "invalid-encoding" && guilty?.end === 0);
    if (!isInText || needsSavingAnew || (contents.complete && !opened)) return false;
    if (rule === "invalid-encoding" && text.includes("\ufffd") && !contents.complete)
      return h(EncodingChoice, { session, span: guilty, act });
    const end = rule === "merge-conflict" ? Math.max(guilty.end, text.indexOf(">>>>>>>", guilty.start)) : guilty.end;
    const onClose = contents.complete ? () => setOpened(false) : undefined;
    return h(XmlEditor, { session, span: linesAround(text, { ...guilty, end }), guilty, act, onClose });
  };
  return h(
    "li",
    { class: "card entry" },
    h(
      "div",
      { class: "entry-head" },
      h("h2", { class: "key grow" }, key ? `${showControls(key)} · ${place}` : place),
      isInText && contents.complete && !opened && button("Edit as XML", open, "quiet"),
    ),
    isInText &&
      contents.complete &&
      !opened &&
      excerpt &&
      h(
        "p",
        { class: "text raw" },
        excerpt.before,
        h("mark", { class: `guilty ${finding.severity}` }, excerpt.guilty),
        excerpt.after,
      ),
    explanation(finding, fixButton(session, finding, undefined, act)),
    editor(),
  );
}
