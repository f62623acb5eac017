import { foldCode } from './fold.ts';

const LATIN: readonly string[] = [...'abcdefghijklmnopqrstuvwxyz'];

export interface DuplicateOptions {
  /** The duplicate marks in their order. The default is the Latin alphabet, a to z. */
  readonly duplicateSequence?: readonly string[];
}

/** Duplicate marks as counting: the unmarked copy is 0, `a` is 1, and `aa` follows `z`. */
export class DuplicateMarks {
  readonly #sequence: readonly string[];

  constructor({ duplicateSequence }: DuplicateOptions = {}) {
    if (duplicateSequence?.length === 0) throw new RangeError('duplicateSequence is empty.');
    this.#sequence = duplicateSequence?.map((mark) => foldCode(mark)) ?? LATIN;
  }

  /** A mark in either script and case. One outside the sequence has no place. */
  placeOf(mark: string): number | undefined {
    const folded = foldCode(mark);
    const single = this.#sequence.indexOf(folded);
    if (single >= 0) return single + 1;
    const places = [...folded].map((letter) => this.#sequence.indexOf(letter) + 1);
    if (places.length > 2 || places.includes(0)) return undefined;
    return places.reduce((sum, place) => sum * this.#sequence.length + place, 0);
  }

  /** The mark, in Latin, at a place from 1. */
  markAt(place: number): string {
    const { length } = this.#sequence;
    const before = place > length ? this.markAt(Math.floor((place - 1) / length)) : '';
    return before + this.#sequence[(place - 1) % length];
  }
}
