import { inRuns } from './issue.ts';
import { parseNumbering } from './numbering.ts';

const [EARLIEST, LATEST] = [1500, 2199];

function isYear(value: number): boolean {
  return value >= EARLIEST && value <= LATEST;
}

/** The calendar years that a text of 997k or 998k covers, in order: `1990/91` is two. */
export function yearsIn(text: string | undefined): number[] {
  const years = new Set<number>();
  // In `2005г` the letter says "year", and is no part of the number.
  for (const { first, last = 0 } of parseNumbering(text?.replace(/(?<=\d)\p{L}/gu, ' $&')).issues) {
    if (first === undefined || !isYear(first) || !isYear(last)) continue;
    for (let year = first; year <= last; year++) years.add(year);
  }
  return [...years].sort((a, b) => a - b);
}

/** Years in few words, such as `2019-2021, 2023`. */
export function yearsInRuns(years: readonly number[]): string {
  return inRuns(years.map((year) => ({ name: String(year), first: year, last: year })));
}
