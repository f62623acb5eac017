/** How many of the sorted items come before the first for which `isAfter` holds. */
export function countBefore<T>(sorted: readonly T[], isAfter: (item: T) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isAfter(sorted[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}

interface Link<T> {
  readonly item: T;
  readonly previous: Link<T> | undefined;
}

/** The most items that already stand in order. All others are the fewest that have to move. */
export function longestRun<T>(items: readonly T[], isAfter: (one: T, other: T) => boolean): T[] {
  const tails: Link<T>[] = [];
  for (const item of items) {
    const last = tails.at(-1);
    // Most books stand in their place, and need no search.
    const isInPlace = !last || !isAfter(last.item, item);
    const length = isInPlace
      ? tails.length
      : countBefore(tails, (tail) => isAfter(tail.item, item));
    tails[length] = { item, previous: tails[length - 1] };
  }
  const run: T[] = [];
  for (let link = tails.at(-1); link; link = link.previous) run.push(link.item);
  return run.reverse();
}
