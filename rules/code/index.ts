import type { Rule } from "../../src/rule-api.js";

export const CODE_RULES: readonly Rule[] = [];
