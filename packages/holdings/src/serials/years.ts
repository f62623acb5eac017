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
  const { issues, parts } = parseNumbering(text?.replace(/(?<=\d)\p{L}/gu, ' $&'));
  // In `2005, 1-4` the year is read as the caption of the issues.
  const opening = Number(parts[0]?.kind === 'caption' && /^\D*(\d{4})\b/.exec(parts[0].text)?.[1]);
  if (isYear(opening)) years.add(opening);
  for (const { first, last = 0 } of issues) {
    if (first === undefined || !isYear(first) || !isYear(last)) continue;
    for (let year = first; year <= last; year++) years.add(year);
  }
  return [...years].sort((a, b) => a - b);
}

/** Years in few words, such as `2019-2021, 2023`. */
export function yearsInRuns(years: readonly string[]): string {
  return inRuns(
    years.map((name) => {
      const year = Number.parseInt(name, 10);
      return { name, first: year, last: year };
    }),
  );
}

/** The name of a volume that spans two calendar years, such as `2005/06`. */
export function splitYearIn(text: string | undefined): string | undefined {
  const [split] = /\d{4} ?\/ ?\d{2,4}/.exec(text ?? '') ?? [];
  return split && yearsIn(text).length === 2 ? split.replaceAll(' ', '') : undefined;
}
