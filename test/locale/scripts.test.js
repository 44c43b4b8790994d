import { expect, it } from "vitest";
import { KNOWN_SCRIPTS, likelyScript } from "../../src/locale/scripts.js";

const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const REGIONS = [undefined, ...LETTERS.flatMap((first) => LETTERS.map((second) => first + second))];

it("lists only languages that the platform gives that script in every region", () => {
  const wrong = [...KNOWN_SCRIPTS].filter(([language, script]) =>
    REGIONS.some((region) => new Intl.Locale(language, { region }).maximize().script !== script),
  );
  expect(wrong).toEqual([]);
});

it("asks the platform for the others", () => {
  expect([likelyScript("zh", "TW"), likelyScript("zh"), likelyScript("und")]).toEqual(["Hant", "Hans", undefined]);
});
