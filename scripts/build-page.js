import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { thirdPartyNotices } from "./notices.js";

/** Builds the translator's page into dist, and returns esbuild's metafiles. */
export async function buildPage() {
  const { metafile, outputFiles } = await build({
    entryPoints: { "page-script": "src/page/main.ts", "page-style": "src/page/page.css" },
    outdir: "dist",
    bundle: true,
    platform: "browser",
    target: ["chrome115", "firefox121", "safari16.4"],
    minify: true,
    legalComments: "none",
    logLevel: "warning",
    metafile: true,
    write: false,
  });
  // The page is passed on as one file, so the licences travel inside it.
  const licences = `/*\n${thirdPartyNotices([metafile]).replaceAll("*/", "* /")}*/\n`;
  for (const { path, text } of outputFiles) {
    // After a `<!--`, an HTML parser would take `<script` for a nested script and miss the end of this one.
    writeFileSync(path, path.endsWith(".js") ? (text + licences).replace(/<(?=\/?script)/gi, "\\x3C") : text);
  }
  return [metafile];
}
