import type { Copy } from '../field/holding.ts';
import { parseNumbering } from './numbering.ts';
import { splitYearIn } from './years.ts';

interface Dated {
  readonly copy: Copy;
  readonly years: readonly number[];
  readonly isHeld: boolean;
}

export interface MissingYears {
  /** Those between the first and the last held one, in order: `2021`, or a school year, `2021/22`. */
  readonly missingYears: readonly string[];
  /** Whether a school year may be missing too: `1990/91` and `1992/93` may be double years. */
  readonly mayLackYears: boolean;
}

function startOf({ years }: Dated): number {
  return years[0] ?? 0;
}

function isSplit({ copy }: Dated): boolean {
  return splitYearIn(copy.year) !== undefined;
}

/** How many volumes came out between two, if both have a number. */
export function volumesBetween(a: Dated, b: Dated): number | undefined {
  const [earlier, later] = [a, b].map(
    ({ copy }) => parseNumbering(copy.secondLevelNumbering).issues,
  );
  const [last, first] = [earlier?.at(-1)?.last, later?.[0]?.first];
  return last === undefined || first === undefined ? undefined : first - last - 1;
}

/** Written as `model` is, with two digits or four after the stroke. */
function schoolYear(start: number, model: Dated): string {
  const digits = splitYearIn(model.copy.year)?.split('/')[1]?.length ?? 4;
  return `${start}/${String(start + 1).slice(-digits)}`;
}

/** `volumes` are in the order of their years. */
export function missingYearsOf(volumes: readonly Dated[]): MissingYears {
  const held = volumes.filter(({ isHeld, years }) => isHeld && years.length > 0);
  const starts = new Set(volumes.filter(isSplit).map(startOf));
  // Double years never share a calendar year, as `2020/21` and `2021/22` do.
  const hasSchoolYears = [...starts].some((start) => starts.has(start + 1));
  const covered = new Set(held.flatMap(({ years }) => years));
  const whole = new Set(held.flatMap((volume) => (isSplit(volume) ? [] : volume.years)));
  const missingYears: string[] = [];
  let mayLackYears = false;
  for (const [at, later] of held.entries()) {
    const earlier = held[at - 1];
    if (!earlier || !isSplit(earlier) || !isSplit(later)) continue;
    const count = startOf(later) - startOf(earlier) - 1;
    if (count < 1) continue;
    const between = volumesBetween(earlier, later);
    if (between === undefined ? !hasSchoolYears : between !== count) {
      mayLackYears ||= between === undefined;
      continue;
    }
    for (let start = startOf(earlier) + 1; start < startOf(later); start++) {
      if (!whole.has(start) || !whole.has(start + 1)) missingYears.push(schoolYear(start, later));
      covered.add(start);
    }
  }
  for (let year = Math.min(...covered), last = Math.max(...covered); year < last; year++)
    if (!covered.has(year)) missingYears.push(String(year));
  return { missingYears: missingYears.sort(), mayLackYears };
}
