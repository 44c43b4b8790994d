import { utils, write } from "@e965/xlsx";
import { expect, test } from "vitest";
import { tally } from "../../src/page/model/listing.js";
import { checkFiles } from "../support/check.js";
import { downloaded, entryOf, fieldOf, rulesOn, sessionOf, type } from "./support.js";

const open = (contents, tag = "de", name = "strings.csv", files = {}) =>
  sessionOf({ "notes.txt": "", ...files }, contents, tag, name);
const fixFirst = (session, key) => session.fix(session.findingsOf(entryOf(session, key))[0], entryOf(session, key));

test("a CSV changes only in the cells that were edited, quoted as they need", async () => {
  const sheet = (hello, save) =>
    `\ufeffsep=;\r\nTitle\r\nname;default;fr;de\r\nhello;Hello %s;"Salut %s";"${hello}"\r\n\r\nsave;Save;Garder${save}\r\n`;
  const session = await open(sheet("Hallo %d", ""));
  expect(tally(session)).toMatchObject({ error: 1, warning: 0, untranslated: 1 });
  expect([fieldOf(session, "hello").cell, fieldOf(session, "save").cell]).toEqual(["D3", "D5"]);
  type(session, "hello", 'Geht\'s "gut", %s');
  type(session, "save", "Sichern; los");
  expect(tally(session)).toMatchObject({ error: 0, untranslated: 0 });
  expect(downloaded(session)).toBe(sheet('Geht\'s ""gut"", %s', ';"Sichern; los"'));
});

test("a plural's missing forms get rows, which the command line accepts", async () => {
  const before = "name,default,ru\nfiles[one],%d file,%d файл\nfiles[other],%d files,%d файла";
  const session = await open(`${before}\n`, "ru");
  expect(rulesOn(session, "files")).toEqual(["plural-missing-category"]);
  type(session, "files", "%d файла, да", "few");
  session.commit();
  type(session, "files", "%d файлов", "many");
  expect(rulesOn(session, "files")).toEqual([]);
  expect(downloaded(session)).toBe(`${before}\nfiles[few],,"%d файла, да"\nfiles[many],,%d файлов\n`);
  expect(await checkFiles({ "strings.csv": downloaded(session) }, { paths: ["strings.csv"] })).toEqual([]);
});

test("a code page is kept until it cannot spell an edit", async () => {
  const session = await open(Buffer.from("name,default,de\nopen,Open,Öffnen\n", "latin1"));
  type(session, "open", "Schließen");
  expect(downloaded(session, "latin1")).toBe("name,default,de\nopen,Open,Schließen\n");
  type(session, "open", "Öffnen →");
  expect([downloaded(session), session.download().note]).toEqual([
    "\ufeffname,default,de\nopen,Open,Öffnen →\n",
    expect.stringContaining("UTF-8"),
  ]);
});

test("the faults of headers and names show, and the config's columns hold", async () => {
  const files = { "stringproof.config.json": JSON.stringify({ sheets: { columns: { name: "key" } } }) };
  const session = await open("key,default,pt-BR\nmy key,Open,Abrir\n", "pt-BR", "strings.csv", files);
  expect(session.review.findings.map(({ rule, cell }) => `${rule} ${cell}`)).toEqual([
    "invalid-name A2",
    "invalid-header C1",
  ]);
  session.fix(session.review.findings[1]);
  expect(downloaded(session)).toBe("key,default,pt-rBR\nmy key,Open,Abrir\n");
});

test("a workbook takes edits and fixes, and gives the list of cells to change", async () => {
  const rows = [
    ["name", "default", "de"],
    ["hello", "Hello %1$s", "Hallo % 1$s"],
    ["save", "Save"],
  ];
  const session = await open(
    write(utils.book_new(utils.aoa_to_sheet(rows), "Texts"), { type: "buffer", bookType: "xlsx" }),
    "de",
    "strings.xlsx",
  );
  type(session, "save", "Sichern");
  fixFirst(session, "hello");
  expect(tally(session)).toMatchObject({ faults: 0, untranslated: 0 });
  expect(session.download().name).toBe("strings-changes.txt");
  expect(downloaded(session).split("\r\n\r\n")).toEqual([
    "\ufeffCells to change in strings.xlsx, worksheet Texts: 2",
    "C2 (hello)\r\nHallo %1$s",
    "C3 (save)\r\nSichern\r\n",
  ]);
});

test("a cell that is cleared is untranslated again", async () => {
  const session = await open("name,default,de\nopen,Open,Öffnen\nsave,Save,Sichern\n");
  type(session, "save", "");
  expect(tally(session)).toMatchObject({ faults: 0, untranslated: 1 });
});
