import { type Copy, type Issue, parseNumbering } from '@signatura/holdings';
import { among, volumeKey } from '@signatura/holdings/internal';

interface Part {
  readonly issues: Copy['issues'];
  readonly has: (issue: Issue) => boolean;
}

/** Fields of one year that share an issue are copies of one volume. Those that share none are its halves. */
export class SameVolumes {
  readonly #parts = new Map<string, Part[]>();

  /** The copy with the issues of the first field that it overlaps, so that their keys are equal. */
  alike(copy: Copy): Copy {
    if (copy.tag !== '997' || !copy.issues) return copy;
    const key = volumeKey({ ...copy, issues: undefined });
    const parts = this.#parts.get(key) ?? [];
    const { issues } = parseNumbering(copy.issues);
    const first = parts.find(({ has }) => issues.some(has));
    if (first) return { ...copy, issues: first.issues };
    this.#parts.set(key, [...parts, { issues: copy.issues, has: among(issues) }]);
    return copy;
  }
}
