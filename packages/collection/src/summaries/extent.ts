import type { Copy } from '@signatura/holdings';
import { isSameVolume, type VolumeSurvey, volumeKey } from '@signatura/holdings/internal';

export function grouped<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(item);
  }
  return [...groups.values()];
}

export function most(counts: readonly number[]): number {
  return counts.reduce((best, count) => Math.max(best, count), 0);
}

/** How many copies there are of a book. Those of a set count by its volume with the most. */
export function countCopies(copies: readonly Copy[]): number {
  return most(grouped(copies, volumeKey).map(({ length }) => length));
}

/** Parts of a year may differ only in the call number. One that names just the year says nothing. */
function isSamePart(a: Copy, b: Copy): boolean {
  const [x, y] = [a, b].map((copy) => {
    const { numbering, volume } = copy.callNumber ?? {};
    return numbering === copy.year && !volume ? '' : volumeKey({ ...copy, tag: '996' });
  });
  return !x || !y || x === y;
}

/** The fields of each volume, however each copy spells the volume's number. */
function byVolume(volumes: readonly VolumeSurvey[]): VolumeSurvey[][] {
  return grouped(volumes, ({ years, copy }) => years.join() || `~${copy.year}`).flatMap(
    (fields) => {
      const groups: VolumeSurvey[][] = [];
      for (const field of fields) {
        const fits = ({ copy }: VolumeSurvey): boolean =>
          isSameVolume(copy, field.copy) && isSamePart(copy, field.copy);
        const group = groups.find((others) => others.every(fits));
        if (group) group.push(field);
        else groups.push([field]);
      }
      return groups;
    },
  );
}

/** How many copies there are of a serial. A year that is bound in two halves is one copy. */
export function countSets(volumes: readonly VolumeSurvey[]): number {
  const counts = byVolume(volumes).map((fields) => {
    const issues = fields.flatMap(({ held }) => held);
    const ofOneIssue = grouped(issues, ({ first, name }) => String(first ?? name));
    const unlisted = fields.filter(({ held }) => held.length === 0);
    return unlisted.length + most(ofOneIssue.map(({ length }) => length));
  });
  return most(counts);
}
