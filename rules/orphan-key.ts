import { defineRule, quote } from "../src/rule-api.js";
import { removal, replace } from "./shared/fixes.js";
import { lacksSource, namesake } from "./shared/kinds.js";

export const orphanKey = defineRule({
  id: "orphan-key",
  summary: "A translation whose key the source does not have.",
  details: "Keys from the module's other source sets count as source keys.",
  severity: "warning",
  fixable: true,
  lintIds: ["ExtraTranslation", "MissingDefaultResource"],
  example: {
    source: `<string name="save">Save</string>`,
    bad: `<string name="save">Speichern</string>\n<string name="old_hint">Alter Hinweis</string>`,
    good: `<string name="save">Speichern</string>`,
  },
  needsRoutine: false,
  message({ message, source }, context) {
    if (!lacksSource(source, context) || namesake(message, context)) return;
    const { key, kind, keySpan } = message;
    const sameLetters = (other: string): boolean =>
      other.length === key.length && other.toLowerCase() === key.toLowerCase();
    const [meant, rival] = context.set.messages.filter(
      (one) => one.kind === kind && sameLetters(one.key) && !context.catalog.find(kind, one.key),
    );
    context.report({
      problem: `The source has no key ${quote(key)}${meant ? `, but it has ${quote(meant.key)}` : ""}.`,
      consequence: "Readers never see this translation.",
      remedy: meant ? "Spell the key as the source does." : "Remove it, or correct its name.",
      fix: meant ? replace(keySpan, meant.key, !rival) : removal(message),
    });
  },
});
