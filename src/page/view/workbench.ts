import { Fragment, h } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { gravestFirst } from "../../report/gravity.js";
import { formatNumber } from "../../report/html/wording.js";
import { countOf } from "../../text/wording.js";
import { filtersOf, filtersOfFindings, listed, tally, type Filter, type Tally } from "../model/listing.js";
import type { Session } from "../model/session.js";
import { button, isShortcut, useWindowEvent, valueOf, type View } from "./basics.js";
import { EntryCard, type Act } from "./entry.js";
import { FileFinding } from "./file-finding.js";
import { save } from "./files.js";
import { Summary } from "./summary.js";

/** Only this many cards exist at a time, which keeps typing quick however long the file is. */
const PAGE_SIZE = 20;
/** A notice stays for as long as a slow reader needs. */
const readingTime = (text: string): number => 4000 + 100 * text.length;

const TABS: readonly (readonly [filter: Filter, name: string, whenEmpty: string])[] = [
  ["faults", "Faults", "Nothing to mend."],
  ["error", "Errors", "No errors."],
  ["warning", "Warnings", "No warnings."],
  ["info", "Infos", "No infos."],
  ["untranslated", "Untranslated", "Everything is translated."],
  ["edited", "Edited", "Nothing is edited."],
  ["all", "All", "There are no strings."],
];

interface Selection {
  readonly filter: Filter;
  readonly query: string;
  readonly page: number;
  /** The entries that were edited under this filter, with the filters that they had before. */
  readonly held: Map<string, Filter[]>;
}

const select = (filter: Filter, query = ""): Selection => ({ filter, query, page: 0, held: new Map() });

function firstSelection({ faults, untranslated }: Tally): Selection {
  return select(faults > 0 ? "faults" : untranslated > 0 ? "untranslated" : "all");
}

function toolbar({ filter, query }: Selection, counts: Tally, onSelect: (next: Selection) => void): View {
  const tabs = TABS.filter(([one]) => one !== "info" || counts[one] > 0 || one === filter).map(([one, name]) =>
    h(
      "label",
      { key: one },
      h("input", {
        type: "radio",
        name: "filter",
        checked: one === filter,
        onChange: () => onSelect(select(one, query)),
      }),
      `${name} `,
      h("b", null, formatNumber(counts[one])),
    ),
  );
  const label = "Search keys and texts";
  return h(
    "div",
    { class: "toolbar" },
    h("fieldset", { class: "tabs" }, h("legend", { class: "unseen" }, "Show"), tabs),
    h("input", {
      type: "search",
      dir: "auto",
      placeholder: label,
      "aria-label": label,
      value: query,
      onInput: (event: Event) => onSelect(select(filter, valueOf(event))),
    }),
  );
}

function nothingListed({ filter, query }: Selection, counts: Tally, onSelect: (next: Selection) => void): View {
  const [, name, whenEmpty] = TABS.find(([one]) => one === filter)!;
  const next = query
    ? filter !== "all" && button("Search all strings", () => onSelect(select("all", query)))
    : counts.untranslated > 0 && button("Show what is untranslated", () => onSelect(select("untranslated")));
  return h(
    "div",
    { class: "card empty" },
    h("p", null, query ? `Nothing under “${name}” matches your search.` : whenEmpty),
    next,
  );
}

function pager(page: number, length: number, onPage: (page: number) => void): View {
  const end = Math.min(length, (page + 1) * PAGE_SIZE);
  return h(
    "nav",
    { class: "pager", "aria-label": "Pages" },
    button("Previous", () => onPage(page - 1), "plain", page === 0),
    h(
      "span",
      { class: "soft" },
      `${formatNumber(page * PAGE_SIZE + 1)}–${formatNumber(end)} of ${formatNumber(length)}`,
    ),
    button("Next", () => onPage(page + 1), "plain", end === length),
  );
}

export function Workbench({ session }: { session: Session }): View {
  const counts = tally(session);
  const [selection, setSelection] = useState(() => firstSelection(counts));
  // A new object each time, which also redraws the session.
  const [notice, setNotice] = useState({ text: "" });
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    const timer = notice.text ? setTimeout(() => setNotice({ text: "" }), readingTime(notice.text)) : undefined;
    return () => clearTimeout(timer);
  }, [notice]);

  const act: Act = (entry, change, text = "") => {
    if (entry && !selection.held.has(entry.id)) selection.held.set(entry.id, filtersOf(session, entry));
    const wasReadable = session.translation.contents.complete;
    change();
    if (session.translation.contents.complete !== wasReadable) setSelection(firstSelection(tally(session)));
    setNotice({ text });
  };
  const onDownload = (): void => {
    const file = session.download();
    save(file);
    const caveat = counts.error > 0 && `It still has ${countOf(counts.error, "error")}.`;
    setNotice({ text: [`Downloaded ${file.name}.`, caveat, file.note].filter(Boolean).join(" ") });
  };
  useWindowEvent("keydown", (event) => {
    if (!isShortcut(event, "s")) return;
    event.preventDefault();
    onDownload();
  });
  const onPage = (page: number): void => {
    setSelection({ ...selection, page });
    list.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  };

  const { filter, query, held } = selection;
  const general = gravestFirst(session.review.findings).filter(
    (finding) => query === "" && (filter === "all" || filtersOfFindings([finding]).includes(filter)),
  );
  const items = [...general, ...listed(session, filter, query, held)];
  const page = Math.max(0, Math.min(selection.page, Math.ceil(items.length / PAGE_SIZE) - 1));
  const cards = items
    .slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE)
    .map((item, index) =>
      "id" in item
        ? h(EntryCard, { key: item.id, session, entry: item, act })
        : h(FileFinding, { key: `${index} ${item.message}`, session, finding: item, act }),
    );
  return h(
    Fragment,
    null,
    h(Summary, { session, counts, onDownload, onUndo: () => act(undefined, () => session.undo(), "Undone.") }),
    h(
      "div",
      { class: "wrap stack" },
      session.translation.contents.complete
        ? toolbar(selection, counts, setSelection)
        : h("p", { class: "soft" }, "Mend this first. The strings are checked as soon as the file can be read."),
      items.length > 0
        ? h("ul", { ref: list, class: "stack", tabIndex: -1, "aria-label": "Strings" }, cards)
        : nothingListed(selection, counts, setSelection),
      items.length > PAGE_SIZE && pager(page, items.length, onPage),
    ),
    h("div", { class: "notice", role: "status" }, notice.text && h("p", null, notice.text)),
  );
}
