// Unnumbered specifiers take their arguments by order, so moving one silently gives it another's value.
import type { Difference, Placeholder, Text } from "../model/template.js";
import { readSpecifier } from "../syntax/printf/specifier.js";
import { groupBy } from "../text/order.js";
import type { Signature } from "./signature.js";

type Reordering = Extract<Difference, { moves: unknown }>;

function guardIdOf({ form }: Text, placeholder: Placeholder): string | undefined {
  return form.guards.find(({ start, end }) => start <= placeholder.start && placeholder.end <= end)?.id;
}

function reordering(
  kind: Reordering["kind"],
  found: readonly Placeholder[],
  meant: readonly (number | undefined)[],
  certain: boolean,
): Reordering | undefined {
  if (meant.includes(undefined)) return undefined;
  return { kind, certain, moves: found.map((placeholder, index) => ({ found: placeholder, meant: meant[index]! })) };
}

/** `%2s` for `%2$s`. */
function byWidth(found: readonly Placeholder[], { expected }: Signature): Reordering | undefined {
  const marked = found.filter(({ text }) => /^%[1-9][sd]$/.test(text));
  const widths = marked.map(({ text }) => Number(text[1]));
  // A source that pads on purpose (`%2d:%2d`) repeats a width or exceeds its number of arguments.
  const sourceWidths = [...expected.values()].map(({ text }) => readSpecifier(text, 0).width);
  const pads = sourceWidths.some((width, index) => width !== "" && Number(width) !== index + 1);
  if (marked.length === 0 || pads || !widths.every((width) => expected.has(width))) return undefined;
  const certain =
    marked.length === found.length &&
    marked.every(({ conversion }, index) => expected.get(widths[index]!)!.conversion === conversion);
  return reordering("width-as-index", marked, widths, certain);
}

/** `<xliff:g id="minutes">%d</xliff:g>` says which argument it means. */
function byGuard(text: Text, found: readonly Placeholder[], { general }: Signature): Reordering | undefined {
  if (text.form.guards.length < 2) return undefined;
  const sources = groupBy(general.template.placeholders, (placeholder) => guardIdOf(general, placeholder));
  const meant = found.map((placeholder) => {
    const id = guardIdOf(text, placeholder);
    const [only, second] = (id === undefined ? undefined : sources.get(id)) ?? [];
    return only && !second && only.conversion === placeholder.conversion ? Number(only.argument) : undefined;
  });
  const moved = meant.some((argument, index) => argument !== found[index]!.argument);
  return moved && new Set(meant).size === meant.length ? reordering("reordered", found, meant, true) : undefined;
}

/** Gives each specifier the first argument that is still free and has its conversion. */
function byConversion(text: Text, found: readonly Placeholder[], { expected }: Signature): Reordering | undefined {
  const taken = new Set(
    text.template.placeholders.filter((one) => !found.includes(one)).map(({ argument }) => argument),
  );
  const free = [...expected.values()].filter(({ syntax, argument }) => syntax === "printf" && !taken.has(argument));
  const misfits = found.some(
    ({ argument, conversion }) => taken.has(argument) || expected.get(argument)?.conversion !== conversion,
  );
  if (!misfits) return undefined;
  const pools = groupBy(
    free.sort((left, right) => Number(left.argument) - Number(right.argument)),
    ({ conversion }) => conversion,
  );
  const certain = found.every(({ conversion }) => pools.get(conversion)?.length === 1);
  const meant = found.map(({ conversion }) => pools.get(conversion)?.shift()?.argument as number | undefined);
  return reordering("reordered", found, meant, certain);
}

const MAX_MOVES = 30;

/** Finds unnumbered specifiers whose writer meant other arguments than they get. */
export function findReordering(text: Text, signature: Signature): Reordering | undefined {
  const found = text.template.placeholders.filter(({ unnumbered, foreign }) => unnumbered && !foreign);
  if (found.length === 0 || found.length > MAX_MOVES) return undefined;
  const widths = byWidth(found, signature);
  if (widths || signature.expected.size < 2) return widths;
  return byGuard(text, found, signature) ?? byConversion(text, found, signature);
}

/** Finds a source form that numbers its only text argument `%1$s`, though `other` gives that position to the count. */
export function findShiftedSourceForm(text: Text, signature: Signature): Reordering | undefined {
  const found = text.template.placeholders.filter(({ syntax, damaged }) => syntax === "printf" && !damaged);
  return found.length > 0 && found.length < Math.min(signature.expected.size, MAX_MOVES)
    ? byConversion(text, found, signature)
    : undefined;
}
