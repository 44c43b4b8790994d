import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

// Each stage may import those on the lines above its own, and nothing beside or below it.
const STAGES = [
  ["model"],
  ["text"],
  ["locale"],
  ["read", "syntax"],
  ["compare"],
  ["config"],
  ["engine"],
  ["discover", "fix", "code"],
  ["report"],
  ["page"],
  ["project"],
  ["gate"],
  ["cli", "eslint"],
];

// Everything else also runs in the translator's browser.
const MAY_USE_NODE = ["project", "gate", "cli", "eslint"];

const NODE_IMPORTS = { regex: "^node:", message: "This stage also runs in a browser." };

const stageRules = STAGES.flatMap((line, index) =>
  line.map((stage) => {
    const forbidden = STAGES.slice(index)
      .flat()
      .filter((other) => other !== stage);
    const upstream = {
      regex: `^(\\.\\./)+(${forbidden.join("|")})/`,
      message: "Imports run one way: see docs/architecture.md.",
    };
    const pure = !MAY_USE_NODE.includes(stage);
    return {
      files: [`src/${stage}/**`],
      rules: {
        "no-restricted-imports": ["error", { patterns: pure ? [upstream, NODE_IMPORTS] : [upstream] }],
        "no-restricted-globals": pure ? ["error", "process", "Buffer"] : "off",
      },
    };
  }),
);

export default defineConfig(
  { ignores: ["dist"] },
  js.configs.recommended,
  // Finding control characters and lone combining marks is this project's business.
  { rules: { "no-control-regex": "off", "no-misleading-character-class": ["error", { allowEscape: true }] } },
  { files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
  { files: ["test/browser/**"], languageOptions: { globals: globals.browser } },
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.recommended],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  stageRules,
  {
    files: ["rules/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^[^.]|/src/(?!rule-api\\.js$)", message: "Rules use only the API that plugins get." }] },
      ],
    },
  },
);
