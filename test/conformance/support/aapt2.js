import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { tempProject } from "../../support/cli.js";
import { Fields } from "./protobuf.js";

const KINDS = { string: "string", plurals: "plural", array: "array" };
const QUANTITIES = ["zero", "one", "two", "few", "many", "other"];
const TABLE_START = 24;
const BATCH = 100;

/** Runs many commands in few processes. aapt2 aborts on some faults, which counts as a refusal. */
function runAll(cwd, commands) {
  const outcomes = [];
  while (outcomes.length < commands.length) {
    const batch = commands.slice(outcomes.length, outcomes.length + BATCH);
    const input = batch.map((words) => `${words.join("\n")}\n\n`).join("");
    const { stderr, signal, error } = spawnSync("aapt2", ["daemon"], { cwd, input, encoding: "utf8" });
    if (error && error.code !== "EPIPE") throw new Error(`Cannot run aapt2 (${error.code}). Install aapt.`);
    const logs = stderr.split(/^Done\n/m);
    for (const log of logs.slice(0, -1)) outcomes.push({ accepted: !/^Error\n$/m.test(log), log });
    if (signal) outcomes.push({ accepted: false, log: logs.at(-1) });
    else if (logs.length <= batch.length) throw new Error(`aapt2 stopped early: ${logs.at(-1)}`);
  }
  return outcomes;
}

// The field numbers are those of aapt2's Resources.proto.
function readItem(item) {
  if (item.one(1)) return { reference: true };
  const string = item.one(2) ?? item.one(3) ?? item.one(4);
  if (!string) return { typed: true };
  // A span's last character is inclusive, and wraps around for an empty span at the start.
  const spans = string.all(2).map((span) => [span.text(1), span.number(2), (span.number(3) + 1) % 2 ** 32]);
  return { text: string.text(1), spans };
}

function readForms(value) {
  if (value.one(4)) return [readItem(value.one(4))];
  const [array, plural] = [value.one(5).one(4), value.one(5).one(5)];
  if (array) return array.all(1).map((element) => readItem(element.one(3)));
  return plural.all(1).map((entry) => ({ quantity: QUANTITIES[entry.number(3)], ...readItem(entry.one(4)) }));
}

function readTable(path) {
  const bytes = readFileSync(path);
  const table = new Fields(bytes.subarray(TABLE_START, TABLE_START + bytes.readUInt32LE(TABLE_START - 8)));
  const types = table.all(2).flatMap((pack) => pack.all(3));
  return types
    .filter((type) => Object.hasOwn(KINDS, type.text(2)))
    .flatMap((type) =>
      type.all(3).flatMap((entry) =>
        entry.all(6).map((variant) => ({
          kind: KINDS[type.text(2)],
          key: entry.text(2),
          locale: variant.one(1)?.text(3) ?? "",
          forms: readForms(variant.one(2)),
        })),
      ),
    );
}

/** Compiles and links each `{ folder, contents }` by itself, as Gradle would. Gives `{ accepted, stage, log, messages }`. */
export function askAapt2(files) {
  const sources = files.map(({ folder }, index) => `res/${folder}/f${index}.xml`);
  const compiled = files.map(({ folder }, index) => `${folder.replace(/^values-$/, "values")}_f${index}.arsc.flat`);
  const cwd = tempProject({
    "AndroidManifest.xml": '<manifest package="a.b"/>',
    ...Object.fromEntries(files.map(({ contents }, index) => [sources[index], contents])),
  });
  const answers = runAll(
    cwd,
    sources.map((source) => ["compile", "--legacy", "-o", ".", source]),
  ).map((outcome) => ({ ...outcome, stage: "compile" }));
  const passed = [...answers.keys()].filter((index) => answers[index].accepted);
  const link = ["link", "--manifest", "AndroidManifest.xml", "--java", "java", "-o", "app.apk"];
  runAll(
    cwd,
    passed.map((index) => [...link, compiled[index]]),
  ).forEach((outcome, position) => {
    const index = passed[position];
    answers[index] = { ...outcome, stage: "link", messages: readTable(join(cwd, compiled[index])) };
  });
  return answers;
}
