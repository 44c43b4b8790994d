// npm runs this on every install from a clone or a git URL. pre-commit's global install leaves out the dev dependencies
// that the build needs, so fetch them first. Print nothing to stdout: pre-commit reads a tarball's name from there.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

if (!existsSync("node_modules/rolldown") || !existsSync("node_modules/typescript")) {
  execSync("npm install --global=false --prefix . --include=dev --ignore-scripts --no-save --silent", {
    stdio: ["ignore", 2, 2],
  });
}
// A new process, since this one may remember that the packages were not there.
execSync(`"${process.execPath}" scripts/build.js`, { stdio: ["ignore", 2, 2] });
