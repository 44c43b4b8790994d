import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { buildPage } from "./build-page.js";
import { bundleForNode, importSource } from "./bundle.js";
import { thirdPartyNotices } from "./notices.js";

// Every run needs these, and one file loads much faster than their many. The rest load when a run asks for them.
const START_UP_PACKAGES = [
  "@formatjs/icu-messageformat-parser",
  "chalk",
  "commander",
  "fast-xml-parser",
  "fastest-levenshtein",
  "get-east-asian-width",
  "ignore",
  "make-plural",
  "picomatch",
];

/** CommonJS, because Node's ES module loader costs a hook a noticeable part of its time. */
async function buildCommand() {
  const { metafile } = await bundleForNode(
    {
      entryPoints: { stringproof: "src/cli/main.ts", worker: "src/project/worker.ts" },
      outdir: "dist",
      outExtension: { ".js": ".cjs" },
      format: "cjs",
      mainFields: ["module", "main"],
      banner: {
        js: '#!/usr/bin/env node\n"use strict";\nconst moduleUrl = require("node:url").pathToFileURL(__filename).href;',
      },
      define: { "import.meta.url": "moduleUrl" },
    },
    START_UP_PACKAGES,
  );
  chmodSync("dist/stringproof.cjs", 0o755);
  return metafile;
}

async function buildSchema() {
  const { configSchema, BUILT_IN_RULES } = await importSource(
    'export * from "./src/config/schema.ts"; export * from "./rules/index.ts";',
  );
  const header = { $schema: "http://json-schema.org/draft-07/schema#", title: "stringproof.config.json" };
  writeFileSync(
    "dist/schema.json",
    `${JSON.stringify({ ...header, ...configSchema(BUILT_IN_RULES, true) }, undefined, 2)}\n`,
  );
}

rmSync("dist", { recursive: true, force: true });
const entryPoints = Object.fromEntries(
  Object.entries({ index: "src/index.ts", eslint: "src/eslint/plugin.ts" }).filter(([, path]) => existsSync(path)),
);
await bundleForNode({ entryPoints, outdir: "dist", splitting: true });
const metafiles = [await buildCommand(), ...(await buildPage())];
await buildSchema();
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", thirdPartyNotices(metafiles));
if (!process.argv.includes("--no-types")) {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--emitDeclarationOnly", "--noCheck"], {
    stdio: "inherit",
  });
}
