// eslint-disable-next-line no-restricted-imports -- only src/index.ts imports this file, and it stands above every stage.
export { lint, type LintOptions } from "../gate/lint.js";
