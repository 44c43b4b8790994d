import { Option, type Command } from "commander";
import { openProject } from "../project/project.js";
import { writeOutput } from "./io.js";
import { projectOptions, withConfigOption, type SharedFlags } from "./shared-options.js";

async function listRules(flags: SharedFlags & { format: "text" | "json" }): Promise<void> {
  const project = openProject(projectOptions(flags));
  const { rules, config } = await project.checkerAt(project.cwd);
  const rows = rules.map((rule) => {
    const { enabled, level = rule.severity } = config.base.rule(rule);
    return { id: rule.id, level: enabled ? level : "off", fixable: rule.fixable === true, summary: rule.summary };
  });
  if (flags.format === "json") return writeOutput(`${JSON.stringify(rows, undefined, 2)}\n`);
  const width = Math.max(...rows.map(({ id }) => id.length));
  return writeOutput(
    rows
      .map(
        ({ id, level, fixable, summary }) =>
          `${id.padEnd(width)}  ${level.padEnd(7)}  ${fixable ? "fix" : "   "}  ${summary}\n`,
      )
      .join(""),
  );
}

export function addRulesCommand(program: Command): void {
  withConfigOption(program.command("rules"))
    .description("list the rules, with their levels under the current config")
    .addOption(new Option("-f, --format <name>", "the list's format").choices(["text", "json"]).default("text"))
    .action(listRules);
}
