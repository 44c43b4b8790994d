import { defineRule, quote } from "../../src/rule-api.js";

export const unusedString = defineRule({
  id: "unused-string",
  summary: "A string that no code, layout, manifest or other resource refers to.",
  details:
    "References are matched by name across the whole Gradle build. `tools:keep` counts as one, and so does a literal " +
    "that starts or ends the name in a file that calls `getIdentifier`. Uses outside the build, such as from Swift " +
    "or by a library's clients, are not seen.",
  severity: "warning",
  optIn: true,
  lintIds: ["UnusedResources"],
  example: {
    source: `<string name="hello">Hello</string>`,
    config: { rules: { "unused-string": "warning" } },
    path: "src/Screen.kt",
    bad: `val label = "Hello"`,
    good: "val label = getString(R.string.hello)",
  },
  codebase(codebase, context) {
    for (const message of codebase.unreferenced()) {
      context.report({
        message,
        problem: `Nothing refers to ${quote(message.key)}.`,
        consequence: message.translatable
          ? "Translators spend time on a text that nobody sees."
          : "It only takes up space.",
        remedy: "Remove it with its translations, or list it in `tools:keep`.",
      });
    }
  },
});
