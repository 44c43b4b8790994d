import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { bundleForNode } from "./bundle.js";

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

// CommonJS, because Node's ES module loader costs a hook a noticeable part of its time.
const COMMON_JS = { format: "cjs", outdir: "dist", outExtension: { ".js": ".cjs" }, mainFields: ["module", "main"] };

const keepImportsOutside = {
  name: "keep-imports-outside",
  setup: (build) =>
    build.onResolve({ filter: /\/import-module\.js$/ }, () => ({ path: "./import-module.cjs", external: true })),
};

// Commander loads child_process, and with it all of Node's networking, for a kind of subcommand that we do not have.
const deferChildProcess = {
  name: "defer-child-process",
  setup(build) {
    build.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes("commander") ? { path: "deferred", namespace: "deferred" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "deferred" }, () => ({
      contents: 'exports.spawn = (...args) => require("node:child_process").spawn(...args);',
    }));
  },
};

/** Builds the command line into dist, and returns esbuild's metafile. src/cli/start/load.ts loads it. */
export async function buildCommand() {
  const starters = ["stringproof", "worker", "load"].map((name) => `src/cli/start/${name}.ts`);
  await bundleForNode({
    ...COMMON_JS,
    entryPoints: [...starters, "src/project/import-module.ts"],
    entryNames: "[name]",
  });
  const { metafile } = await bundleForNode(
    {
      ...COMMON_JS,
      entryPoints: { command: "src/cli/main.ts" },
      plugins: [keepImportsOutside, deferChildProcess],
      supported: { "dynamic-import": false },
      minify: true,
      lineLimit: 200,
      legalComments: "none",
      define: { "import.meta.url": "moduleUrl" },
      banner: {
        js: '(function (module, require, filename) { "use strict"; const moduleUrl = require("node:url").pathToFileURL(filename).href;',
      },
      footer: { js: "})" },
    },
    START_UP_PACKAGES,
  );
  // As pure ASCII it loads without decoding. esbuild leaves other characters only in regular expressions.
  const escaped = readFileSync("dist/command.cjs", "utf8").replace(
    /[^\0-\x7f]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  writeFileSync("dist/command.cjs", escaped);
  chmodSync("dist/stringproof.cjs", 0o755);
  execFileSync(process.execPath, ["scripts/warm-up.cjs"], { stdio: ["ignore", "ignore", "inherit"] });
  return metafile;
}
