import { loadCommand } from "./load.js";

void loadCommand().command.work();
