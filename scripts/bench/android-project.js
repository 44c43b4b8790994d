// Android projects for the benchmark: one of its own making, and copies of any project at ten times the size.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { words } from "./words.js";

const KEYS = 2400;
const LANGUAGES =
  "de fr es it nl pl ru uk ar fa ja ko zh hi th tr sv da fi cs el hu ro bg sr hr sk sl lt lv et vi".split(" ");
const REGIONS = ["", "-rAA", "-rQM", "-rQN", "-rQO"];

function entry(index, language) {
  const [name, text] = [`screen_${index % 40}_message_number_${index}`, words(index, language)];
  if (index % 25 === 0)
    return `<plurals name="${name}">\n    <item quantity="one">%d ${text}</item>\n    <item quantity="other">%d ${text}</item>\n  </plurals>`;
  const extra =
    index % 9 === 0 ? " %1$s" : index % 31 === 0 ? " &lt;b&gt;x&lt;/b&gt;" : index % 11 === 0 ? "\\'s\\n" : "";
  return `<string name="${name}">${text}${extra}</string>`;
}

function writeStrings(folder, language, share) {
  const entries = Array.from({ length: Math.round(KEYS * share) }, (_, index) => `  ${entry(index, language)}\n`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, "strings.xml"),
    `<?xml version="1.0" encoding="utf-8"?>\n<resources>\n${entries.join("")}</resources>\n`,
  );
}

/** About as large as the Wikipedia app's resources: 160 locale folders, some full and some barely begun. */
export function generateResources(res) {
  writeStrings(join(res, "values"), "en", 1);
  for (const [at, language] of LANGUAGES.entries()) {
    for (const region of REGIONS)
      writeStrings(join(res, `values-${language}${region}`), language, at % 4 === 0 ? 1 : 0.1 + (at % 5) / 10);
  }
}

/** Shows what a run costs before it has anything to read. */
export function generateOneString(res) {
  for (const [folder, language] of [
    ["values", "en"],
    ["values-de", "de"],
  ])
    writeStrings(join(res, folder), language, 1 / KEYS);
}

export function copyAsTenModules(res, target) {
  for (let module = 0; module < 10; module++) cpSync(res, join(target, `module${module}/res`), { recursive: true });
}

export function copyWithTenTimesTheKeys(res, target) {
  for (const folder of readdirSync(res).filter((name) => name.startsWith("values"))) {
    mkdirSync(join(target, "res", folder), { recursive: true });
    for (const name of readdirSync(join(res, folder))) {
      const tenfold = readFileSync(join(res, folder, name), "utf8").replace(
        /(?<=<resources[^>]*>)[^]*(?=<\/resources>)/,
        (entries) =>
          Array.from({ length: 10 }, (_, copy) =>
            entries.replace(
              /(<(?:string|plurals|string-array) name=")/g,
              `$1${"abcdefghi"[copy - 1]?.concat("_") ?? ""}`,
            ),
          ).join(""),
      );
      writeFileSync(join(target, "res", folder, name), tenfold);
    }
  }
}
