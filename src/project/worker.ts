import { work } from "./threads.js";

void work();
