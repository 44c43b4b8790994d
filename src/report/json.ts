import type { Formatter } from "./context.js";

/** One finding a line: small enough for a large project, and still fit for `grep` and `diff`. */
export const formatJson: Formatter = ({ findings, version, ...rest }) => {
  const lines = findings.map((finding) => `\n${JSON.stringify(finding)}`).join(",");
  return `{"version":${version},"findings":[${lines}\n],${JSON.stringify(rest).slice(1)}\n`;
};
