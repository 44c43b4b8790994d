import { Option, type Command } from "commander";
import { repositoryRoot } from "../discover/gitignore.js";
import { toReport } from "../engine/finding.js";
import { absolutePath } from "../project/disk.js";
import { VERSION } from "../project/installation.js";
import { openProject } from "../project/project.js";
import { run } from "../project/run.js";
import { FORMATS, type FormatName } from "../report/formats.js";
import { once } from "../text/memo.js";
import { relativeTo } from "../text/paths.js";
import { countOf } from "../text/wording.js";
import { notify, wantsColor, writeOutput } from "./io.js";
import { showProgress } from "./progress.js";
import {
  collectList,
  collectRules,
  parseCount,
  projectOptions,
  withColorOptions,
  withConfigOption,
  type SharedFlags,
} from "./shared-options.js";

interface CheckFlags extends SharedFlags {
  readonly format: FormatName;
  readonly output?: string;
  readonly quiet?: boolean;
  readonly all?: boolean;
  readonly info?: boolean;
  readonly maxWarnings?: number;
  readonly source?: string;
  readonly code: boolean;
  readonly threads?: number;
}

async function check(paths: string[], flags: CheckFlags): Promise<void> {
  const project = openProject(projectOptions(flags));
  const { cwd, workspace } = project;
  const progress = showProgress();
  const { source, code, threads, maxWarnings = Infinity } = flags;
  const result = await run(project, {
    paths,
    source,
    code,
    threads,
    coverage: flags.format === "html",
    onProgress: progress.update,
  }).finally(progress.clear);
  const whole = toReport(result.findings, result.files.length);
  const report = flags.quiet
    ? toReport(
        whole.findings.filter(({ severity }) => severity === "error"),
        result.files.length,
      )
    : whole;
  const root = once(() => repositoryRoot(workspace, cwd) ?? cwd);
  const format = await FORMATS[flags.format]();
  const text = format(report, {
    rules: result.rules,
    version: VERSION,
    fromRepositoryRoot: (file) => relativeTo(root(), absolutePath(cwd, file)),
    color: wantsColor(flags.color, flags.output !== undefined),
    all: flags.all === true,
    info: flags.info === true,
    coverage: result.coverage,
  });
  await writeOutput(text, flags.output);
  const { errors, warnings } = whole.summary;
  if (warnings > maxWarnings)
    notify(`stringproof: ${countOf(warnings, "warning")}, and --max-warnings allows ${maxWarnings}.`);
  process.exitCode = errors > 0 || warnings > maxWarnings ? 1 : 0;
}

export function addCheckCommand(program: Command): void {
  withColorOptions(withConfigOption(program))
    .argument("[paths...]", "projects, resource folders, files or globs (default: .)")
    .addOption(new Option("-f, --format <name>", "the report's format").choices(Object.keys(FORMATS)).default("text"))
    .option("-o, --output <file>", "write the report to a file")
    .option("-q, --quiet", "report errors only")
    .option("--all", "show every finding in full, however many there are")
    .option("--info", "show infos too")
    .option("--max-warnings <count>", "fail on more warnings than this", parseCount)
    .option("-l, --locale <tag>", "report only on these locales", collectList)
    .option("-r, --rule <id[:level]>", "run only this rule or, with a level, set its level", collectRules)
    .option("--source <file>", "the source of a lone translation file; needs --locale")
    .option("--no-code", "read no Kotlin or Java")
    .option("--threads <count>", "how many threads to use (default: by the project's size)", parseCount)
    .action(check);
}
