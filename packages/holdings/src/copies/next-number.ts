/** Texts and runs of digits by turns: `D-7/2026` is `D-`, `7`, `/`, `2026` and nothing. */
type Parts = readonly string[];

const DIGIT_RUN = /(\d+)/;
const YEAR = /^(?:19|20)\d\d$/;

/** The numbers that are written in the commonest way. Of two ways as common, the plainer wins. */
function largestSeries(numbers: Iterable<string>, prefix: string): Parts[] {
  const series = new Map<string, Parts[]>();
  for (const number of numbers) {
    if (!number.startsWith(prefix)) continue;
    const parts = number.slice(prefix.length).split(DIGIT_RUN);
    if (parts.length === 1) continue;
    // What follows the last digit is left out: `102a` has taken 102.
    const shape = parts
      .slice(0, -1)
      .map((part, at) => (at % 2 ? '0' : part))
      .join('');
    const known = series.get(shape);
    if (known) known.push(parts);
    else series.set(shape, [parts]);
  }
  const ranked = [...series].sort(([a, x], [b, y]) => y.length - x.length || a.length - b.length);
  return ranked[0]?.[1] ?? [];
}

/** Whether the series counts within a year that stands last: `16/2025`, `1/2026`, or `1/26`. */
function endsInYear(series: readonly Parts[], last: number): boolean {
  if (last < 3) return false;
  const runsAt = (at: number): string[] => series.map((parts) => parts[at] ?? '');
  const [before, final] = [runsAt(last - 2), runsAt(last)];
  const areYears = (runs: string[]): boolean =>
    runs.filter((run) => YEAR.test(run)).length > runs.length / 2;
  const variesLess = new Set(final).size < new Set(before).size;
  if (areYears(final)) return !areYears(before) || variesLess;
  return variesLess && series[0]?.[last - 1] === '/' && final.every((run) => run.length === 2);
}

/**
 * The numbers after the highest of the largest series, as wide as it is. Gaps are never filled: a
 * number that was given out once may still stand in a book or in an older register.
 */
export function* nextNumbers(used: Iterable<string>, prefix = ''): Generator<string, never> {
  const series = largestSeries(used, prefix);
  const [first] = series;
  if (!first) for (let count = 1; ; count++) yield `${prefix}${count}`;
  // Where the runs of digits stand, the weightiest first. The last of them is the counter.
  const places = [...first.keys()].filter((at) => at % 2);
  if (endsInYear(series, first.length - 2)) places.unshift(...places.splice(-1));
  const highest = series.reduce((best, parts) => {
    const gaps = places.map((at) => BigInt(parts[at] ?? 0) - BigInt(best[at] ?? 0));
    return (gaps.find(Boolean) ?? 0) >= 0 ? parts : best;
  });
  const counter = places.at(-1) ?? 1;
  const digits = highest[counter] ?? '';
  const sharedEnding = series.every((parts) => parts.at(-1) === first.at(-1));
  for (let count = BigInt(digits) + 1n; ; count++) {
    const next = highest.with(counter, String(count).padStart(digits.length, '0'));
    yield prefix + (sharedEnding ? next : next.slice(0, -1)).join('');
  }
}

export function nextNumber(used: Iterable<string>, prefix = ''): string {
  return nextNumbers(used, prefix).next().value;
}
