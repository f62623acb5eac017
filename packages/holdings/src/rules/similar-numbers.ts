import { digitsValue } from '../values/digits.ts';
import { foldCode } from '../values/fold.ts';
import type { Owners } from './owners.ts';

const PADDING = /(?<!\d)0+(?=\d)/g;
/** A space or hyphen counts only between digits: `1-12` is not `11-2`. */
const IDLE_JOINT = /(?<!\d)[ -]|[ -](?!\d)/g;

/** Equal for numbers that people take for one: `4` and `0004`, `SD-07` and `сд 7`. */
export function looseNumber(number: string): string {
  return foldCode(number.replace(PADDING, '').replace(IDLE_JOINT, ''));
}

interface Similar<Owner> {
  readonly number: string;
  readonly owner: Owner;
}

/** Finds an earlier number of a file that is the same but for the way it is written. */
export class SimilarNumbers<Owner> {
  /** Plain digits are sought in `exact` at each width in use, which saves a second map of a whole file. */
  readonly #widths: number[] = [];
  readonly #others = new Map<string, Similar<Owner>>();

  constructor(private readonly exact: Owners<Owner>) {}

  /** Takes a number that no earlier copy has. */
  add(number: string, owner: Owner): Similar<Owner> | undefined {
    const value = digitsValue(number);
    if (Number.isNaN(value)) {
      const key = looseNumber(number);
      const known = this.#others.get(key) ?? this.#plain(digitsValue(key), number);
      if (!known) this.#others.set(key, { number, owner });
      return known;
    }
    if (!this.#widths.includes(number.length)) {
      // In order, so that the number that is named does not depend on the rest of the file.
      this.#widths.push(number.length);
      this.#widths.sort((a, b) => a - b);
    }
    const plain = this.#widths.length > 1 ? this.#plain(value, number) : undefined;
    return plain ?? (this.#others.size > 0 ? this.#others.get(String(value)) : undefined);
  }

  #plain(value: number, own: string): Similar<Owner> | undefined {
    if (Number.isNaN(value)) return undefined;
    for (const width of this.#widths) {
      const number = String(value).padStart(width, '0');
      const owner = number.length === width && number !== own ? this.exact.get(number) : undefined;
      if (owner !== undefined) return { number, owner };
    }
    return undefined;
  }
}
