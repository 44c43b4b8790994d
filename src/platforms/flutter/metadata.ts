// What gen-l10n demands of keys, values and the `@key` entries beside them. It looks only at the template's keys.
import type { RuntimeCheck } from "../../engine/profile.js";
import type { Catalog, Message } from "../../model/catalog.js";
import { failsBuild } from "../../model/effects.js";
import type { Span } from "../../model/problem.js";
import type { Problem } from "../../model/rule.js";
import {
  describeNode,
  nodeAt,
  propertiesAt,
  stringAt,
  type JsonNode,
  type JsonProperty,
} from "../../parse/json/tree.js";
import { nearest, quote } from "../../text/wording.js";
import { DATE_FORMATS, NUMBER_FORMATS } from "./formats.js";
import type { Generator } from "./generator.js";
import { arbOf, metadataOf } from "./read.js";

/** The Dart type of each placeholder that a message declares; undefined where it names none. */
export type Declared = ReadonlyMap<string, string | undefined>;

export function declaredIn(message: Message): Declared {
  const placeholders = propertiesAt(metadataOf(message), "placeholders");
  return new Map(placeholders.map(({ name, value }) => [name, stringAt(value, "type")]));
}

const refused = (span: Span, problem: string, remedy: string): Problem => ({ span, problem, remedy, ...failsBuild() });
const isNull = (node: JsonNode): boolean => node.type === "literal" && node.value === null;

function wrongType(node: JsonNode | undefined, name: string, wanted: "object" | "string"): Problem | undefined {
  if (!node || node.type === wanted || isNull(node)) return undefined;
  const remedy = wanted === "string" ? "Make it a text in quotes." : "Make it a group: `{ … }`.";
  return refused(node, `${quote(name)} is ${describeNode(node)}.`, remedy);
}

function formatProblem({ name, value }: JsonProperty, text: string): Problem | undefined {
  const type = stringAt(value, "type");
  const format = nodeAt(value, "format");
  const custom = nodeAt(value, "isCustomDateFormat");
  const isDate = type === "DateTime";
  // A format matters only where the value is shown as it is.
  if (!text.includes(`{${name}}`) || (!isDate && !["int", "num", "double"].includes(type ?? ""))) return undefined;
  if (format?.type !== "string")
    return isDate
      ? refused(value, `The date ${quote(name)} has no \`format\`.`, 'Add one, such as `"yMd"`.')
      : undefined;
  const known = isDate ? DATE_FORMATS : NUMBER_FORMATS;
  const isCustom = isDate && custom !== undefined && "value" in custom && String(custom.value) === "true";
  if (isCustom || (isDate ? format.value.split("+") : [format.value]).every((part) => known.includes(part)))
    return undefined;
  const remedy = `Use one such as ${quote(nearest(format.value, known)!)}${isDate ? ', or set `"isCustomDateFormat": "true"`' : ""}.`;
  return refused(format, `gen-l10n knows no ${isDate ? "date" : "number"} format ${quote(format.value)}.`, remedy);
}

function placeholderProblem(
  placeholder: JsonProperty,
  text: string,
  inTemplate: Declared | undefined,
): Problem | undefined {
  const { name, value } = placeholder;
  if (value.type !== "object")
    return refused(value, `${quote(name)} is ${describeNode(value)}.`, "Make it a group: `{}`.");
  for (const attribute of ["example", "type", "format"]) {
    const node = nodeAt(value, attribute);
    if (node?.type === "string" && node.value === "")
      return refused(node, `${quote(attribute)} is empty.`, "Fill it in, or remove it.");
    if (wrongType(node, attribute, "string")) return wrongType(node, attribute, "string");
  }
  const [type, wanted] = [stringAt(value, "type"), inTemplate?.get(name)];
  if (type !== undefined && wanted !== undefined && type !== wanted) {
    const problem = `${quote(name)} has the type ${quote(type)} here, and ${quote(wanted)} in the template.`;
    return refused(nodeAt(value, "type")!, problem, `Write ${quote(wanted)}.`);
  }
  return (
    wrongType(nodeAt(value, "optionalParameters"), "optionalParameters", "object") ?? formatProblem(placeholder, text)
  );
}

/** `source` is undefined for the template's own message. */
function structureProblem(message: Message, source: Message | undefined, generator: Generator): Problem | undefined {
  const { key, file, keySpan, forms } = message;
  const { value } = arbOf(file)!.properties.get(key)!;
  const metadata = metadataOf(message);
  if (!source && isNull(value)) return refused(value, `${quote(key)} has no text.`, "Give it one.");
  if (!source && !metadata && generator.requiresMetadata)
    return refused(keySpan, `There is no ${quote(`@${key}`)}, which l10n.yaml asks for.`, `Add \`"@${key}": {}\`.`);
  if (!metadata) return wrongType(value, key, "string");
  const placeholders = propertiesAt(metadata, "placeholders");
  const inTemplate = source && placeholders.length > 0 ? declaredIn(source) : undefined;
  return (
    wrongType(value, key, "string") ??
    wrongType(metadata, `@${key}`, "object") ??
    (source ? undefined : wrongType(nodeAt(metadata, "description"), "description", "string")) ??
    wrongType(nodeAt(metadata, "placeholders"), "placeholders", "object") ??
    placeholders.map((one) => placeholderProblem(one, forms[0]?.text ?? "", inTemplate)).find(Boolean)
  );
}

const entriesOf = ({ messages, unshipped }: Catalog): Message[] => [...messages, ...unshipped];

const nameCheck: RuntimeCheck = {
  rule: "invalid-name",
  catalog({ folder, messages }, context) {
    for (const message of folder.role === "source" ? messages : []) {
      if (/^[a-z][\w$]*$/.test(message.key)) continue;
      const problem = `${quote(message.key)} cannot be the name of a Dart method.`;
      const remedy = "Start the key with a lower-case letter, and use only ASCII letters, digits and `_`.";
      context.report({ message, ...refused(message.keySpan, problem, remedy) });
    }
  },
};

export function buildChecks(generator: Generator): RuntimeCheck[] {
  const structureCheck: RuntimeCheck = {
    rule: "invalid-structure",
    catalog(catalog, context) {
      const isTemplate = catalog.folder.role === "source";
      for (const message of entriesOf(catalog)) {
        const source = isTemplate ? undefined : context.set.counterpartOf(message);
        const problem = isTemplate || source ? structureProblem(message, source, generator) : undefined;
        if (problem) context.report({ ...problem, message });
      }
    },
  };
  return [nameCheck, structureCheck];
}
