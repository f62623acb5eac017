import { type Issue, parseNumbering } from '@signatura/holdings';
import {
  among,
  isSameVolume,
  openClaims,
  splitYearIn,
  type TitleSurvey,
  type VolumeSurvey,
  volumesBetween,
} from '@signatura/holdings/internal';
import { grouped, most } from './extent.ts';

/** The codes of `g\c`, each with the least share of the issues that it stands for. */
const COMPLETENESS: readonly (readonly [share: number, code: string])[] = [
  [1, '9'],
  [0.95, '1'],
  [0.5, '2'],
  [0, '3'],
];

/** A weekly has 52 or 53 issues, so only a year with less than this share of the usual is short. */
const SHORT_YEAR = 0.75;

/** How many numbers these issues cover: `7/8` is two. */
function numbersIn(issues: VolumeSurvey['held']): number {
  const keys = issues.flatMap(({ name, first, last = 0 }) =>
    first === undefined || name.includes('-')
      ? [name]
      : Array.from({ length: last - first + 1 }, (_, at) => String(first + at)),
  );
  return new Set(keys).size;
}

/** Whether a later year starts neither afresh nor where the year before it ended. */
function startsLate(years: readonly VolumeSurvey[][]): boolean {
  const numbers = years.map((fields) =>
    fields
      .flatMap(({ held, numbering }) => [...held, ...numbering.unpublished])
      .flatMap(({ first, last = 0 }) => (first === undefined ? [] : [first, last])),
  );
  return numbers.some((own, at) => {
    const first = own.reduce((least, number) => Math.min(least, number), own[0] ?? 0);
    return at > 0 && first > 1 && first !== most(numbers[at - 1] ?? []) + 1;
  });
}

/** Whether a year has far fewer issues than the years on both sides of it. */
function hasShortYear(counts: readonly number[]): boolean {
  return counts.some(
    (count, at) => count < SHORT_YEAR * Math.min(counts[at - 1] ?? 0, counts[at + 1] ?? 0),
  );
}

/** Whether the volume numbers skip one. The volumes of one year may be stored in any order. */
function skipsVolume(volumes: readonly VolumeSurvey[]): boolean {
  const spans = volumes
    .flatMap(({ copy }) => parseNumbering(copy.secondLevelNumbering).issues)
    .flatMap(({ first, last = 0 }) => (first === undefined ? [] : { first, last }))
    .sort((a, b) => a.first - b.first);
  let reached = spans[0]?.last ?? 0;
  for (const { first, last } of spans) {
    if (first > reached + 1) return true;
    reached = Math.max(reached, last);
  }
  return false;
}

/** The missing years, less those between two volumes in a row: a biennial has none in them. */
function lackedYears(missingYears: readonly string[], volumes: readonly VolumeSurvey[]): string[] {
  return missingYears.filter((name) => {
    const at = volumes.findIndex(({ years: [year = 0] }) => year > Number.parseInt(name, 10));
    const [earlier, later] = [volumes[at - 1], volumes[at]];
    return !earlier || !later || volumesBetween(earlier, later) !== 0;
  });
}

/** The issues of one year that came out and that no copy has: gaps, open claims and write-offs. */
function lackedIssues(fields: readonly VolumeSurvey[], gone: readonly VolumeSurvey[]): Issue[] {
  const unheld = ({ copy }: VolumeSurvey, issues: readonly Issue[]): Issue[] => {
    const mates = fields.filter((field) => isSameVolume(field.copy, copy));
    const isHeld = among(mates.flatMap(({ held }) => held));
    // A field that lists no issue may have them all.
    return mates.some(({ held }) => held.length === 0) ? [] : issues.filter((one) => !isHeld(one));
  };
  return [
    ...fields.flatMap((field) => [
      ...field.missing.filter((issue) => !field.elsewhere.includes(issue)),
      ...unheld(field, openClaims(field.copy, field.numbering)),
    ]),
    ...gone.flatMap((field) => unheld(field, field.numbering.issues)),
  ];
}

/** Whether a field's own `g\c` says that it lacks something. */
function isMarkedIncomplete({ copy }: VolumeSurvey): boolean {
  return COMPLETENESS.some(([share, code]) => share < 1 && code === copy.general?.completeness);
}

/**
 * The code for the share of issues that the library has, from its first year to its last. A missing
 * year weighs as much as the others do on average. Undefined when the copies show no lack, but
 * leave room for one.
 */
export function completenessOf(survey: TitleSurvey): string | undefined {
  const { missingYears, mayLackYears } = survey;
  const volumes = survey.volumes.filter(({ isHeld }) => isHeld);
  const gone = survey.volumes.filter(({ isWrittenOff }) => isWrittenOff);
  const years = grouped(volumes, (volume) => volume.years.join());
  const byYear = years.map((fields) => {
    const year = fields[0]?.years.join();
    const lacking = lackedIssues(
      fields,
      gone.filter((field) => field.years.join() === year),
    );
    const endsInGap = fields.every(({ numbering }) => numbering.endsInGap);
    return {
      years: (!splitYearIn(fields[0]?.copy.year) && fields[0]?.years.length) || 1,
      held: numbersIn(fields.flatMap(({ held }) => held)),
      lacking: numbersIn(lacking) + Number(endsInGap),
    };
  });
  const sum = (rows: typeof byYear, key: 'years' | 'held' | 'lacking'): number =>
    rows.reduce((total, row) => total + row[key], 0);
  const listed = byYear.filter(({ held }) => held > 0);
  const aYear = (sum(listed, 'held') + sum(listed, 'lacking')) / sum(listed, 'years') || 1;
  const held = sum(listed, 'held') + aYear * (sum(byYear, 'years') - sum(listed, 'years'));
  const lacking = sum(listed, 'lacking') + aYear * lackedYears(missingYears, volumes).length;
  const isInDoubt = (): boolean =>
    listed.length < byYear.length ||
    mayLackYears ||
    missingYears.length > 0 ||
    volumes.some((volume) => volume.numbering.hasUnreadText || isMarkedIncomplete(volume)) ||
    startsLate(years) ||
    hasShortYear(byYear.map((row) => row.held / row.years)) ||
    skipsVolume(volumes);
  if (held === 0 || (lacking === 0 && isInDoubt())) return undefined;
  return COMPLETENESS.find(([share]) => held / (held + lacking) >= share)?.[1];
}
