import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { resources, string } from "../support/check.js";
import { jsonReport, ROOT, stringproof, tempProject } from "../support/cli.js";

const FIXTURE = `${ROOT}/fixtures/plugin`;
const APP = {
  "res/values/strings.xml": resources(string("Hi %s")),
  "res/values-de/strings.xml": resources(string("Hallo")),
  "res/values-fr/strings.xml": resources(string("Salut")),
};
const rule = (id, body) => `{ id: "${id}", summary: "Test.", severity: "warning", ${body} }`;
const withPlugin = (name, files) =>
  tempProject({ ...APP, ...files, "stringproof.config.json": JSON.stringify({ plugins: [name] }) });

it("runs the plugin that the docs show, with its options and level", () => {
  expect(readFileSync(`${ROOT}/docs/plugins.md`, "utf8").replace(/\s+/g, " ")).toContain(
    readFileSync(`${FIXTURE}/max-length.js`, "utf8").replace(/\s+/g, " "),
  );
  for (const threads of ["1", "2"]) {
    expect(jsonReport(FIXTURE, ["--threads", threads]).findings).toMatchObject([
      { rule: "acme/max-length", severity: "error", key: "button_save", column: 52, endColumn: 62 },
    ]);
  }
  expect(stringproof(FIXTURE, ["rules"]).stdout).toContain("acme/max-length");
});

it.each([
  ['text() { throw new Error("boom"); }', "boom"],
  ["async text() {}", "must not be async"],
  ["text(pair, context) { context.report({}); }", "needs a `problem`"],
])("reports a rule that fails once, by name, and finishes: %s", (body, reason) => {
  const { findings } = jsonReport(withPlugin("./bad.mjs", { "bad.mjs": `export default ${rule("acme/bad", body)};` }));
  expect(findings.filter((finding) => finding.rule === "acme/bad")).toMatchObject([
    { severity: "error", message: expect.stringContaining(reason) },
  ]);
  expect(findings.filter((finding) => finding.rule === "placeholder-mismatch")).toHaveLength(2);
});

it("loads a package that exports only for import", () => {
  const folder = withPlugin("house-rules", {
    "node_modules/house-rules/package.json": '{"type":"module","exports":{".":{"import":"./main.js"}}}',
    "node_modules/house-rules/main.js": `export default { rules: [${rule("house/all", 'catalog(_, context) { context.report({ problem: "Seen." }); }')}] };`,
  });
  expect(jsonReport(folder, ["--rule", "house/all"]).summary).toMatchObject({ errors: 0, warnings: 3 });
});

it.each([
  [undefined, "no such file or package"],
  ["export default [{", "Unexpected end"],
  ["export default 1;", "needs an `id`"],
  [`export default ${rule("missing-key", "")};`, "is taken"],
])("cannot run with the plugin %j", (code, message) => {
  const { status, stderr } = stringproof(withPlugin("./p.mjs", code ? { "p.mjs": code } : {}));
  expect([status, stderr.split("\n").length]).toEqual([2, 2]);
  expect(stderr).toContain("./p.mjs");
  expect(stderr).toContain(message);
});
