import type { Message, MessageKind, RuleContext } from "../../src/rule-api.js";

export const KIND_NAMES: Readonly<Record<MessageKind, string>> = {
  string: "a string",
  plural: "a plural",
  array: "an array",
};

const KINDS = Object.keys(KIND_NAMES) as MessageKind[];

/** The source message of this name that is of another kind, if the folder does not translate that one too. */
export function namesake({ key, kind }: Message, { set, catalog }: RuleContext<unknown>): Message | undefined {
  const other = KINDS.find((one) => one !== kind && set.find(one, key) && !catalog.find(one, key));
  return other && set.find(other, key);
}

/** Whether a message stands in a translation's folder with nothing to translate. */
export function lacksSource(source: Message | undefined, { catalog, set }: RuleContext<unknown>): boolean {
  return source === undefined && catalog.folder.role === "translation" && set.complete;
}
