import { type Copy, type Issue, parseNumbering } from '@signatura/holdings';
import { among, isSameVolume, volumeKey, yearsIn } from '@signatura/holdings/internal';

interface Part {
  readonly copy: Copy;
  /** Absent if the field lists no issue, and so may hold any. */
  readonly has: ((issue: Issue) => boolean) | undefined;
}

export function yearOf({ year }: Copy): string {
  return yearsIn(year).join() || `~${year}`;
}

/** Fields of one year that share an issue are copies of one volume. Those that share none are its halves. */
export class SameVolumes {
  readonly #parts = new Map<string, Part[]>();

  /** The copy with the numbering of the first field that it overlaps, so that their keys are equal. */
  alike(copy: Copy): Copy {
    if (copy.tag !== '997') return copy;
    const key = `${volumeKey({ ...copy, tag: '996' })} ${yearOf(copy)}`;
    const parts = this.#parts.get(key) ?? [];
    const { issues } = parseNumbering(copy.issues);
    const first = parts.find(
      ({ copy: other, has }) =>
        isSameVolume(copy, other) && (!has || issues.length === 0 || issues.some(has)),
    )?.copy;
    if (first) {
      const { year, secondLevelNumbering, thirdLevelNumbering } = first;
      return { ...copy, year, secondLevelNumbering, thirdLevelNumbering, issues: first.issues };
    }
    this.#parts.set(key, [...parts, { copy, has: issues.length > 0 ? among(issues) : undefined }]);
    return copy;
  }
}
