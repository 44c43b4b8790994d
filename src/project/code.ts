import type { Discovery } from "../discover/discover.js";
import { emptyResult, type CheckResult } from "../engine/check.js";
import type { Project } from "./project.js";

/** Checks the Kotlin and Java sources among the paths against the strings that they use. Not built yet. */
export async function checkCode(_project: Project, _discovery: Discovery): Promise<CheckResult> {
  return emptyResult();
}
