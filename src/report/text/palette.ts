import { Chalk, type ChalkInstance } from "chalk";
import type { Severity } from "../../model/problem.js";

export function paletteOf(color: boolean): ChalkInstance {
  return new Chalk({ level: color ? 1 : 0 });
}

export function paint(chalk: ChalkInstance, severity: Severity): ChalkInstance {
  return severity === "error" ? chalk.red : severity === "warning" ? chalk.yellow : chalk.blue;
}
