import type { Formatter } from "./context.js";

/** Each format loads only when it is asked for. */
export const FORMATS = {
  text: async () => (await import("./text/text.js")).formatText,
  json: async () => (await import("./json.js")).formatJson,
  sarif: async () => (await import("./sarif.js")).formatSarif,
  github: async () => (await import("./github.js")).formatGithub,
  gitlab: async () => (await import("./gitlab.js")).formatGitlab,
  junit: async () => (await import("./junit.js")).formatJunit,
  html: async () => (await import("./html/html.js")).formatHtml,
} satisfies Record<string, () => Promise<Formatter>>;

export type FormatName = keyof typeof FORMATS;
