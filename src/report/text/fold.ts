// Decides which findings get a full frame. A few are all shown; of a flood, a varied sample with the gravest first.
import type { Finding } from "../../model/finding.js";
import { groupBy } from "../../text/order.js";

const FEW_ERRORS = 20;
const ERROR_SAMPLE = 10;
const FEW_OTHERS = 10;
const OTHER_SAMPLE = 5;

export function isFatal({ consequence }: Finding): boolean {
  return /^The (app crashes|build fails)/.test(consequence);
}

/** Takes findings from each rule in turn, and never two about one key while others wait. */
function sample(findings: readonly Finding[], size: number): Finding[] {
  const ranks = new Map<Finding, number>();
  for (const ofRule of groupBy(findings, (finding) => `${isFatal(finding)} ${finding.rule}`).values()) {
    [...groupBy(ofRule, ({ key }) => key).values()].forEach((ofKey, keyIndex) => {
      ofKey.forEach((finding, repeat) => ranks.set(finding, keyIndex + repeat * findings.length));
    });
  }
  const rank = (finding: Finding): number => ranks.get(finding)!;
  return findings
    .toSorted((left, right) => Number(isFatal(right)) - Number(isFatal(left)) || rank(left) - rank(right))
    .slice(0, size);
}

export function chooseShown(findings: readonly Finding[], all: boolean): Finding[] {
  const errors = findings
    .filter(({ severity }) => severity === "error")
    .sort((left, right) => Number(isFatal(right)) - Number(isFatal(left)));
  const others = (["warning", "info"] as const).flatMap((level) =>
    findings.filter(({ severity }) => severity === level),
  );
  if (all) return [...errors, ...others];
  if (errors.length > FEW_ERRORS) return sample(errors, ERROR_SAMPLE);
  const [lists, singles] = [others.filter(({ keys }) => keys), others.filter(({ keys }) => !keys)];
  const shownSingles =
    singles.length > FEW_OTHERS
      ? sample(
          singles.filter(({ severity }) => severity === singles[0]!.severity),
          OTHER_SAMPLE,
        )
      : singles;
  return [...errors, ...shownSingles, ...(lists.length > OTHER_SAMPLE ? [] : lists)];
}
