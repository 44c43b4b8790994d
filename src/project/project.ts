import { BUILT_IN_RULES } from "../../rules/index.js";
import type { ConfigFile } from "../config/config.js";
import { localeMatcher } from "../config/globs.js";
import { resolveConfig, type ResolvedConfig } from "../config/resolve.js";
import { didYouMean, didYouMeanRule, validateConfig } from "../config/validate.js";
import type { Checker, Scope } from "../engine/input.js";
import type { Project, ProjectOptions } from "../engine/project.js";
import { normalizeTag } from "../locale/locale.js";
import { StringproofError } from "../model/error.js";
import type { Rule } from "../model/rule.js";
import type { Workspace } from "../model/workspace.js";
import { provideUtf8Decoder } from "../parse/decode.js";
import { RUNTIMES } from "../platforms/index.js";
import { memoize } from "../text/memo.js";
import { quote } from "../text/wording.js";
import { configFinder } from "./config-files.js";
import { absolutePath, diskWorkspace } from "../workspace/disk.js";
import { decodeSoundUtf8 } from "../workspace/utf8.js";

provideUtf8Decoder(decodeSoundUtf8);

export function assertKnownRules(ids: readonly string[], rules: readonly Rule[]): void {
  const known = rules.map(({ id }) => id);
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown !== undefined)
    throw new StringproofError(`There is no rule ${quote(unknown)}.${didYouMeanRule(unknown, rules)}`);
}

/** A checker for a config whose plugins gave `rules`. */
export function buildChecker(
  { config, folder, origin }: ConfigFile,
  rules: readonly Rule[],
  cwd: string,
  options: ProjectOptions = {},
): Checker {
  validateConfig(config, rules, origin);
  const { only = [] } = options;
  // Naming a rule turns it on, with its own severities.
  const chosen = only.length > 0 ? rules.map(({ id }) => [id, only.includes(id) ? {} : "off"] as const) : [];
  return { cwd, rules, config: resolveConfig(config, folder, { ...Object.fromEntries(chosen), ...options.rules }) };
}

async function rulesOf({ config: { plugins = [] }, folder }: ConfigFile): Promise<readonly Rule[]> {
  if (plugins.length === 0) return BUILT_IN_RULES;
  return (await import("./plugins.js")).loadPlugins(plugins, folder, BUILT_IN_RULES);
}

function localeScope(locales: readonly string[] | undefined): Scope["locale"] {
  const bad = locales?.find((tag) => !normalizeTag(tag) && !tag.includes("*"));
  if (bad !== undefined)
    throw new StringproofError(`${quote(bad)} is no language tag. Write one like \`de\` or \`pt-BR\`.`);
  return locales?.length ? localeMatcher(locales) : undefined;
}

export function openProject(options: ProjectOptions = {}, files?: Workspace): Project {
  const unknown = options.runtimes?.find((runtime) => !RUNTIMES.includes(runtime));
  if (unknown !== undefined)
    throw new StringproofError(`There is no runtime ${quote(unknown)}.${didYouMean(unknown, RUNTIMES)}`);
  const workspace = files ?? diskWorkspace();
  const cwd = absolutePath(process.cwd(), options.cwd ?? ".");
  const configAt = configFinder(workspace, cwd, options.config);
  const resolved = memoize(({ config, folder }: ConfigFile) => resolveConfig(config, folder));
  const checkerFor = memoize(async (file: ConfigFile) => buildChecker(file, await rulesOf(file), cwd, options));
  const settingsAt = (folder: string): ResolvedConfig => resolved(configAt(folder));
  return {
    cwd,
    workspace,
    onDisk: files === undefined,
    options,
    localeScope: localeScope(options.locales),
    configAt,
    settingsAt,
    checkerAt: (folder) => checkerFor(configAt(folder)),
  };
}
