import fc from "fast-check";

export const SEED = Number(process.env.CONFORMANCE_SEED ?? 1);

/** That many different values, the same on every run. */
export function distinct(arbitrary, count) {
  const found = new Map();
  for (let round = 0; found.size < count; round++) {
    if (round === 20) throw new Error(`The generator gives only ${found.size} different values.`);
    for (const value of fc.sample(arbitrary, { seed: SEED * 100 + round, numRuns: count, unbiased: true }))
      found.set(JSON.stringify(value), value);
  }
  return [...found.values()].slice(0, count);
}

export const pick = (...values) => fc.constantFrom(...values);

const lift = (part) => (typeof part === "string" ? fc.constant(part) : part);

/** The parts, which are texts or generators of texts, one after another. */
export const sequence = (...parts) => fc.tuple(...parts.map(lift)).map((texts) => texts.join(""));

export const repeated = (part, minLength, maxLength) =>
  fc.array(part, { minLength, maxLength, size: "max" }).map((texts) => texts.join(""));

/** `usual`, but `rare` once in so many times. */
export const mostly = (usual, rare, times = 8) =>
  fc.oneof({ arbitrary: lift(usual), weight: times - 1 }, { arbitrary: lift(rare), weight: 1 });

/** A text after one slip of the hand: a character lost, added, replaced or swapped with the next. */
export function withSlip(texts, characters) {
  return fc.tuple(texts, fc.nat(), fc.nat(3), characters).map(([text, place, kind, character]) => {
    const units = [...text];
    const at = place % (units.length + 1);
    const [first = "", second = ""] = units.slice(at);
    units.splice(at, 2, ...[[second], [character, first, second], [character, second], [second, first]][kind]);
    return units.join("");
  });
}
