// V8 compiles a function when it is first called, so the bytecode is saved after runs that call the usual ones.
const { mkdirSync, mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { chunks, loadCommand } = require("../dist/load.cjs");

const RES = "app/src/main/res";
const command = loadCommand();

const entries = (extra) => `<?xml version="1.0" encoding="utf-8"?>
<resources xmlns:tools="http://schemas.android.com/tools" xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">
  <!-- A note. -->
  <string name="plain">It\\'s "so"\\n</string>
  <string name="html" tools:ignore="Typos"><![CDATA[<a href=\\"https://example.com\\"><b>%1$s</b></a>]]> &amp; %2$d%%</string>
  <string name="spans"><b>{name}</b> <xliff:g id="count">{count}</xliff:g></string>
  <string name="link">See &lt;a href=\\"#\\"&gt;{{this}}&lt;/a&gt;&#160;%s</string>
  <string name="date_format">%s</string>
  <plurals name="files"><item quantity="one">A file</item><item quantity="other">%d files</item></plurals>
  <string-array name="sizes"><item>Small</item><item>@string/plain</item></string-array>
  ${extra}
</resources>`;

async function warmUp(project) {
  const files = {
    "values/strings.xml": entries(
      '<string name="hello">Hello %1$s</string><string name="later">Later</string><plurals name="days"><item quantity="other">%d days</item></plurals>',
    ),
    "values/colors.xml": '<resources><color name="ink">#000</color></resources>',
    "values-de/strings.xml": entries('<string name="hello">Hallo %1$</string>'),
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(join(project, RES, path, ".."), { recursive: true });
    writeFileSync(join(project, RES, path), text);
  }
  writeFileSync(join(project, "stringproof.config.json"), "{}");
  process.chdir(project);
  await command.main([]);
  await command.main([`${RES}/values-de/strings.xml`, "--format", "json"]);
  process.chdir(__dirname);
  for (const [path, { script }] of chunks) writeFileSync(`${path}.bytecode`, script.createCachedData());
  process.exitCode = 0;
}

const project = mkdtempSync(join(tmpdir(), "stringproof-warm-up-"));
warmUp(project).finally(() => rmSync(project, { recursive: true, force: true }));
