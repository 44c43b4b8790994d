// The box for right-to-left text. A textarea would show `%1$s` as `s$1%` there, and tear tags apart.
import { Fragment, h, render } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Span } from "../../model/problem.js";
import { once } from "../../text/memo.js";
import type { Passage } from "../model/marks.js";
import { asTyped } from "../model/retype.js";
import { isShortcut, type View } from "./basics.js";
import { selectIn, selectionIn } from "./caret.js";
import { highlighted } from "./passage.js";
import type { BoxProps } from "./text-box.js";

interface Version {
  readonly text: string;
  readonly selection: Span;
}

const MODE = "plaintext-only";

export const hasBidiBox = once((): boolean => {
  const probe = document.createElement("div");
  probe.setAttribute("contenteditable", MODE);
  return probe.contentEditable === MODE;
});

/** The browser changes these nodes as one types, so they are replaced whole and never patched. */
function paint(box: HTMLElement, passage: Passage): void {
  const fresh = document.createElement("div");
  render(h(Fragment, null, highlighted(passage, asTyped)), fresh);
  // Without it, neither an empty text nor a last empty line could hold the cursor.
  fresh.append(document.createElement("br"));
  if (fresh.innerHTML !== box.innerHTML) box.replaceChildren(...fresh.childNodes);
}

/** What an input event inserts; undefined for the events that are left to the browser. */
function insertedBy({ inputType, data, dataTransfer }: InputEvent): string | undefined {
  if (inputType === "insertParagraph" || inputType === "insertLineBreak") return "\n";
  if (inputType !== "insertText" && inputType !== "insertFromPaste") return undefined;
  return asTyped(data ?? dataTransfer?.getData("text/plain") ?? "");
}

const caretAt = (offset: number): Span => ({ start: offset, end: offset });

export function BidiBox({ passage, aria, onType, typist }: BoxProps): View {
  const ref = useRef<HTMLDivElement>(null);
  const text = asTyped(passage.text);
  // Repainting ends the browser's own undo, so the box keeps its own.
  const state = useRef({
    now: { text, selection: caretAt(text.length) },
    past: [] as Version[],
    future: [] as Version[],
    composing: false,
  }).current;
  const noteSelection = (): void => {
    state.now = { ...state.now, selection: selectionIn(ref.current!) ?? state.now.selection };
  };
  const show = (version: Version): void => {
    state.now = version;
    onType(version.text);
  };
  const change = (version: Version): void => {
    state.past.push(state.now);
    state.future = [];
    show(version);
  };
  const insert = (typed: string): void => {
    const { text: before, selection } = state.now;
    change({
      text: before.slice(0, selection.start) + typed + before.slice(selection.end),
      selection: caretAt(selection.start + typed.length),
    });
  };
  const takeFromBox = (): void => {
    const box = ref.current!;
    change({ text: box.textContent, selection: selectionIn(box) ?? caretAt(box.textContent.length) });
  };
  typist.current = (typed) => {
    ref.current!.focus();
    insert(typed);
  };

  useLayoutEffect(() => {
    const box = ref.current!;
    if (state.composing) return;
    const [isCurrent, painted] = [box.textContent === state.now.text, box.firstChild];
    if (isCurrent) noteSelection();
    if (text !== state.now.text) state.now = { text, selection: caretAt(text.length) };
    paint(box, passage);
    if (document.activeElement === box && box.firstChild !== painted) selectIn(box, state.now.selection);
  });
  useLayoutEffect(() => {
    const box = ref.current!;
    const onStart = (): void => void (state.composing = true);
    const onEnd = (): void => {
      state.composing = false;
      box.dispatchEvent(new InputEvent("input"));
    };
    box.addEventListener("compositionstart", onStart);
    box.addEventListener("compositionend", onEnd);
  }, []);

  const onBeforeInput = (event: InputEvent): void => {
    if (ref.current!.textContent === state.now.text) noteSelection();
    const typed = state.composing ? undefined : insertedBy(event);
    if (typed === undefined) return;
    event.preventDefault();
    insert(typed);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isShortcut(event, "z") && !isShortcut(event, "y")) return;
    event.preventDefault();
    const [from, to] =
      isShortcut(event, "z") && !event.shiftKey ? [state.past, state.future] : [state.future, state.past];
    if (from.length === 0) return;
    to.push(state.now);
    show(from.pop()!);
  };
  const handlers = { onBeforeInput, onKeyDown, onInput: takeFromBox, onBlur: noteSelection };
  return h("div", {
    ref,
    class: "text bidi-box",
    contenteditable: MODE,
    role: "textbox",
    "aria-multiline": true,
    spellcheck: false,
    ...handlers,
    ...aria,
  });
}
