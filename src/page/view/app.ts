import { Fragment, h } from "preact";
import { useErrorBoundary, useState } from "preact/hooks";
import { reasonOf } from "../../model/error.js";
import { LOGO_URL } from "../../report/html/document.js";
import type { PageData } from "../data.js";
import { likelierSource, take, type Intake, type XmlIntake } from "../model/intake.js";
import { Session } from "../model/session.js";
import type { Translation, Upload } from "../model/translation.js";
import { button, explanation, useWindowEvent, type View } from "./basics.js";
import { BrokenSheet } from "./broken-sheet.js";
import { readUpload, save } from "./files.js";
import { SheetSetup } from "./sheet-setup.js";
import { Start } from "./start.js";
import { Workbench } from "./workbench.js";
import { XmlSetup } from "./xml-setup.js";

interface Stage {
  /** Counts the files that were opened, so that each gets a fresh screen. */
  readonly visit: number;
  readonly intake?: Intake | undefined;
  /** The source file that the translator supplied, which serves for the next translation too. */
  readonly source?: XmlIntake | undefined;
  readonly session?: Session;
  /** True when the file was mended before it could be opened, so that the translator's copy is out of date. */
  readonly mended?: boolean | undefined;
  readonly problem?: string;
}

const isXml = (intake: Intake | undefined): intake is XmlIntake => intake?.kind === "xml";

/** Which of some new files is the translation, and which its source. */
function assign(taken: readonly Intake[], stage: Stage, data: PageData): Pick<Stage, "intake" | "source"> {
  const [first] = taken;
  if (data.sets.length > 0 || !taken.every(isXml)) return { intake: first, source: stage.source };
  if (taken.length === 1) {
    const awaitsSource = isXml(stage.intake) && !stage.session && !stage.source;
    return awaitsSource ? { intake: stage.intake, source: taken[0] } : { intake: first, source: stage.source };
  }
  const source = likelierSource(taken);
  return { intake: taken.find((one) => one !== source), source };
}

/** The last resort, which still hands the translator their work. */
function failure(error: unknown, session: Session | undefined): View {
  return explanation(
    {
      severity: "error",
      message: `This page has failed: ${reasonOf(error)}`,
      remedy: "Please tell whoever sent it to you.",
    },
    session && button("Download my edits", () => save(session.download())),
  );
}

export function App({ data }: { data: PageData }): View {
  const [stage, setStage] = useState<Stage>({ visit: 0 });
  const [dragging, setDragging] = useState(false);
  const [error] = useErrorBoundary() as [unknown, unknown];
  const { visit, intake, source, session, problem } = stage;
  const isUnsaved = (): boolean => session?.unsaved ?? stage.mended === true;
  const mayLeave = (): boolean => !isUnsaved() || confirm("Your edits are not downloaded yet. Discard them?");
  const report = (caught: unknown): void => setStage({ ...stage, problem: reasonOf(caught) });

  const open = (uploads: readonly (Upload | Promise<Upload>)[], mended = false): void => {
    Promise.all(uploads.map(async (upload) => take(await upload, data))).then(
      (taken) => setStage({ visit: visit + 1, mended, ...assign(taken, stage, data) }),
      report,
    );
  };
  const openFiles = (files: readonly File[]): void => {
    const most = data.sets.length > 0 ? 1 : 2;
    if (files.length > most)
      report(most === 1 ? "Drop one file at a time." : "Drop one translation, with its source file.");
    else if (files.length > 0 && mayLeave()) open(files.map(readUpload));
  };
  const onBack = (): void => void (mayLeave() && setStage({ visit: visit + 1, source }));
  const onOpen = (translation: () => Translation): void => {
    try {
      setStage({ visit: visit + 1, intake, source, session: new Session(translation(), stage.mended) });
    } catch (caught) {
      report(caught);
    }
  };

  const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") === true;
  useWindowEvent("dragover", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    setDragging(true);
  });
  useWindowEvent("dragleave", (event) => setDragging(dragging && event.relatedTarget !== null));
  useWindowEvent("drop", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    setDragging(false);
    openFiles([...event.dataTransfer!.files]);
  });
  useWindowEvent("beforeunload", (event) => {
    if (isUnsaved()) event.preventDefault();
  });

  const screen = (): View => {
    const shared = { key: visit, data, onBack, onOpen };
    if (error) return failure(error, session);
    if (session) return h(Workbench, { key: visit, session });
    if (!intake) return h(Start, { key: visit, data, onFiles: openFiles, onUpload: (upload) => open([upload]) });
    if (intake.kind === "sheet") return h(SheetSetup, { ...shared, intake });
    if (intake.kind === "broken-sheet")
      return h(BrokenSheet, { ...shared, intake, onMended: (upload) => open([upload], true) });
    const onSources = (next: XmlIntake | undefined, translation = intake): void =>
      setStage({ visit: visit + 1, intake: translation, source: next });
    return h(XmlSetup, {
      ...shared,
      intake,
      source,
      onSources,
      onFiles: openFiles,
      onUpload: (upload) => open([upload]),
    });
  };
  return h(
    Fragment,
    null,
    h(
      "header",
      { class: "wrap masthead" },
      h("img", { src: LOGO_URL, alt: "", width: 24, height: 24 }),
      h("b", null, "stringproof"),
      h("span", { class: "soft grow" }, data.project),
      session && button("Open another file", onBack, "quiet"),
    ),
    h(
      "main",
      { class: dragging ? "dragging" : undefined },
      h(
        "div",
        { class: "wrap narrow alert", role: "alert" },
        problem && explanation({ severity: "error", message: problem }),
      ),
      screen(),
    ),
    h(
      "footer",
      { class: "wrap" },
      data.lacksPlugins &&
        h("p", null, "The project has plugin rules of its own. They are left out here, so its check may find more."),
      h(
        "p",
        null,
        `Your files stay on this computer: the page works offline and sends nothing. stringproof ${data.version}`,
      ),
    ),
  );
}
