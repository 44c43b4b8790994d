import type { Report } from "../model/finding.js";

/** One finding a line: small enough for a large project, and still fit for `grep` and `diff`. */
export function* formatJson({ findings, version, ...rest }: Report): Iterable<string> {
  yield `{"version":${version},"findings":[`;
  for (const [index, finding] of findings.entries()) {
    yield index > 0 ? ",\n" : "\n";
    yield JSON.stringify(finding);
  }
  yield `\n],${JSON.stringify(rest).slice(1)}\n`;
}
