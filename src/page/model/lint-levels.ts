import { withLevels } from "../../engine/finding.js";
import type { Finding } from "../../model/finding.js";
import type { Translation } from "./translation.js";

/** Gives findings the levels of the project's lint.xml, where its config sets none. */
export function withLintLevels(findings: readonly Finding[], translation: Translation): Finding[] {
  const { lintLevels, checker, contents, tag } = translation;
  const settings = checker.config.at(contents.file.path, tag);
  return findings.flatMap((finding) => {
    const said = lintLevels.find(({ rule }) => rule === finding.rule);
    const rule = said && checker.rules.find(({ id }) => id === said.rule);
    if (!said || !rule) return [finding];
    // A strict level does not reach the cases that a rule knows to be harmless.
    const isHarmless = finding.severity === "info" && rule.severity !== "info";
    const levelFor = (key: string | null): typeof said.level => {
      if (settings(key ?? undefined).rule(rule).level !== undefined) return undefined;
      const isIgnored = said.ignoredFiles.includes(contents.file.path) || said.ignoredKeys.includes(key ?? "");
      return isIgnored || said.level === "off" ? "off" : isHarmless ? undefined : said.level;
    };
    return withLevels(finding, levelFor);
  });
}
