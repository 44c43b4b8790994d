import type { Finding } from "../model/finding.js";
import { showControls } from "../text/characters.js";
import { groupBy } from "../text/order.js";
import type { Formatter } from "./context.js";
import { paragraphOf } from "./sentence.js";

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML has no way to spell a lone surrogate, U+FFFE or U+FFFF. */
function escape(text: string): string {
  return showControls(text)
    .replace(/[\p{Surrogate}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[&<>"]/g, (character) => ENTITIES[character]!);
}

function attributes(values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escape(String(value))}"`)
    .join(" ");
}

function countsOf(findings: readonly Finding[]): Record<string, number> {
  const failures = findings.filter(({ severity }) => severity === "error").length;
  return { tests: Math.max(findings.length, 1), failures, errors: 0, skipped: findings.length - failures };
}

/** Only errors fail, as in the exit status. JUnit has no warnings, so the rest count as skipped. */
function testCase(finding: Finding, file: string, name: string): string[] {
  const { rule, severity, line, column, message, source } = finding;
  const details = [`${file}:${line}:${column}: ${paragraphOf(finding)}`, ...(source ? [`Source: ${source.text}`] : [])];
  const [element, values] =
    severity === "error" ? ["failure", { message, type: rule }] : ["skipped", { message: `${severity}: ${message}` }];
  return [
    `    <testcase ${attributes({ name, classname: file, file, line })}>`,
    `      <${element} ${attributes(values)}>${details.map(escape).join("\n")}</${element}>`,
    "    </testcase>",
  ];
}

function testSuite(file: string, findings: readonly Finding[]): string[] {
  // CI services follow a test by its name, and merge those that share one.
  const alike = groupBy(findings, ({ rule, key, locale }) =>
    [rule, key, locale && `(${locale})`].filter(Boolean).join(" "),
  );
  const cases = [...alike].flatMap(([name, group]) =>
    group.flatMap((finding, index) => testCase(finding, file, index === 0 ? name : `${name} #${index + 1}`)),
  );
  return [`  <testsuite ${attributes({ name: file, ...countsOf(findings) })}>`, ...cases, "  </testsuite>"];
}

export const formatJunit: Formatter = ({ findings }, context) => {
  const suites = [...groupBy(findings, ({ file }) => file)].flatMap(([file, ofFile]) =>
    testSuite(context.fromRepositoryRoot(file), ofFile),
  );
  // Some CI services fail a report that has no tests.
  const passed = [
    `  <testsuite ${attributes({ name: "stringproof", ...countsOf([]) })}>`,
    '    <testcase name="translations" classname="stringproof"/>',
    "  </testsuite>",
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${attributes({ name: "stringproof", ...countsOf(findings) })}>`,
    ...(findings.length > 0 ? suites : passed),
    "</testsuites>\n",
  ].join("\n");
};
