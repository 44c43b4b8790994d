import type { Schema } from "../model/rule.js";

export interface SheetSettings {
  /** Globs, from the config's folder. */
  readonly files?: readonly string[];
}

export const SHEETS_SCHEMA: Schema = {
  type: "object",
  description: "Spreadsheets to check, and how to read them.",
  additionalProperties: false,
  properties: {
    files: { type: "array", items: { type: "string" }, description: "Sheets to check without being named as a path." },
  },
};
