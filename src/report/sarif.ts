import type { Finding, FindingFix, Location, Region } from "../model/finding.js";
import type { Rule } from "../model/rule.js";
import { showControls } from "../text/characters.js";
import type { Formatter, ReportContext } from "./context.js";
import { fingerprinter } from "./fingerprint.js";
import { paragraphOf } from "./sentence.js";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
const LEVELS = { error: "error", warning: "warning", info: "note" } as const;
const LONGEST_DESCRIPTION = 1000;

/** In a SARIF message `{0}` is an argument and `[text](1)` a link, and translations are full of both. */
function plain(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, "$&$&").replace(/[\\[\]]/g, "\\$&") };
}

function artifactOf(file: string, context: ReportContext): object {
  return {
    uri: context
      .fromRepositoryRoot(file)
      .split("/")
      .map((part) => encodeURIComponent(part).replaceAll("%2B", "+"))
      .join("/"),
  };
}

function regionOf({ line, column, endLine, endColumn }: Region): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function placeOf(location: Location, context: ReportContext): object {
  return { physicalLocation: { artifactLocation: artifactOf(location.file, context), region: regionOf(location) } };
}

function relatedTo({ source, call }: Finding, context: ReportContext): object[] {
  const related = [["Source", source] as const, ["Call", call] as const];
  return related.flatMap(([label, place], index) =>
    place
      ? [{ id: index + 1, ...placeOf(place, context), message: plain(`${label}: ${showControls(place.text)}`) }]
      : [],
  );
}

function describeRule({ id, summary, details, severity, optIn }: Rule): object {
  const full = [summary, details].filter(Boolean).join(" ");
  return {
    id,
    shortDescription: { text: summary },
    fullDescription: { text: full.slice(0, LONGEST_DESCRIPTION) },
    help: { text: `${full}\n\nRun "stringproof explain ${id}" for an example.` },
    defaultConfiguration: { level: LEVELS[severity], enabled: !optIn },
    properties: { tags: ["localization"] },
  };
}

function describeFix(file: string, { description, safe, edits }: FindingFix, context: ReportContext): object {
  const replacements = edits.map((edit) => ({ deletedRegion: regionOf(edit), insertedContent: { text: edit.text } }));
  return {
    description: plain(description),
    artifactChanges: [{ artifactLocation: artifactOf(file, context), replacements }],
    properties: { safe },
  };
}

export const formatSarif: Formatter = ({ findings }, context) => {
  const ruleIndexes = new Map(context.rules.map(({ id }, index) => [id, index]));
  const fingerprint = fingerprinter();
  const describe = (finding: Finding): object => {
    const { rule, severity, fix, key, keys, locale, sheet, cell } = finding;
    return {
      ruleId: rule,
      ruleIndex: ruleIndexes.get(rule),
      level: LEVELS[severity],
      message: plain(paragraphOf(finding)),
      locations: [placeOf(finding, context)],
      relatedLocations: relatedTo(finding, context),
      // GitHub's upload action adds the line hash that it matches alerts by, and warns if we supply another.
      partialFingerprints: { "stringproof/v1": fingerprint(finding) },
      fixes: fix && [describeFix(finding.file, fix, context)],
      properties: { key, keys, locale, sheet, cell },
    };
  };
  const driver = { name: "stringproof", version: context.version, rules: context.rules.map(describeRule) };
  return `${JSON.stringify({ $schema: SCHEMA, version: "2.1.0", runs: [{ tool: { driver }, columnKind: "utf16CodeUnits", results: findings.map(describe) }] })}\n`;
};
