import type { Finding } from "../model/finding.js";
import { showControls } from "../text/characters.js";
import { countOf } from "../text/wording.js";
import type { Formatter, ReportContext } from "./context.js";
import { gravestFirst } from "./gravity.js";
import { paragraphOf } from "./sentence.js";

const COMMANDS = { error: "error", warning: "warning", info: "notice" } as const;

const escapeMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

function annotationOf(finding: Finding, context: ReportContext): string {
  const { rule, severity, file, line, column, endLine, endColumn, source } = finding;
  const properties = {
    file: context.fromRepositoryRoot(file),
    line,
    endLine,
    // GitHub takes columns only within one line.
    ...(line === endLine && { col: column, endColumn }),
    title: `stringproof ${rule}`,
  };
  const written = Object.entries(properties).map(([name, value]) => `${name}=${escapeProperty(String(value))}`);
  const message = paragraphOf(finding) + (source ? `\nSource: ${showControls(source.text)}` : "");
  return `::${COMMANDS[severity]} ${written.join(",")}::${escapeMessage(message)}`;
}

/** Workflow commands, gravest first: GitHub shows only a step's first ten annotations of each level. */
export const formatGithub: Formatter = ({ findings, summary: { errors, warnings, files } }, context) => {
  const totals = `${countOf(errors, "error")} and ${countOf(warnings, "warning")} in ${countOf(files, "file")}.`;
  return `${[...gravestFirst(findings).map((finding) => annotationOf(finding, context)), totals].join("\n")}\n`;
};
