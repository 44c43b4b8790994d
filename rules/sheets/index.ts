import type { Rule } from "../../src/rule-api.js";
import { convertedCell } from "./converted-cell.js";
import { emptyCell } from "./empty-cell.js";
import { formulaError } from "./formula-error.js";
import { invalidHeader } from "./invalid-header.js";
import { invalidSheet } from "./invalid-sheet.js";

export const SHEET_RULES: readonly Rule[] = [invalidSheet, invalidHeader, emptyCell, formulaError, convertedCell];
