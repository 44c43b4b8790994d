#!/usr/bin/env node
import { loadCommand } from "./load.js";

// Once all output is written, taking the heap apart piece by piece would only keep the user waiting.
process.once("beforeExit", () => process.exit());

void loadCommand().main(process.argv.slice(2));
