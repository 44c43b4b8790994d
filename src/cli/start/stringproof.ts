#!/usr/bin/env node
import { loadCommand } from "./load.js";

void loadCommand().command.main(process.argv.slice(2));
