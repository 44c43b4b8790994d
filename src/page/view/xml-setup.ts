import { h } from "preact";
import { useMemo, useState } from "preact/hooks";
import { normalizeTag } from "../../locale/locale.js";
import type { Runtime } from "../../model/catalog.js";
import { languageName } from "../../report/html/language.js";
import { relativeTo } from "../../text/paths.js";
import { countOf } from "../../text/wording.js";
import { PROJECT_ROOT, type EmbeddedSet } from "../data.js";
import { openXml, setOfSource, type XmlIntake } from "../model/intake.js";
import { guessLanguage, KNOWN_LANGUAGES, languagesOf } from "../model/language-guess.js";
import { likeliestSet, sharedKeys } from "../model/placement.js";
import { openSet } from "../model/sets.js";
import { button, explanation, valueOf, type View } from "./basics.js";
import { choice, option, SetupForm, type SetupProps } from "./setup.js";
import { DropZone, type Receiver } from "./start.js";

interface XmlSetupProps extends SetupProps, Receiver {
  readonly intake: XmlIntake;
  readonly source: XmlIntake | undefined;
  readonly onSources: (source: XmlIntake | undefined, translation?: XmlIntake) => void;
}

const OTHER = "other";

const RUNTIMES: readonly (readonly [Runtime, string])[] = [
  ["android", "Android"],
  ["compose", "Compose Multiplatform"],
  ["moko", "moko-resources"],
  ["lyricist", "Lyricist"],
];

function languageOptions(label: string, tags: readonly string[]): View | false {
  const named = tags
    .map((tag) => [tag, languageName(tag)] as const)
    .sort((left, right) => left[1].localeCompare(right[1], "en"));
  return (
    tags.length > 0 &&
    h(
      "optgroup",
      { label },
      named.map(([tag, name]) => option(tag, name === tag ? tag : `${name} · ${tag}`)),
    )
  );
}

function partName({ root }: EmbeddedSet): string {
  return relativeTo(PROJECT_ROOT, root).replace(/(^|\/)src\/(main|commonMain)\/[\w-]+$/, "") || "main";
}

export function XmlSetup({ data, intake, source, onSources, onBack, onOpen, onFiles, onUpload }: XmlSetupProps): View {
  const { clues, upload } = intake;
  const [set, setSet] = useState(() => likeliestSet(data.sets, clues));
  const guess = useMemo(() => guessLanguage(clues, set), []);
  const [language, setLanguage] = useState(guess ?? "");
  const [code, setCode] = useState("");
  const [runtime, setRuntime] = useState<Runtime>(data.config.runtime ?? "android");
  const about =
    clues.keys.size > 0
      ? `${upload.name} has ${countOf(clues.keys.size, "string")}.`
      : `${upload.name} has no strings yet.`;
  if (!set && !source) {
    const hint = "The file that you translated from, usually values/strings.xml.";
    const zone = h(DropZone, { title: "Drop the source file here", hint, onFiles, onUpload });
    return h(SetupForm, { title: "Add the source file", about, onSubmit: undefined, onBack }, zone);
  }

  const tag = normalizeTag(language === OTHER ? code : language);
  const offered = [...new Set([set, ...data.sets].flatMap(languagesOf))];
  const others = [...new Set([...KNOWN_LANGUAGES, guess ?? []].flat())].filter((one) => !offered.includes(one));
  const shared = set
    ? sharedKeys(openSet(set).source.messages, clues)
    : [...clues.keys].filter((key) => source!.clues.keys.has(key)).length;
  const onSubmit = (): void =>
    void (tag && onOpen(() => openXml(intake, set ?? setOfSource(source!, runtime, data), tag)));
  const onCode = (event: Event): void => {
    (event.currentTarget as HTMLInputElement).setCustomValidity(
      normalizeTag(valueOf(event)) ? "" : "Write a code like pt-BR or sr-Latn.",
    );
    setCode(valueOf(event));
  };
  return h(
    SetupForm,
    { title: guess ? "Confirm the language" : "Choose the language", about, onSubmit, onBack },
    h(
      "div",
      { class: "card stack" },
      choice(
        "Language",
        language,
        setLanguage,
        !guess && option("", "Choose…"),
        languageOptions("In this project", offered),
        languageOptions(offered.length > 0 ? "Other languages" : "Languages", others),
        option(OTHER, "Another language, region or script…"),
      ),
      language === OTHER &&
        h(
          "label",
          null,
          h("span", { class: "caption" }, "Its code, such as pt-BR or sr-Latn"),
          h("input", { type: "text", required: true, value: code, onInput: onCode }),
        ),
      data.sets.length > 1 &&
        choice(
          "Part of the app",
          data.sets.indexOf(set!),
          (index) => setSet(data.sets[Number(index)]),
          data.sets.map((one, index) => option(index, partName(one))),
        ),
      !set &&
        choice(
          "Kind of app",
          runtime,
          (name) => setRuntime(name as Runtime),
          RUNTIMES.map(([name, label]) => option(name, label)),
        ),
      !set &&
        h(
          "div",
          { class: "actions" },
          h(
            "span",
            { class: "soft grow" },
            `The source is ${source!.upload.name}: “${source!.clues.prose.slice(0, 40)}…”`,
          ),
          button("Swap the two files", () => onSources(intake, source), "quiet"),
          button("Use another source", () => onSources(undefined), "quiet"),
        ),
      shared * 2 < clues.keys.size &&
        explanation({
          severity: "warning",
          message: `The source has ${shared === 0 ? "none" : `only ${shared}`} of this file's keys.`,
          remedy: "The file may belong to another app, or to another version of this one.",
        }),
    ),
  );
}
