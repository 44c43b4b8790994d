import { describe, expect, it } from "vitest";
import { resources, string } from "../support/check.js";
import { stringproof, tempProject } from "../support/cli.js";

const values = (locale, entries) => ({ [`app/src/main/res/values${locale}/strings.xml`]: resources(entries) });

const project = () =>
  tempProject({
    ...values("", `<!-- On a ticket -->\n${string("From %1$s, %2$d stops", "trip")}`),
    ...values("-de", string("Von %1$s, %2$d Halte\\u001b", "trip")),
    ...values("-de-rAT", ""),
    ...values("-fr", string("De %1$s", "trip")),
    ...values("-it", ""),
    "app/src/main/java/Screen.kt": "val a = getString(R.string.trip, from)\nval b = R.string.trip_other",
    "app/src/main/res/layout/row.xml": '<TextView text="@string/trip" />',
  });

describe("explain KEY", () => {
  it("shows the string, its placeholders, each locale and each use", () => {
    const { status, stdout } = stringproof(project(), ["explain", "trip"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /^trip \(string, en\) {2}app\/src\/main\/res\/values\/strings.xml:3\n {2}From %1\$s, %2\$d stops\n {2}note: On a ticket/,
    );
    expect(stdout).toContain("%2$d  argument 2, a whole number");
    expect(stdout).toMatch(/fr +error +De %1\$s\n +error The translation lacks `%2\$d`/);
    expect(stdout).toContain("missing: it\n");
    expect(stdout).toContain("related locale: de-AT\n");
    expect(stdout).toMatch(
      /Used in 2 places\n.*Screen.kt:1:19\n.*\n +error `trip` takes 2 arguments.*\n.*layout\/row.xml:1:17/,
    );
    expect(stdout).not.toContain("\u001b");
  });

  it("takes a reference, a path, a locale and --no-code", () => {
    const { stdout } = stringproof(project(), ["explain", "R.string.trip", "app", "--locale", "fr", "--no-code"]);
    expect(stdout).toContain("1 translated (1 with problems), 0 missing");
    expect(stdout).not.toContain("Used");
  });

  it("knows the strings of a sheet", () => {
    const folder = tempProject({ "strings.csv": "name,default,de,fr\nhello,Hello %s,Hallo,Salut %s\n" });
    const { stdout } = stringproof(folder, ["explain", "hello", "strings.csv"]);
    expect(stdout).toMatch(/de +error +Hallo\n.*\n +fr +ok +Salut %s\n$/);
  });

  it.each([
    ["tripp", "trip"],
    ["missing-arguments", "missing-argument"],
  ])("answers %s with status 2 and the nearest name", (name, meant) => {
    expect(stringproof(project(), ["explain", name])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`mean \`${meant}\`?`),
    });
  });

  it("still explains a rule", () => {
    expect(stringproof(project(), ["explain", "missing-argument"]).stdout).toMatch(/^## missing-argument/);
  });
});
