import { utils, write } from "@e965/xlsx";
import Papa from "papaparse";
import { checkFiles } from "./check.js";

export const csv = (rows, options) => Papa.unparse(rows, { newline: "\n", ...options });

/** A workbook of worksheets by name. A cell is a value, or a SheetJS cell such as `{ t: "e", v: 0x1d }`. */
export function workbook(worksheets, bookType = "xlsx") {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(worksheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return new Uint8Array(write(book, { type: "array", bookType, bookSST: true }));
}

/** Checks one sheet, named as a path. An array stands for the lines of a CSV file. */
export function checkSheet(contents, { name = "strings.csv", sheets, ...options } = {}) {
  const files = { [name]: Array.isArray(contents) ? contents.join("\n") : contents };
  return checkFiles(files, { paths: [name], config: { sheets }, ...options });
}

/** Findings in short: `C2 error rule-id`. */
export const byCell = (findings) => findings.map(({ cell = "-", severity, rule }) => `${cell} ${severity} ${rule}`);
