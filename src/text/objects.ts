/** `{ ...base, ...more }` for a busy path. Where that adds a field, Node 20 takes twenty times as long over it. */
export function extended<Base extends object, const More extends object>(
  base: Base,
  more: More,
): Omit<Base, keyof More> & More {
  return Object.assign({}, base, more);
}
