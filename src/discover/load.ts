import type { FolderInput, SetInput } from "../engine/input.js";
import type { Workspace } from "../model/workspace.js";
import { readLocaleList } from "../read/android/locale-list.js";
import { readResources } from "../read/android/resources.js";
import { FILE_START, readBytes } from "../read/bytes.js";
import { unreadable, type FileContents } from "../read/catalog.js";
import { decodeXml } from "../read/xml/file.js";
import { baseName } from "../text/paths.js";
import type { FolderPlan, SetPlan } from "./plan.js";
import { HOLDS_MESSAGES } from "./roots.js";

/** Gives the engine a planned set. Nothing is read until the engine asks. */
export function loadSet(workspace: Workspace, plan: SetPlan): SetInput {
  const reported = plan.reported && new Set(plan.reported);
  const readFile = (path: string): FileContents => {
    const bytes = readBytes(workspace, path);
    if (!(bytes instanceof Uint8Array)) return unreadable(bytes);
    const decoded = decodeXml(bytes);
    if (/string|plural/.test(baseName(path)) || HOLDS_MESSAGES.test(decoded.text))
      return readResources(path, bytes, plan.runtime, decoded);
    // Styles and colours say nothing about keys, whatever state their file is in.
    if (reported?.has(path) !== false)
      return {
        ...readResources(path, bytes, plan.runtime, decoded),
        complete: true,
        declaredLocale: undefined,
      };
    return { file: { path, text: "" }, span: FILE_START, messages: [], faults: [], complete: true, ignores: [] };
  };
  const toInput = (folder: FolderPlan): FolderInput => ({ ...folder, read: () => folder.paths.map(readFile) });
  return {
    runtime: plan.runtime,
    folders: plan.folders.map(toInput),
    inherited: plan.inherited.map(toInput),
    siblings: plan.siblings.map(toInput),
    localeList: () =>
      plan.localeLists
        .map((path) => {
          const bytes = readBytes(workspace, path);
          return bytes instanceof Uint8Array ? readLocaleList(path, bytes) : undefined;
        })
        .find(Boolean),
  };
}
