import type { Rule } from "../../src/rule-api.js";

export const SHEET_RULES: readonly Rule[] = [];
