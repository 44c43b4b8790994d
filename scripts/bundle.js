import { readFileSync } from "node:fs";
import { build } from "esbuild";

/** Bundles for Node. Packages stay outside, apart from those that `inline` names. */
export function bundleForNode(options, inline = []) {
  const { dependencies, peerDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const external = Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => !inline.includes(name));
  return build({
    bundle: true,
    platform: "node",
    target: "node20",
    format: "esm",
    logLevel: "warning",
    metafile: true,
    external,
    ...options,
  });
}

/** Imports a module of the source, for a script that needs what it exports. */
export async function importSource(contents) {
  const outfile = `node_modules/.cache/stringproof/${process.pid}.mjs`;
  await bundleForNode({ stdin: { contents, resolveDir: ".", loader: "ts" }, outfile });
  return import(`../${outfile}`);
}
