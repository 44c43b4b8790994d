import { Buffer } from "node:buffer";
import type { StringSet } from "../code/build.js";
import { fieldName } from "../code/references.js";
import { resolveConfig } from "../config/resolve.js";
import type { Discovery } from "../discover/discover.js";
import { loadSet } from "../discover/load.js";
import type { SetPlan } from "../discover/plan.js";
import { conventionalRuntime, isResourceRoot, listFolders } from "../discover/roots.js";
import { Source } from "../engine/source.js";
import type { Message, Runtime } from "../model/catalog.js";
import type { Workspace } from "../model/workspace.js";
import { readResources } from "../read/android/resources.js";
import { readBytes } from "../read/bytes.js";
import { sniffEncoding } from "../read/decode.js";
import { decodeXml } from "../read/xml/file.js";
import { memoize, once } from "../text/memo.js";
import type { ConfigFile } from "./config-files.js";
import type { Project } from "./project.js";

/** `%%` is matched to be passed over. A plain placeholder in prose is one for the resource rules. */
const PERCENT = /%%|%(?!\d\$[sd]|[sd](?![A-Za-z]))|&#(?:x0*25|0*37);|\\u0025/g;
const ENTRY = /<(?:string|plurals?|item)\s[^<>]*?\bname\s*=\s*["']\s*([^"'\s]+)/y;

/** The keys in a file that have a suspect percent sign. Parsing every translation again would double a run's time. */
function keysWithPercent(bytes: Uint8Array): Set<string> {
  const isWide = sniffEncoding(bytes)?.encoding.startsWith("utf-16");
  const narrow = isWide
    ? Buffer.from(decodeXml(bytes).text)
    : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const text = narrow.toString("latin1");
  const keys = new Set<string>();
  let searched = -1;
  for (const { 0: sign, index } of text.matchAll(PERCENT)) {
    if (sign === "%%") continue;
    for (let at = index; at > searched; at--) {
      ENTRY.lastIndex = at;
      const key = text[at] === "<" ? ENTRY.exec(text)?.[1] : undefined;
      if (key === undefined) continue;
      keys.add(Buffer.from(key, "latin1").toString());
      break;
    }
    searched = index;
  }
  return keys;
}

function percentSearch(
  workspace: Workspace,
  { folders, runtime }: SetPlan,
  sourceLocale: () => string,
): StringSet["withPercent"] {
  const bytesOf = (path: string): Uint8Array => {
    const bytes = readBytes(workspace, path);
    return bytes instanceof Uint8Array ? bytes : new Uint8Array();
  };
  const files = once(() =>
    folders
      .filter(({ folder }) => folder.role === "translation" || folder.role === "variant")
      .flatMap(({ folder, paths }) =>
        paths.map((path) => ({ path, tag: folder.tag, keys: keysWithPercent(bytesOf(path)) })),
      ),
  );
  const messagesIn = memoize((path: string) => readResources(path, bytesOf(path), runtime).messages);
  return ({ kind, key }) =>
    files()
      .filter(({ keys }) => keys.has(key))
      .flatMap(({ path, tag }) =>
        messagesIn(path)
          .filter((message) => message.kind === kind && message.key === key)
          .map((message) => ({ message, locale: tag ?? sourceLocale() })),
      );
}

function byField(messages: readonly Message[]): Map<string, Message> {
  const index = new Map<string, Message>();
  for (const message of messages) {
    const name = `${message.kind} ${fieldName(message.key)}`;
    if (!index.has(name) || (message.product === undefined && index.get(name)!.product !== undefined))
      index.set(name, message);
  }
  return index;
}

/** Gives the strings under a root. Each source set is read by itself, since the code decides which of them apply. */
export function setOpener(project: Project, discovery: Discovery): (root: string) => StringSet | undefined {
  const { workspace } = project;
  const configOf = memoize(({ config, folder }: ConfigFile) => resolveConfig(config, folder));
  const planOf = (root: string, runtime: Runtime): SetPlan => ({
    root,
    runtime,
    folders: discovery.sets.find((plan) => plan.root === root)?.folders ?? listFolders(workspace, root, runtime),
    inherited: [],
    siblings: [],
    localeLists: [],
    reported: undefined,
  });
  return memoize((root: string) => {
    const runtime = project.runtimeAt(root) ?? conventionalRuntime(root);
    if (!isResourceRoot(workspace, root, runtime)) return undefined;
    const config = configOf(project.configAt(root));
    const plan = once(() => planOf(root, runtime));
    const source = once(() => new Source(loadSet(workspace, plan()), config));
    const index = once(() => byField(source().messages));
    const locale = (): string => source().sourceLocale.tag;
    const settingsAt = memoize((path: string) => config.at(path, locale()));
    const search = once(() => percentSearch(workspace, plan(), locale));
    return {
      root,
      runtime,
      locale,
      messages: () => source().messages,
      find: (kind, field) => index().get(`${kind} ${fieldName(field)}`),
      signature: (message) => source().signature(message, 0, settingsAt(message.file.path)(message.key)),
      withPercent: (message) => search()(message),
    };
  });
}
