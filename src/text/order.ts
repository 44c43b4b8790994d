/** Orders by UTF-16 unit, which unlike `localeCompare` is the same on every machine. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Sorts a list in place. Most are in order already, and even then a sort costs more than to see that. */
export function inOrder<Item>(items: Item[], placeOf: (item: Item) => number): Item[] {
  const isSorted = items.every((item, index) => index === 0 || placeOf(items[index - 1]!) <= placeOf(item));
  return isSorted ? items : items.sort((left, right) => placeOf(left) - placeOf(right));
}

/** The index of the last value that is at most `target`, among each `step`th of a list, which rise; -1 if none is. */
export function lastAtMost(values: ArrayLike<number>, target: number, step = 1): number {
  let low = 0;
  let high = values.length / step;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle * step]! <= target) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Adds an item to a set, and tells whether it was new there. */
export function addIfNew<Item>(seen: Set<Item>, item: Item): boolean {
  if (seen.has(item)) return false;
  seen.add(item);
  return true;
}
