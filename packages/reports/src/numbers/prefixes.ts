import type { NumberFinder } from './number-finder.ts';

const SAMPLED_VALUES = 2000;

/** The beginnings whose removal turns unknown values into known numbers. */
export function inferPrefixes<T>(values: readonly string[], finder: NumberFinder<T>): string[] {
  const counts = new Map<string, number>();
  const proven = new Set<string>();
  const numbered = values.filter((value) => /\d/.test(value));
  const sample = numbered
    .filter((value) => finder.find(value, false).length === 0)
    .slice(0, SAMPLED_VALUES);
  for (const value of sample) {
    // A barcode has no space in it, and a note such as `Shelf 1` has.
    for (let cut = 1; cut < Math.min(value.length, 20) && value[cut - 1] !== ' '; cut++) {
      const [prefix, rest] = [value.slice(0, cut), value.slice(cut)];
      const lettered = /\D$/.test(prefix) && /^\d/.test(rest);
      if (!finder.hasExactly(rest) && !(lettered && finder.find(rest, false).length > 0)) continue;
      counts.set(prefix, (counts.get(prefix) ?? 0) + 1);
      if (finder.isUnmistakable(rest)) proven.add(prefix);
      break;
    }
  }
  // On a few lines, digits before a known number may be another book's number, and letters before
  // a short one a shelf's marker.
  const half = Math.min(numbered.length, SAMPLED_VALUES) / 2;
  return [...counts]
    .filter(([prefix, count]) =>
      /\d/.test(prefix) ? count > Math.max(1, half) : count > half || proven.has(prefix),
    )
    .map(([prefix]) => prefix);
}
