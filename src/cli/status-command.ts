import type { Command } from "commander";

/** Not built yet. */
export function addStatusCommand(_program: Command): void {}
