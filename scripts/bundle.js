import { readFileSync } from "node:fs";
import { build } from "rolldown";

/** Bundles for Node, and gives the chunks. Packages stay outside, apart from those that `inline` names. */
export async function bundleForNode(options, inline = []) {
  const { dependencies, peerDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const outside = Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => !inline.includes(name));
  const { output } = await build({
    platform: "node",
    transform: { target: "node20" },
    external: (id) => outside.some((name) => id === name || id.startsWith(`${name}/`)),
    ...options,
  });
  return output;
}

/** Imports what some modules of the source export, for a script that needs it. */
export async function importSource(...paths) {
  const dir = `node_modules/.cache/stringproof/${process.pid}`;
  const chunks = await bundleForNode({
    input: Object.fromEntries(paths.entries()),
    output: { dir, entryFileNames: "[name].mjs", chunkFileNames: "[name].mjs" },
  });
  const entries = chunks.filter(({ isEntry }) => isEntry);
  return Object.assign({}, ...(await Promise.all(entries.map(({ fileName }) => import(`../${dir}/${fileName}`)))));
}
