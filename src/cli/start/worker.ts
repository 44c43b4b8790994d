import { loadCommand } from "./load.js";

void loadCommand().work();
