import type { Command } from "commander";
import { assertKnownRules, openProject } from "../project/project.js";
import { writeOutput } from "./io.js";
import { projectOptions, withConfigOption, type SharedFlags } from "./shared-options.js";

async function explain(name: string, flags: SharedFlags): Promise<void> {
  const project = openProject(projectOptions(flags));
  const { rules } = await project.checkerAt(project.cwd);
  assertKnownRules([name], rules);
  const { describeRule } = await import("../report/rule-reference.js");
  await writeOutput(`${describeRule(rules.find(({ id }) => id === name)!)}\n`);
}

export function addExplainCommand(program: Command): void {
  withConfigOption(program.command("explain"))
    .description("explain a rule")
    .argument("<rule>", "a rule's id")
    .action(explain);
}
