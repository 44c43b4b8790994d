import type { FileContents } from "../catalog.js";
import { readColumn } from "./column.js";
import { readEntries, type Entry } from "./entries.js";
import { readHeader, type TextColumn } from "./header.js";
import { isSurelyLanguage, localeMeantBy } from "./languages.js";
import type { SheetLayout } from "./layout.js";
import { openSheet, type Opened } from "./open.js";
import type { Table } from "./table.js";

export interface Sheet {
  readonly table: Table;
  readonly entries: readonly Entry[];
  /** The source comes first. */
  readonly columns: readonly TextColumn[];
  read(column: TextColumn): FileContents;
}

/** Reads a sheet in the layout of android-gradle-localization-plugin. */
export async function readSheet(
  path: string,
  bytes: Uint8Array,
  layout: SheetLayout,
): Promise<Sheet | Extract<Opened, { refusal: unknown }>> {
  const opened = await openSheet(path, bytes, layout);
  if ("refusal" in opened) return opened;
  const { table } = opened;
  const header = readHeader(table, opened.headerRow, layout);
  const sheetFaults = [...opened.faults];
  const entries = readEntries(table, header, sheetFaults);
  const source = header.columns[0]!;
  const label = layout.columns?.default;
  const declaredLocale = label !== undefined && isSurelyLanguage(label) ? localeMeantBy(label) : undefined;
  return {
    table,
    entries,
    columns: header.columns,
    read(column) {
      const contents = readColumn(table, entries, column, source);
      return column === source
        ? { ...contents, faults: [...sheetFaults, ...contents.faults], declaredLocale }
        : contents;
    },
  };
}
