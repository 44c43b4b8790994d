// The selection inside an editable element, as offsets in its text.
import type { Span } from "../../model/problem.js";

/** Undefined while the selection is elsewhere. */
export function selectionIn(element: HTMLElement): Span | undefined {
  const selection = getSelection();
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  if (!range || !element.contains(range.commonAncestorContainer)) return undefined;
  const before = new Range();
  before.setStart(element, 0);
  before.setEnd(range.startContainer, range.startOffset);
  const start = before.toString().length;
  return { start, end: start + range.toString().length };
}

function pointAt(element: HTMLElement, offset: number): [node: Node, offset: number] {
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  let left = offset;
  for (let node; (node = texts.nextNode() as Text | null); left -= node.length)
    if (left <= node.length) return [node, left];
  return [element, Math.max(0, element.childNodes.length - 1)];
}

export function selectIn(element: HTMLElement, { start, end }: Span): void {
  getSelection()?.setBaseAndExtent(...pointAt(element, start), ...pointAt(element, end));
}
