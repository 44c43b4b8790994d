import type { Command } from "commander";

/** Not built yet. */
export function addPageCommand(_program: Command): void {}
