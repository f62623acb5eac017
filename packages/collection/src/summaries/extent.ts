import type { Copy } from '@signatura/holdings';
import {
  splitYearIn,
  type TitleSurvey,
  type VolumeSurvey,
  volumeKey,
} from '@signatura/holdings/internal';

/** The codes of `g\c`, each with the least share of the issues that it stands for. */
const COMPLETENESS: readonly (readonly [share: number, code: string])[] = [
  [1, '9'],
  [0.95, '1'],
  [0.5, '2'],
  [0, '3'],
];

function grouped<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(item);
  }
  return [...groups.values()];
}

function most(counts: readonly number[]): number {
  return counts.reduce((best, count) => Math.max(best, count), 0);
}

/** How many copies there are of a book. Those of a set count by its volume with the most. */
export function countCopies(copies: readonly Copy[]): number {
  return most(grouped(copies, volumeKey).map(({ length }) => length));
}

/** How many copies there are of a serial. A year that is bound in two halves is one copy. */
export function countSets(volumes: readonly VolumeSurvey[]): number {
  const sameVolume = ({ copy }: VolumeSurvey): string => volumeKey({ ...copy, issues: undefined });
  const counts = grouped(volumes, sameVolume).map((fields) => {
    const issues = fields.flatMap(({ held }) => held);
    const ofOneIssue = grouped(issues, ({ first, name }) => String(first ?? name));
    const unlisted = fields.filter(({ held }) => held.length === 0);
    return unlisted.length + most(ofOneIssue.map(({ length }) => length));
  });
  return most(counts);
}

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

/**
 * The code for the share of issues that the library has, from its first year to its last. A missing
 * year weighs as much as the others do on average. Undefined when the copies show no lack, but
 * leave room for one.
 */
export function completenessOf(survey: TitleSurvey): string | undefined {
  const { missingYears, mayLackYears } = survey;
  const volumes = survey.volumes.filter(({ isHeld }) => isHeld);
  const years = grouped(volumes, (volume) => volume.years.join());
  const byYear = years.map((fields) => {
    const lacking = fields.flatMap(({ missing, elsewhere }) =>
      missing.filter((issue) => !elsewhere.includes(issue)),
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
  const lacking = sum(listed, 'lacking') + aYear * missingYears.length;
  const isInDoubt =
    listed.length < byYear.length ||
    mayLackYears ||
    volumes.some(({ numbering }) => numbering.hasUnreadText) ||
    startsLate(years);
  if (held === 0 || (lacking === 0 && isInDoubt)) return undefined;
  return COMPLETENESS.find(([share]) => held / (held + lacking) >= share)?.[1];
}
