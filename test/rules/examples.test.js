import { describe, expect, it } from "vitest";
import { BUILT_IN_RULES } from "../../rules/index.js";
import { checkFiles, resources } from "../support/check.js";

function projectOf({ source, path, files, folder = "values-de", goodFolder = folder, ...example }, side) {
  const own = path
    ? { [path]: example[side] }
    : { [`res/${side === "bad" ? folder : goodFolder}/strings.xml`]: resources(example[side]) };
  return { "res/values/strings.xml": resources(source), ...files, ...own };
}

describe.each(BUILT_IN_RULES.filter(({ example }) => example))("the example of $id", (rule) => {
  const { example } = rule;
  const paths = /\.(csv|tsv)$/.test(example.path ?? "") ? [example.path] : undefined;
  const findingsOf = async (side) =>
    (await checkFiles(projectOf(example, side), { config: example.config, paths })).filter(
      (finding) => finding.rule === rule.id,
    );

  it("raises the rule once when it is wrong, and explains itself", async () => {
    const findings = await findingsOf("bad");
    expect(findings).toHaveLength(1);
    const [{ message, consequence, remedy, fix }] = findings;
    for (const sentence of [message, consequence, remedy]) expect(sentence).toMatch(/[.…]$/);
    expect(fix === undefined || rule.fixable).toBe(true);
  });

  it("passes when it is right", async () => {
    expect(await findingsOf("good")).toEqual([]);
  });
});
