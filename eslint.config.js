import { readFileSync } from "node:fs";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

// Each folder of src may import those on the lines above its own, and nothing beside or below it.
const STAGES = [
  ["model"],
  ["text"],
  ["locale"],
  ["parse", "syntax"],
  ["compare"],
  ["config"],
  ["engine", "workspace"],
  ["platforms"],
  ["discover", "report"],
  ["project"],
  ["run"],
  ["baseline"],
  ["suppress"],
  ["fix", "status", "explain"],
  ["page", "git"],
  ["page-export", "init"],
  ["cli", "eslint"],
];

// These also run in the translator's browser.
const NODE_FREE = [
  "model",
  "text",
  "locale",
  "parse",
  "syntax",
  "compare",
  "config",
  "engine",
  "platforms",
  "discover",
  "report",
  "page",
];

const registry = readFileSync(new URL("src/platforms/index.ts", import.meta.url), "utf8");
const namesIn = (pattern) => [...registry.matchAll(pattern)].flatMap(([, names]) => names.match(/[\w-]+/g));
const PLATFORMS = namesIn(/\bid: (".*?")/g);
const RUNTIMES = namesIn(/\bruntimes: \[(.*?)\]/g);

const NODE_IMPORTS = { regex: "^node:", message: "This folder also runs in a browser." };
const PLATFORM_IMPORTS = {
  regex: `/platforms/(${PLATFORMS.join("|")})/`,
  message: "Ask through the platform interface: see docs/architecture.md.",
};

function importRules(stage, ...others) {
  const forbidden = STAGES.slice(STAGES.findIndex((line) => line.includes(stage)))
    .flat()
    .filter((other) => other !== stage);
  // The registry is plain data, which any stage may read.
  const upstream = {
    regex: `^(\\.\\./)+(?!platforms/index\\.js)(${forbidden.join("|")})/`,
    message: "Imports run one way: see docs/architecture.md.",
  };
  const isNodeFree = NODE_FREE.includes(stage);
  return {
    "no-restricted-imports": ["error", { patterns: [upstream, ...others, ...(isNodeFree ? [NODE_IMPORTS] : [])] }],
    "no-restricted-globals": isNodeFree ? ["error", "process", "Buffer"] : "off",
  };
}

const stageRules = STAGES.flat().map((stage) => ({
  files: [`src/${stage}/**`],
  rules: importRules(stage, PLATFORM_IMPORTS),
}));

// A sheet becomes Android resources. No other platform builds on another.
const platformRules = PLATFORMS.map((id) => {
  const others = PLATFORMS.filter((other) => other !== id && !(id === "sheet" && other === "android"));
  const sibling = { regex: `^(\\.\\./)+(${others.join("|")})/`, message: "Share it through src/syntax or src/parse." };
  return { files: [`src/platforms/${id}/**`], rules: importRules("platforms", sibling) };
});

const runtimeName = `Literal[value=/^(${RUNTIMES.join("|")})$/]`;
const NAMES_A_RUNTIME = {
  selector: `:matches(BinaryExpression, SwitchCase, CallExpression[callee.property.name=/^(includes|has)$/], MemberExpression > ArrayExpression) > ${runtimeName}`,
  message: "Only a platform knows its runtimes. Give its profile a field or an outcome instead.",
};

export default defineConfig(
  { ignores: ["dist", "coverage", "fixtures/qt"] },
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
  platformRules,
  {
    files: ["src/**", "rules/**"],
    ignores: [`src/platforms/{${PLATFORMS}}/**`, "rules/{android,code,sheets}/**"],
    rules: { "no-restricted-syntax": ["error", NAMES_A_RUNTIME] },
  },
  {
    files: ["rules/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "^[^.]|/src/(?!rule-(api|kit)\\.js$)",
              message: "Rules use only the API that plugins get, and the rule kit.",
            },
          ],
        },
      ],
    },
  },
);
