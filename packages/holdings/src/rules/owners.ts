import { digitsValue } from '../values/digits.ts';

/** Added to a number by its length, so that `007` (1007) stays apart from `7` (17). */
const LEADS: readonly number[] = Array.from({ length: 10 }, (_, length) => 10 ** length);

/** Digits that fit a small integer are kept as one: a million strings cost seconds to hash and hold. */
function compact(key: string): string | number {
  const value = key.length < LEADS.length ? digitsValue(key) : Number.NaN;
  return Number.isNaN(value) ? key : value + (LEADS[key.length] ?? 0);
}

/** Who came first with each key. */
export class Owners<Owner> {
  readonly #byKey = new Map<string | number, Owner>();

  get(key: string): Owner | undefined {
    return this.#byKey.size === 0 ? undefined : this.#byKey.get(compact(key));
  }

  /** Gives the earlier owner, if there is one. */
  claim(key: string, claimant: Owner): Owner | undefined {
    const short = compact(key);
    const owner = this.#byKey.get(short);
    if (owner === undefined) this.#byKey.set(short, claimant);
    return owner;
  }
}
