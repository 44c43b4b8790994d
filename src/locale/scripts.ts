const LANGUAGES_BY_SCRIPT = {
  Latn: "af bs ca cs cy da de en eo es et eu fi fil fr ga gl hr hu id is it lt lv nb nl nn pl pt ro sk sl sq sv sw tr vi",
  Cyrl: "be bg mk ru uk",
  Arab: "ar fa ur",
  Deva: "hi mr ne",
  Beng: "bn",
  Grek: "el",
  Hebr: "he",
  Jpan: "ja",
  Kore: "ko",
  Taml: "ta",
  Thai: "th",
};

/** Common languages that have one script in every region. The first call of `Intl` costs a hook a tenth of its work. */
export const KNOWN_SCRIPTS: ReadonlyMap<string, string> = new Map(
  Object.entries(LANGUAGES_BY_SCRIPT).flatMap(([script, languages]) =>
    languages.split(" ").map((language) => [language, script]),
  ),
);

/** The script that a language is usually written in. */
export function likelyScript(language: string, region: string | undefined): string | undefined {
  if (language === "und") return undefined;
  try {
    return (
      KNOWN_SCRIPTS.get(language) ?? new Intl.Locale(region ? `${language}-${region}` : language).maximize().script
    );
  } catch {
    return undefined;
  }
}
