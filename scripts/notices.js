import { readdirSync, readFileSync } from "node:fs";

/** The licences of the packages that went into the bundles. */
export function thirdPartyNotices(chunks) {
  const inputs = chunks.flatMap(({ moduleIds }) => moduleIds.map((path) => path.replaceAll("\\", "/")));
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, "utf8").trim() : ""}`;
  });
  return `${notices.join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}
