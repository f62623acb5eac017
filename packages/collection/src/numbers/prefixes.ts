import type { NumberFinder } from './number-finder.ts';

const SAMPLED_VALUES = 2000;

/**
 * The values that name no copy, and do not look like the library's own numbers either. Beside the
 * copies 1 to 3000, 3101 is a book that the export lacks, and not the copy 101 behind a 3.
 */
function strangers<T>(values: readonly string[], finder: NumberFinder<T>): string[] {
  return values.filter((value) => !finder.has(value) && !finder.isShapedLikeOurs(value));
}

/** The beginnings whose removal turns unknown values into known numbers. */
export function inferPrefixes<T>(values: readonly string[], finder: NumberFinder<T>): string[] {
  const counts = new Map<string, number>();
  const proven = new Set<string>();
  const numbered = values.filter((value) => /\d/.test(value));
  const sample = strangers(numbered, finder).slice(0, SAMPLED_VALUES);
  for (const value of sample) {
    // A barcode has no space in it, and a note such as `Shelf 1` has.
    for (let cut = 1; cut < Math.min(value.length, 20) && value[cut - 1] !== ' '; cut++) {
      const [prefix, rest] = [value.slice(0, cut), value.slice(cut)];
      const lettered = /\D$/.test(prefix) && /^\d/.test(rest);
      if (!finder.hasExactly(rest) && !(lettered && finder.has(rest))) continue;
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

/** The barcode that a publisher prints on a book or a serial. */
export const PUBLISHERS_BARCODE: RegExp = /^97[789]\d{10}(?:\d\d|\d{5})?$/;
const LONGEST_LIBRARY_CODE = 7;

/**
 * The library's code in barcodes of one length, where zeros fill the room between it and the
 * number: `30777` in `3077700012341`. It must stand on more than half of the values, and on `least`.
 */
export function inferPaddedPrefix<T>(
  values: readonly string[],
  finder: NumberFinder<T>,
  least: number,
): string | undefined {
  const sample = [...new Set(values)].filter((value) => /\d/.test(value)).slice(0, SAMPLED_VALUES);
  const counts = new Map<string, number>();
  for (const value of strangers(sample, finder)) {
    for (let cut = 1; cut <= LONGEST_LIBRARY_CODE; cut++) {
      const [prefix, rest] = [value.slice(0, cut), value.slice(cut)];
      if (/^\S*[1-9]$/.test(prefix) && rest.startsWith('00') && finder.has(rest))
        counts.set(prefix, (counts.get(prefix) ?? 0) + 1);
    }
  }
  return [...counts].find(([, count]) => count >= least && count > sample.length / 2)?.[0];
}
