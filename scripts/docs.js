import { writeFileSync } from "node:fs";
import { importSource } from "./bundle.js";

const { ruleReference, BUILT_IN_RULES } = await importSource(
  'export * from "./src/report/rule-reference.ts"; export * from "./rules/index.ts";',
);
writeFileSync("docs/rules.md", ruleReference(BUILT_IN_RULES));
