import { h } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Finding } from "../../model/finding.js";
import { gravestFirst } from "../../report/gravity.js";
import { showControls } from "../../text/characters.js";
import type { Session } from "../model/session.js";
import type { Entry, Slot } from "../model/translation.js";
import { button, explanation, type View } from "./basics.js";
import { Texts } from "./texts.js";
import { XmlEditor } from "./xml-editor.js";

/** Changes the session and shows the result. `entry` stays in its place in the list meanwhile. */
export type Act = (entry: Entry | undefined, change: () => void, announcement?: string) => void;

interface EntryProps {
  readonly session: Session;
  readonly entry: Entry;
  readonly act: Act;
}

/** The findings that removing the entry is one answer to. */
const REMOVABLE = ["duplicate-key", "type-mismatch", "empty-translation"];

export function fixButton(session: Session, finding: Finding, entry: Entry | undefined, act: Act): View | undefined {
  const label = finding.fix && showControls(finding.fix.description);
  if (label) return button(label, () => act(entry, () => session.fix(finding, entry), `Applied: ${label}.`));
  if (!entry?.message || session.translation.format !== "xml" || !REMOVABLE.includes(finding.rule)) return undefined;
  if (finding.rule === "empty-translation" && entry.kind !== "string") return undefined;
  return button("Remove the entry", () => act(entry, () => session.remove(entry), `Removed ${entry.key}.`));
}

function badge(session: Session, entry: Entry): View | false {
  const show = (tone: string, text: string): View => h("span", { class: `badge ${tone}` }, text);
  if (session.isUntranslated(entry)) return show("info", "Untranslated");
  if (!session.isEdited(entry)) return !entry.message && show("info", "Taken from a related language");
  const isSound = session.findingsOf(entry).every(({ severity }) => severity === "info");
  return isSound ? show("good", "✓ No faults") : show("info", "Edited");
}

export function EntryCard({ session, entry, act }: EntryProps): View {
  const { translation } = session;
  const id = useId();
  const card = useRef<HTMLLIElement>(null);
  const [asXml, setAsXml] = useState(false);
  const note = translation.noteOn(entry.key) ?? entry.original?.comment;
  // A button that has done its job vanishes, and the keyboard must not lose its place with it.
  const wantsFocus = useRef(false);
  useLayoutEffect(() => {
    if (wantsFocus.current) card.current?.focus({ preventScroll: true });
    wantsFocus.current = false;
  });
  const actHere: Act = (...details) => {
    wantsFocus.current = true;
    act(...details);
  };
  const openXml = (): void => {
    act(entry, () => session.commit());
    setAsXml(true);
  };
  const closeXml = (): void => {
    wantsFocus.current = true;
    setAsXml(false);
  };
  const canEditXml = translation.format === "xml" && entry.message && session.verdictOn(entry).wellFormed;
  const explain = (findings: readonly Finding[]): View[] =>
    gravestFirst(findings).map((finding) => explanation(finding, fixButton(session, finding, entry, actHere)));
  const onType = (slot: Slot, text: string): void => act(entry, () => session.type(entry, slot, text));
  return h(
    "li",
    { ref: card, class: "card entry", tabIndex: -1, "aria-labelledby": id },
    h(
      "div",
      { class: "entry-head" },
      h(
        "div",
        { class: "entry-head grow" },
        h("h2", { class: "key", id }, showControls(entry.key), entry.message?.product && ` (${entry.message.product})`),
        h("span", { "aria-live": "polite" }, badge(session, entry)),
      ),
      canEditXml && !asXml && button("Edit as XML", openXml, "quiet"),
    ),
    note && h("p", { class: "note", dir: "auto" }, h("span", { class: "unseen" }, "The developer's note: "), note),
    asXml && entry.message
      ? [
          gravestFirst(session.findingsOf(entry)).map((finding) => explanation(finding)),
          h(XmlEditor, { session, span: entry.message.span, entry, act, onClose: closeXml }),
        ]
      : h(Texts, { session, entry, explain, onType }),
  );
}
