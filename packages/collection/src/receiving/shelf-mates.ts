import type { Copy } from '@signatura/holdings';
import { type DuplicateMarks, foldCode } from '@signatura/holdings/internal';
import type { Language } from '@signatura/scripts';

/** The copies of a title that only a duplicate mark can tell apart. */
export class ShelfMates {
  readonly #marks = new Map<string, string>();
  /** The first copy is the unmarked one. Its place is never given out again. */
  #hasFirst = false;
  #next: Iterator<string, never> | undefined;

  constructor(
    readonly sequence: DuplicateMarks,
    readonly language: Language,
  ) {}

  add({ callNumber }: Copy, isNew: boolean): void {
    const mark = callNumber?.duplicate;
    if (mark) this.#marks.set(foldCode(mark), mark);
    if (!isNew) this.#hasFirst = true;
  }

  /** The mark for one more copy: none for the first. */
  take(): string | undefined {
    if (!this.#hasFirst) {
      this.#hasFirst = true;
      return undefined;
    }
    this.#next ??= this.#following();
    return this.#next.next().value;
  }

  *#following(): Generator<string, never> {
    const taken = [...this.#marks.values()];
    const first = this.sequence.next(taken, this.language);
    const alphabet = this.sequence.followedBy([...taken, first], this.language);
    const isSmall = first === first.toLowerCase();
    // Past two letters a mark has no known place, so the count starts over and skips those in use.
    for (let place = alphabet.placeOf(first) ?? 1; ; place++) {
      const mark = alphabet.markLike(place, first, this.language);
      if (!this.#marks.has(foldCode(mark))) yield isSmall ? mark.toLowerCase() : mark.toUpperCase();
    }
  }
}
