import { chmodSync } from "node:fs";
import { resolve } from "node:path";
import { bundleForNode } from "./bundle.js";

// One bundled chunk loads much faster than a package's many files. The other packages serve few runs.
const BUNDLED_PACKAGES = [
  "@formatjs/icu-messageformat-parser",
  "@intlify/message-compiler",
  "chalk",
  "commander",
  "fast-xml-parser",
  "fastest-levenshtein",
  "get-east-asian-width",
  "ignore",
  "jsonc-parser",
  "make-plural",
  "picomatch",
  "yaml",
];

/** Builds the command line into dist, and returns its chunks. Each lazy import in the source starts a chunk. */
export async function buildCommand() {
  const chunks = await bundleForNode(
    {
      input: { stringproof: "src/cli/start/stringproof.ts", worker: "src/cli/start/worker.ts" },
      // The build of yaml for ES modules loads faster than its usual one, which also reads `process.env` for each token.
      resolve: { mainFields: ["module", "main"], alias: { yaml: resolve("node_modules/yaml/browser/index.js") } },
      output: {
        dir: "dist",
        // Node's ES module loader costs a hook a noticeable part of its time.
        format: "cjs",
        strict: true,
        entryFileNames: "[name].cjs",
        chunkFileNames: "command/[name].cjs",
        minify: true,
        comments: false,
      },
    },
    BUNDLED_PACKAGES,
  );
  chmodSync("dist/stringproof.cjs", 0o755);
  return chunks;
}
