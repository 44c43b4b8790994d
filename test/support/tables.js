import { expect, it } from "vitest";
import { brief, checkFiles, checkPair, resources, string, withFixes } from "./check.js";

/** Rows of a source, a translation, every finding that they give, and options for `checkPair`. */
export function findingsTable(rows, shared = {}) {
  for (const [source, translation, expected, options] of rows) {
    it(`${JSON.stringify(source)} → ${JSON.stringify(translation)} ${options?.folder ?? ""}`, async () => {
      expect(brief(await checkPair(source, translation, { ...shared, ...options }))).toEqual(expected);
    });
  }
}

/** Rows of a source, a translation, and what the safe fixes make of it. */
export function safeFixTable(rows, { root = "res", ...options } = {}) {
  it.each(rows)("mends %j: %j → %j", async (source, translation, mended) => {
    const path = `${root}/values-de/strings.xml`;
    const text = resources(string(translation));
    const findings = await checkFiles(
      { [`${root}/values/strings.xml`]: resources(string(source)), [path]: text },
      options,
    );
    expect(findings.filter(({ file }) => file === path)).not.toEqual([]);
    expect(
      withFixes(
        text,
        findings.filter(({ file, fix }) => file === path && fix?.safe),
      ),
    ).toBe(resources(string(mended)));
  });
}
