import { describe } from "vitest";
import { findingsTable } from "../support/tables.js";

const FILES = { one: "%d file", other: "%d files" };
const SPELLED = { one: "A file in %2$s", other: "%1$d files in %2$s" };
const into = (code) => ({ folder: `values-${code}` });
const RUSSIAN = { one: "%d а", few: "%d б", many: "%d в", other: "%d г" };

describe("categories", () =>
  findingsTable([
    [FILES, RUSSIAN, [], into("ru")],
    [FILES, { other: "%d個" }, [], into("ja")],
    [FILES, { one: "%d a", few: "%d b", other: "%d c" }, [], into("cs")],
    [FILES, { one: "%d a", few: "%d b", many: "%d c", other: "%d d" }, [], into("cs")],
    [FILES, { one: "%d א", two: "%d ב", other: "%d ג" }, [], into("iw")],
    [FILES, { other: "%d tệp" }, [], into("vi")],
    [FILES, { other: "%d x" }, [], into("b+tok")],
    [FILES, { one: "%d a", other: "%d b" }, ["info plural-missing-category"], into("fr")],
    [FILES, { one: "%d а", other: "%d б" }, ["warning plural-missing-category"], into("ru")],
    [FILES, { one: "%d個", other: "%d個" }, ["info plural-unused-category"], into("ja")],
    [FILES, { one: "%d a" }, ["error plural-missing-other"]],
    [FILES, {}, ["error plural-missing-other"]],
    [FILES, { One: "%d a", other: "%d b" }, ["error plural-invalid-category"]],
    [FILES, { one: "%d a", andere: "%d b" }, ["error plural-invalid-category"]],
    [
      FILES,
      { One: "%1$d a", other: "%1$d b" },
      ["error malformed-specifier", "error malformed-specifier"],
      { root: "composeResources" },
    ],
    [{ other: "%d files" }, FILES, ["warning plural-missing-category"]],
  ]));

describe("the number", () =>
  findingsTable([
    [FILES, { one: "Eine Datei", other: "%d Dateien" }, []],
    [{ one: "A file", other: "%d files" }, { one: "%d Datei", other: "%d Dateien" }, []],
    [{ one: "{n} file", other: "{n} files" }, { one: "Eine Datei", other: "{n} Dateien" }, []],
    [{ one: "File", other: "Files" }, { one: "а", few: "б", many: "в", other: "г" }, [], into("ru")],
    [FILES, { zero: "ا", one: "ب", two: "ت", few: "%d", many: "%d", other: "%d" }, [], into("ar")],
    [FILES, { one: "Um", many: "%d", other: "%d" }, [], into("pt-rPT")],
    [FILES, { one: "Um", many: "%d", other: "%d" }, ["warning plural-number-dropped"], into("pt-rBR")],
    [FILES, { ...RUSSIAN, one: "Один" }, ["error plural-number-dropped"], into("ru")],
    [
      SPELLED,
      { one: "%2$s", few: "%1$d %2$s", many: "%1$d %2$s", other: "%1$d %2$s" },
      ["error plural-number-dropped"],
      into("ru"),
    ],
    [FILES, { one: "%d Datei", other: "Dateien" }, ["error placeholder-mismatch"]],
    [FILES, { ...RUSSIAN, other: "г" }, ["warning placeholder-mismatch"], into("ru")],
    [FILES, { one: "一", other: "%d個" }, ["info plural-unused-category"], into("ja")],
  ]));

describe("the other arguments", () =>
  findingsTable([
    [SPELLED, { one: "Eine in %2$s", other: "%2$s: %1$d" }, []],
    [SPELLED, { one: "Eine", other: "%1$d in %2$s" }, ["error placeholder-mismatch"]],
    [SPELLED, { one: "Eine in %s", other: "%1$d in %2$s" }, ["error argument-order"]],
    [
      { one: "%1$d in %2$s", other: "%1$d in %2$s" },
      { one: "%1$d", other: "%1$d in %2$s" },
      ["error placeholder-mismatch"],
    ],
    [{ one: "Delete %2$s?", other: "Delete %1$d files?" }, { one: "%2$s löschen?", other: "%1$d löschen?" }, []],
    [
      { one: "Delete %2$s?", other: "Delete %1$d files?" },
      { one: "Löschen?", other: "%1$d löschen?" },
      ["error placeholder-mismatch"],
    ],
    [{ one: "%s view", other: "%s views" }, { one: "%s a", other: "%d b" }, ["error placeholder-mismatch"]],
    [{ one: "A file in %1$s", other: "%1$d files in %2$s" }, SPELLED, ["warning argument-order"]],
  ]));

describe("Lyricist", () =>
  findingsTable(
    [
      [
        FILES,
        { ...RUSSIAN, one: "Один" },
        ["warning plural-unused-category", "warning plural-unused-category"],
        into("ru"),
      ],
    ],
    { config: { runtime: "lyricist" } },
  ));
