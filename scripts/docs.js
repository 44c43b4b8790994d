import { writeFileSync } from "node:fs";
import { importSource } from "./bundle.js";

const { ruleReference, BUILT_IN_RULES } = await importSource("src/report/rule-reference.ts", "rules/index.ts");
writeFileSync("docs/rules.md", ruleReference(BUILT_IN_RULES));
