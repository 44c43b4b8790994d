import { readerRule } from "../shared/faults.js";
import { sheetExample } from "./example.js";

export const formulaError = readerRule({
  id: "formula-error",
  summary: "A sheet's cell that holds a formula's error, or a formula without a result.",
  details: "A formula that was saved with its result is read as that result.",
  severity: "error",
  example: sheetExample(["name,default,de", "add,+ Add,#NAME?"], ["name,default,de", "add,+ Add,+ Hinzufügen"]),
});
