import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, writeFileSync } from "node:fs";
import { bundleForNode } from "./bundle.js";

// Most runs need these, and one file loads much faster than their many. The rest load when a run asks for them.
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

const onFirstCall = (name) => ({ name, code: `export default (...args) => require("${name}")(...args);` });
const onFirstUse = (name, ...members) => ({
  name,
  code: `module.exports = { ${members.map((member) => `get ${member}() { return require("${name}").${member}; }`)} };`,
});

/** What stands in for the imports that few runs use, and that would cost every run a part of its start-up. */
const STAND_INS = [
  // This one and chalk's look at the terminal would each load all of Node's networking.
  { importer: /commander/, ...onFirstUse("node:child_process", "spawn") },
  // Chalk is always told the level.
  { importer: /chalk/, name: "#supports-color", code: "export default { stdout: false, stderr: false };" },
  { importer: /\.ts$/, ...onFirstUse("@formatjs/icu-messageformat-parser", "parse", "TYPE") },
  { importer: /\.ts$/, ...onFirstCall("picomatch/posix.js") },
  { importer: /\.ts$/, ...onFirstCall("ignore") },
];

const standIns = {
  name: "stand-ins",
  resolveId(name, importer = "") {
    if (name.endsWith("/import-module.js")) return { id: "../import-module.cjs", external: true };
    const index = STAND_INS.findIndex((one) => one.name === name && one.importer.test(importer));
    return index < 0 ? null : `\0stand-in:${index}`;
  },
  load: (id) => STAND_INS[/^\0stand-in:(\d+)$/.exec(id)?.[1]]?.code,
};

/** As pure ASCII a chunk loads without decoding. */
const asAscii = (code) =>
  code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

// CommonJS, because Node's ES module loader costs a hook a noticeable part of its time.
async function buildStarters() {
  const paths = ["cli/start/stringproof", "cli/start/worker", "cli/start/load", "project/import-module"];
  for (const path of paths) {
    await bundleForNode({
      input: `src/${path}.ts`,
      output: { dir: "dist", format: "cjs", entryFileNames: "[name].cjs" },
    });
  }
  chmodSync("dist/stringproof.cjs", 0o755);
}

/** Builds the command line into dist, and returns its chunks. src/cli/start/load.ts loads them. */
export async function buildCommand() {
  await buildStarters();
  const chunks = await bundleForNode(
    {
      input: "src/cli/main.ts",
      plugins: [standIns],
      resolve: { mainFields: ["module", "main"] },
      preserveEntrySignatures: "allow-extension",
      write: false,
      output: {
        format: "cjs",
        entryFileNames: "[name].cjs",
        chunkFileNames: "[name].cjs",
        dynamicImportInCjs: false,
        minify: true,
        comments: false,
      },
    },
    START_UP_PACKAGES,
  );
  mkdirSync("dist/command", { recursive: true });
  for (const { fileName, code } of chunks) {
    writeFileSync(
      `dist/command/${fileName}`,
      `(function (exports, require, __filename) { "use strict";\n${asAscii(code)}\n})`,
    );
  }
  execFileSync(process.execPath, ["scripts/warm-up.cjs"], { stdio: ["ignore", "ignore", "inherit"] });
  return chunks;
}
