// Reads one language's share of one key. Each language picks its own shape.
import type { Form, Message, ReadFault } from "../../../model/catalog.js";
import { failsBuild } from "../../../model/effects.js";
import type { Span } from "../../../model/problem.js";
import { messageOf, type TextForm } from "../../../parse/entries.js";
import { stringForm } from "../../../parse/json/strings.js";
import type { JsonNode, JsonProperty } from "../../../parse/json/tree.js";
import { extended } from "../../../text/objects.js";
import { quote } from "../../../text/wording.js";
import { assertFew, type Allowance } from "../limits.js";
import { readPhrase, type Heading } from "../variables/messages.js";
import type { Variable } from "../variables/phrase.js";
import { member, membersOf, plainAt, valueAt } from "./json.js";

const UNIT_REMEDY = 'Write a text as `"stringUnit" : { "state" : "translated", "value" : "…" }`.';
const NO_VARIABLES: ReadonlyMap<string, Variable> = new Map();

/** Gathers the messages and faults of one language. */
export class LocalizationReader {
  readonly messages: Message[] = [];
  readonly faults: ReadFault[] = [];

  constructor(private readonly allowance: Allowance) {}

  read(localization: JsonNode, heading: Heading): void {
    if (localization.type !== "object")
      return this.refuse(heading, heading.keySpan, "This language's entry is no `{…}` group.");
    const variables = this.variablesOf(localization, heading) ?? NO_VARIABLES;
    const devices = membersOf(valueAt(localization, "variations", "device"));
    if (devices.length === 0) return this.readText(localization, heading, variables);
    for (const { name, value, nameSpan } of devices) {
      if (name === "other" && member(value, "variations")) {
        const remedy = "Give it a plain text, with a substitution for the plural.";
        this.refuse(heading, nameSpan, "The text for the device `other` has variations of its own.", remedy);
      }
      const variant = extended(heading, { keySpan: nameSpan, product: name === "other" ? undefined : name });
      this.readText(value, variant, this.variablesOf(value, heading) ?? variables);
    }
  }

  private readText(node: JsonNode, heading: Heading, variables: ReadonlyMap<string, Variable>): void {
    const plural = valueAt(node, "variations", "plural");
    if (plural) {
      const forms = this.formsOf(plural, heading);
      this.messages.push(messageOf(extended(heading, { kind: "plural", forms })));
      return;
    }
    if (member(node, "stringSet")) return this.readSpokenPhrases(node, heading);
    const format = this.unitOf(node, heading);
    if (!format) return;
    if (!format.text.includes("#@")) {
      this.messages.push(messageOf(extended(heading, { forms: [format] })));
      return;
    }
    const { messages, faults } = readPhrase({ format, variables, inCatalog: true }, heading, this.allowance);
    for (const message of messages) this.messages.push(message);
    for (const fault of faults) this.faults.push(fault);
  }

  /** An App Shortcut has as many phrases as its language likes, with any of its parameters. */
  private readSpokenPhrases(node: JsonNode, heading: Heading): void {
    const values = valueAt(node, "stringSet", "values");
    const texts = values?.type === "array" ? values.items.filter((item) => item.type === "string") : [];
    const forms = texts.map((text) => stringForm(heading.file.text, text));
    if (forms.length > 0) this.messages.push(messageOf(extended(heading, { formatted: false, forms: [forms[0]!] })));
    for (const { span } of forms.filter(({ text }) => !text.includes("${applicationName}"))) {
      const problem = "The phrase lacks `${applicationName}`, which every App Shortcut must have.";
      const remedy = "Put `${applicationName}` where the app's name belongs.";
      this.faults.push({
        kind: "placeholder-mismatch",
        file: heading.file,
        key: heading.key,
        span,
        problem,
        remedy,
        ...failsBuild(),
      });
    }
  }

  private unitOf(node: JsonNode, heading: Heading): TextForm | undefined {
    const unit = member(node, "stringUnit");
    if (!unit) return undefined;
    const value = member(unit.value, "value")?.value;
    const lacking = value?.type !== "string" ? "value" : typeof plainAt(unit.value, "state") !== "string" && "state";
    if (lacking) this.refuse(heading, unit.nameSpan, `This \`stringUnit\` has no ${quote(lacking)} with a text.`);
    return value?.type === "string" ? stringForm(heading.file.text, value) : undefined;
  }

  private formsOf(plural: JsonNode | undefined, heading: Heading): Form[] {
    assertFew(membersOf(plural).length, "form");
    return membersOf(plural).flatMap(({ name, nameSpan, value }) => {
      const form = this.unitOf(valueAt(value, "variations", "device", "other") ?? value, heading);
      return form ? [Object.assign(form, { quantity: name, quantitySpan: nameSpan })] : [];
    });
  }

  private variablesOf(node: JsonNode, heading: Heading): Map<string, Variable> | undefined {
    const substitutions = member(node, "substitutions");
    return (
      substitutions && new Map(membersOf(substitutions.value).map((one) => [one.name, this.variableOf(one, heading)]))
    );
  }

  private variableOf({ name, nameSpan, value }: JsonProperty, heading: Heading): Variable {
    const [valueType, position] = [plainAt(value, "formatSpecifier"), plainAt(value, "argNum")];
    const plural = valueAt(value, "variations", "plural");
    return {
      name,
      nameSpan,
      valueType: typeof valueType === "string" ? valueType : undefined,
      position: Number.isInteger(position) && Number(position) > 0 ? Number(position) : undefined,
      isPlural: plural !== undefined,
      forms: this.formsOf(plural ?? valueAt(value, "variations", "device"), heading),
    };
  }

  private refuse({ file, key }: Heading, span: Span, problem: string, remedy = UNIT_REMEDY): void {
    this.faults.push({ kind: "invalid-structure", file, key, span, problem, remedy, ...failsBuild() });
  }
}
