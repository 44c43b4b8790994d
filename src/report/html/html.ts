import type { Formatter } from "../context.js";

/** Not built yet. */
export const formatHtml: Formatter = () => "";
