import Papa from "papaparse";
import type { Edit, Explanation } from "../../model/problem.js";
import type { EntryChange, Writer } from "../../model/writer.js";
import { insertion, newlineOf } from "../../text/edits.js";
import { quote } from "../../text/wording.js";
import { modelsFor, plainTextOf, withTags, type Models } from "../android/writer/inline-tags.js";
import { hasMarkup } from "./read/markup.js";
import type { Sheet } from "./read/sheet.js";
import type { Table, TableCell } from "./read/table.js";
import { standInFor } from "./writer-workbook.js";

const FORMULA_START = /^[\t\r]*([=+@-])(?=.)/s;

/** The Gradle plugin escapes a cell itself, unless the cell has a tag. Then it is XML. */
function valueOf(text: string, models: Models): string {
  const xml = withTags(text, models, (part) => part.replaceAll("&", "&amp;").replaceAll("<", "&lt;"));
  if (hasMarkup(xml)) return xml;
  if (!hasMarkup(text)) return text;
  // The plugin keeps an outer space only where it starts or ends the cell.
  const [, before, inner = "", after] = /^( ?)([^]*?)( ?)$/.exec(text)!;
  return `${before}<![CDATA[${inner.replaceAll("]]>", "]]]]><![CDATA[>")}]]>${after}`;
}

/** A file without quoting cannot hold a tab or a line break. */
function write(table: Table, cell: TableCell, value: string): Edit[] {
  const edit = table.write(cell, value) ?? table.write(cell, value.replace(/[\t\r\n]/g, " "));
  return edit && value !== cell.value ? [edit] : [];
}

function newRow({ table, columns }: Sheet, values: ReadonlyMap<number, string>): string {
  const { text } = table.file;
  const { cells } = table.rowAt(columns[0]!.header.start)!;
  const delimiter = /[^ "]/.exec(text.slice(cells[0]!.end, cells[1]!.start))![0];
  return newlineOf(text) + Papa.unparse([cells.map(({ column }) => values.get(column) ?? "")], { delimiter });
}

function set(sheet: Sheet, { folder, message, source, forms }: EntryChange): Edit[] {
  const { table, entries, columns } = sheet;
  const column = columns.find((one) => one.folder.name === folder.name)?.header.column;
  const entry = entries.find(({ key, kind }) => key === source.key && kind === source.kind);
  if (!table.editable || !entry || column === undefined) return [];
  const unused = new Set(entry.items);
  const edits: Edit[] = [];
  let rows = "";
  forms.forEach(({ quantity, text }, index) => {
    const old =
      quantity === undefined ? message?.forms[index] : message?.forms.find((form) => form.quantity === quantity);
    const item = [...unused].find((one) => one.quantity === quantity);
    if (item) unused.delete(item);
    if (old && plainTextOf(old) === text) return;
    const value = valueOf(text, modelsFor(source, message, old, index));
    if (item) return void edits.push(...write(table, table.cell(item.row, column), value));
    const name: [number, string] = [entry.items[0]!.name.column, `${entry.key}[${quantity ?? ""}]`];
    rows += newRow(sheet, new Map([name, [column, value]]));
  });
  for (const { row } of unused) edits.push(...write(table, table.cell(row, column), ""));
  // At the end, a new row moves no other cell.
  return rows === "" ? edits : [...edits, insertion(table.rows.at(-1)!.end, rows)];
}

function warningFor(text: string): Explanation | undefined {
  const sign = FORMULA_START.exec(text)?.[1];
  if (sign === undefined || /^[+-][\d.,]+$|^@\w+\/\w+$/.test(text)) return undefined;
  return {
    problem: `The cell starts with ${quote(sign)}, as a formula does.`,
    consequence: "A spreadsheet program may run it, and save the result in place of the text.",
    remedy: sign === "-" ? "Start it with a word, or with the dash `–`." : "Start it with a word.",
  };
}

/** Writes into the cells of one sheet. A workbook gets no edits, since its text is made up for the reports. */
export function sheetWriter(sheet: Sheet, bytes: Uint8Array): Writer {
  return {
    set: (change) => set(sheet, change),
    // A row holds other languages too.
    remove: () => undefined,
    plainTextOf,
    warningFor,
    ...(!sheet.table.editable && { standIn: () => standInFor(sheet.table, bytes) }),
  };
}
