import type { Discovery } from "../discover/discover.js";
import { emptyResult, type CheckResult } from "../engine/check.js";
import type { Project } from "./project.js";

/** Checks the spreadsheets that were named as paths or in the config. Not built yet. */
export async function checkSheets(
  _project: Project,
  _discovery: Discovery,
  _options: { coverage?: boolean | undefined },
): Promise<CheckResult> {
  return emptyResult();
}
