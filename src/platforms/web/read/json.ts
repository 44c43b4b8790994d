import type { SourceFile } from "../../../model/catalog.js";
import type { Edit, Span } from "../../../model/problem.js";
import { addProperties, removeProperties, replaceValue, type JsonValue } from "../../../parse/json/edits.js";
import { stringForm } from "../../../parse/json/strings.js";
import { propertyOf, type JsonNode, type JsonObject, type JsonProperty } from "../../../parse/json/tree.js";
import type { Document, Path } from "./tree.js";

interface Step {
  readonly name: string;
  readonly parent: JsonNode;
  readonly property: JsonProperty | undefined;
}

/** The index of the member that holds an offset, or -1. */
function indexAt(members: readonly Span[], offset: number): number {
  let low = 0;
  let high = members.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (members[middle]!.end <= offset) low = middle + 1;
    else high = middle;
  }
  return low < members.length && members[low]!.start <= offset ? low : -1;
}

function stepsTo(parent: JsonNode, offset: number): Step[] {
  if (parent.type === "object") {
    const property = parent.properties[indexAt(parent.properties, offset)];
    return property ? [{ name: property.name, parent, property }, ...stepsTo(property.value, offset)] : [];
  }
  const index = parent.type === "array" ? indexAt(parent.items, offset) : -1;
  if (parent.type !== "array" || index < 0) return [];
  return [{ name: String(index), parent, property: undefined }, ...stepsTo(parent.items[index]!, offset)];
}

function setting(text: string, node: JsonNode, path: Path, value: JsonValue, after: string | undefined): Edit[] {
  const [name, ...rest] = path;
  const nested = (names: Path): JsonValue => names.reduceRight((inner, one) => new Map([[one, inner]]), value);
  if (name === undefined || node.type === "string" || node.type === "literal")
    return [replaceValue(text, node, nested(path))];
  const child = node.type === "array" ? node.items[Number(name)] : propertyOf(node, name)?.value;
  if (child) return setting(text, child, rest, value, after);
  if (node.type === "array") return [];
  const index = node.properties.findLastIndex((property) => property.name === after) + 1;
  return addProperties(text, node, [[name, nested(rest)]], index || undefined);
}

export function jsonDocument(file: SourceFile, root: JsonNode): Document {
  const { text } = file;
  return {
    file,
    root,
    formOf: (node) => stringForm(text, node),
    pathAt: (offset) => stepsTo(root, offset).map(({ name }) => name),
    set: (path, value, after) => setting(text, root, path, value, after),
    remove(offsets) {
      const steps = offsets.map((offset) => stepsTo(root, offset).at(-1));
      const properties = steps.map((step) => step?.property).filter((property) => property !== undefined);
      // An item cannot leave a list without moving the later ones.
      if (properties.length === 0 || properties.length < offsets.length) return undefined;
      return removeProperties(text, steps[0]!.parent as JsonObject, properties);
    },
  };
}
