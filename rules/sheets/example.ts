import type { Example } from "../../src/rule-api.js";

/** An example whose two sides are the lines of a CSV file. */
export function sheetExample(bad: readonly string[], good: readonly string[]): Example {
  return { source: "", path: "strings.csv", bad: bad.join("\n"), good: good.join("\n") };
}
