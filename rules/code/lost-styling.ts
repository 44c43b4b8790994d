import { defineRule, quote } from "../../src/rule-api.js";
import { kotlinExample, nameOf } from "./shared.js";

/** The tags that Android turns into spans. It ignores any other, formatted or not. */
const STYLES = /^(a|annotation|b|big|font|i|li|marquee|small|strike|sub|sup|tt|u)$/;

export const lostStyling = defineRule({
  id: "lost-styling",
  summary: "A string with style tags that the code formats, which drops them.",
  severity: "warning",
  example: kotlinExample(
    `<string name="bold">Hello, <b>%1$s</b></string>\n<string name="html">Hello, &lt;b>%1$s&lt;/b></string>`,
    "label.text = getString(R.string.bold, name)",
    "label.text = Html.fromHtml(getString(R.string.html, name.htmlEncode()), 0)",
  ),
  call(call, context) {
    if (call.kind !== "format") return;
    for (const pattern of call.patterns) {
      const tag = pattern.texts.flatMap(({ form }) => form.spans).find(({ name }) => STYLES.test(name));
      if (!tag || !call.dropsStyling()) continue;
      return context.report({
        pattern,
        problem: `${quote(call.name)} drops the ${quote(`<${tag.name}>`)} of ${nameOf(call, pattern)}.`,
        consequence: "Readers see plain text, without that style or link.",
        remedy: `Write the tags as text (${quote(`&lt;${tag.name}>`)}) and pass the result to \`Html.fromHtml\`, or remove them.`,
      });
    }
  },
});
