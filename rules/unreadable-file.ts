import { readerRule } from "./shared/faults.js";

export const unreadableFile = readerRule({
  id: "unreadable-file",
  summary: "A file that cannot be read, or that passes one of the limits.",
  details:
    "The limits are 20 MiB a file, 100 levels of nesting, 1 MiB of entity expansion and 200 MiB unpacked for a workbook. The other files are still checked.",
  severity: "error",
});
