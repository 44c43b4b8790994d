import type { SourceFile } from "../../src/rule-api.js";

export function fileName({ path }: SourceFile): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
