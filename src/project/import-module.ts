/** In a file of its own, which the build leaves out of the command's chunks: code loaded from bytecode cannot import. */
export function importModule(url: string): Promise<unknown> {
  return import(url);
}
