import type { FolderInput, SetInput } from "../engine/input.js";
import type { Workspace } from "../model/workspace.js";
import { readLocaleList } from "../read/android/locale-list.js";
import { readResources } from "../read/android/resources.js";
import { readBytes } from "../read/bytes.js";
import { unreadable } from "../read/catalog.js";
import type { FolderPlan, SetPlan } from "./plan.js";

/** Gives the engine a planned set. Nothing is read until the engine asks. */
export function loadSet(workspace: Workspace, plan: SetPlan): SetInput {
  const keys = new Map<string, string>();
  const toInput = ({ folder, paths }: FolderPlan): FolderInput => ({
    folder,
    paths,
    read: () =>
      paths.map((path) => {
        const bytes = readBytes(workspace, path);
        return bytes instanceof Uint8Array ? readResources(path, bytes, plan.runtime, keys) : unreadable(bytes);
      }),
  });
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
