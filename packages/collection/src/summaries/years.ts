import { type HoldingsSummary, parseNumbering } from '@signatura/holdings';
import { splitYearIn, type VolumeSurvey, yearsIn } from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';

/** 998g\p and 997g\p. */
const RECEIVED: Readonly<Record<string, boolean>> = { 4: true, 5: false };

interface Run {
  first: VolumeSurvey;
  last: VolumeSurvey;
}

function lastYear({ years }: VolumeSurvey): number {
  return years.at(-1) ?? 0;
}

/** A volume of `2005/06` is named so. One that is bound from several years has two ends. */
function nameOf({ copy, years }: VolumeSurvey, end: 0 | -1): string {
  return splitYearIn(copy.year) ?? String(years.at(end));
}

/** The held years as runs, one for each 998k. `volumes` are held, dated and in order. */
export function yearRuns(
  volumes: readonly VolumeSurvey[],
  missingYears: readonly string[],
  isOpen: boolean,
): string[] {
  const missing = new Set(missingYears.map((year) => Number.parseInt(year, 10)));
  const runs: Run[] = [];
  // A field of `1990-1992,1995` has a gap of its own.
  const pieces = volumes.flatMap((volume) =>
    splitYearIn(volume.copy.year)
      ? [volume]
      : volume.years.map((year) => ({ ...volume, years: [year] })),
  );
  for (const piece of pieces.toSorted((a, b) => (a.years[0] ?? 0) - (b.years[0] ?? 0))) {
    const run = runs.at(-1);
    // A missing school year starts in the year in which the run ends.
    const end = run ? lastYear(run.last) : 0;
    if (!run || (piece.years[0] ?? 0) > end + Number(!missing.has(end)))
      runs.push({ first: piece, last: piece });
    else if (lastYear(piece) > lastYear(run.last)) run.last = piece;
  }
  return runs.map(({ first, last }, at) => {
    const [from, to] = [nameOf(first, 0), nameOf(last, -1)];
    if (isOpen && at === runs.length - 1) return `${from}-`;
    return from === to ? from : `${from}-${to}`;
  });
}

function isOpenRun(text: string | undefined): boolean {
  return parseNumbering(text).expectsMore;
}

/**
 * Whether the title is still received. Copies seldom say so, so a 998k that is there keeps its
 * form, and a new one is open if the library has this year's volume or last year's.
 */
export function isReceived(
  record: MarcRecord,
  volumes: readonly VolumeSurvey[],
  summary: HoldingsSummary,
  { thisYear, isOnOrder }: { thisYear: number; isOnOrder(volume: VolumeSurvey): boolean },
): boolean {
  const latest = volumes.reduce((year, v) => (v.isHeld ? Math.max(year, lastYear(v)) : year), 0);
  const newest = volumes.filter((volume) => volume.isHeld && lastYear(volume) === latest);
  const later = volumes.filter((volume) => lastYear(volume) > latest);
  // An open run would claim the years that are gone.
  if (later.length > 0 && !later.every(isOnOrder)) return false;
  const stated = [...(summary.general ?? []), ...newest.map(({ copy }) => copy.general)]
    .map((general) => RECEIVED[general?.receipt ?? ''])
    .find((receipt) => receipt !== undefined);
  if (stated !== undefined) return stated;
  if (later.length > 0 || newest.some(({ numbering }) => numbering.expectsMore)) return true;
  // Date type b is a serial that has ceased.
  if (record.value('100', 'b')?.trim() === 'b') return false;
  return summary.years ? summary.years.some(isOpenRun) : latest >= thisYear - 1;
}

/** Whether a run of 998k takes in a missing school year, though both its calendar years are held. */
export function spansMissingYear(
  texts: readonly string[],
  missingYears: readonly string[],
): boolean {
  const runs = texts.flatMap((text) => text.split(/[,;]/));
  return missingYears.map(yearsIn).some(
    ([start = 0, end]) =>
      end !== undefined &&
      runs.some((run) => {
        const years = yearsIn(run);
        return (years[0] ?? end) <= start && (isOpenRun(run) || years.includes(end));
      }),
  );
}

/** Whether two lists of 998k say the same, however they are written. */
export function areSameYears(a: readonly string[], b: readonly string[]): boolean {
  const meaning = (texts: readonly string[]): string => {
    const from = Math.min(
      ...texts.filter(isOpenRun).map((text) => yearsIn(text.replace(/^.*[,;]/, ''))[0] ?? 0),
    );
    const years = new Set(texts.flatMap(yearsIn).filter((year) => year < from));
    let start = from;
    while (years.delete(start - 1)) start--;
    return `${[...years].sort()} ${start}`;
  };
  return meaning(a) === meaning(b);
}
