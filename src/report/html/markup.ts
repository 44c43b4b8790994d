/** HTML that is safe to write out. Only `markup` and `trusted` make one. */
export interface Markup {
  readonly html: string;
}

type Part = Markup | string | number | false | null | undefined | readonly Part[];

const ENTITIES: Readonly<Record<string, string>> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot", "'": "#39" };

function render(part: Part): string {
  if (part === false || part === null || part === undefined) return "";
  if (typeof part !== "object") return String(part).replace(/[&<>"']/g, (sign) => `&${ENTITIES[sign]};`);
  return "html" in part ? part.html : part.map(render).join("");
}

/** A template whose values are escaped, unless they are markup themselves. The template's indentation is dropped. */
export function markup(literals: TemplateStringsArray, ...parts: readonly Part[]): Markup {
  return { html: literals.map((literal, at) => literal.replace(/\n\s*/g, "\n") + render(parts[at])).join("") };
}

/** For the product's own styles and scripts. */
export function trusted(html: string): Markup {
  return { html };
}
