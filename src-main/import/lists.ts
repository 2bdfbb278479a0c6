export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

export function distinct<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

/** The share of the items that pass; 0 when there are none. */
export function share<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}

/** The first item of highest score. */
export function best<Item>(
  items: readonly Item[],
  score: (item: Item) => number,
): Item | undefined {
  let winner: Item | undefined;
  let highest = -Infinity;
  for (const item of items) {
    const value = score(item);
    if (value > highest) [winner, highest] = [item, value];
  }
  return winner;
}

/** Where each key occurs, with keys in order of first appearance. */
export function positions<Key>(keys: readonly Key[]): Map<Key, number[]> {
  const found = new Map<Key, number[]>();
  keys.forEach((key, at) => {
    const places = found.get(key);
    if (places) places.push(at);
    else found.set(key, [at]);
  });
  return found;
}

export function commonest<Item>(items: readonly Item[]): Item | undefined {
  return best([...positions(items)], ([, places]) => places.length)?.[0];
}

/** For each key, how many times it has occurred before. */
export function occurrences<Key>(keys: readonly Key[]): number[] {
  const seen = new Map<Key, number>();
  return keys.map((key) => {
    const before = seen.get(key) ?? 0;
    seen.set(key, before + 1);
    return before;
  });
}

export function repeated<Key>(keys: readonly Key[]): Key[] {
  const before = occurrences(keys);
  return keys.filter((_, at) => before[at] === 1);
}

/** Tells repeats apart: `a`, `a (2)`. */
export function numberRepeats(names: readonly string[]): string[] {
  const taken = new Set(names);
  if (taken.size === names.length) return [...names];
  const last = new Map<string, number>();
  return names.map((name) => {
    let number = (last.get(name) ?? 0) + 1;
    while (number > 1 && taken.has(`${name} (${number})`)) number++;
    last.set(name, number);
    return number === 1 ? name : `${name} (${number})`;
  });
}

/** True when items that agree in `keys` always agree in `values`. */
export function determines<Key, Value>(keys: readonly Key[], values: readonly Value[]): boolean {
  const seen = new Map<Key, Value>();
  return keys.every((key, at) => {
    if (!seen.has(key)) seen.set(key, values[at]);
    return seen.get(key) === values[at];
  });
}

/** At most `count` indices below `length`, evenly spread. */
export function spread(length: number, count: number): number[] {
  return length <= count
    ? range(length)
    : range(count).map((at) => Math.floor((at * length) / count));
}
