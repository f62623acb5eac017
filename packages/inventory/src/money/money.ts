import { fromUnits, hasTwoPlaces, plus } from '@signatura/holdings/internal';

export interface Money {
  /** An exact decimal with a point and at least two places, such as `1234.50`. */
  readonly amount: string;
  /** An ISO 4217 code. Absent for prices that name none, when there is no default. */
  readonly currency?: string;
}

const POINT = 0x2e;
const ZERO = 0x30;

/** An amount no longer than this has under 10^14 cents, and a count below 2^53 is exact. */
const SHORT_AMOUNT = 15;
const MOST_CENTS = Number.MAX_SAFE_INTEGER - 1e14;

/** Nearly every price is a whole number of cents, and counting those is far quicker than `plus`. */
class Sum {
  #cents = 0;
  #rest = '0.00';

  constructor(readonly currency: string) {}

  add(amount: string): void {
    if (amount.length > SHORT_AMOUNT || !hasTwoPlaces(amount) || this.#cents > MOST_CENTS) {
      this.#rest = plus(this.#rest, amount);
      return;
    }
    let cents = 0;
    for (let at = 0; at < amount.length; at++) {
      const unit = amount.charCodeAt(at);
      if (unit !== POINT) cents = cents * 10 + (unit - ZERO);
    }
    this.#cents += cents;
  }

  get amount(): string {
    return plus(this.#rest, fromUnits(this.#cents, 2));
  }
}

/** Counts copies, and adds their value exactly, each currency by itself. */
export class Tally {
  copies = 0;
  readonly #sums: Sum[] = [];

  /** Takes a normal amount. Either text is empty when there is none. */
  add(amount: string, currency: string): void {
    this.copies++;
    if (amount) this.#sumIn(currency).add(amount);
  }

  include(other: Tally): void {
    this.copies += other.copies;
    for (const { amount, currency } of other.#sums) this.#sumIn(currency).add(amount);
  }

  static of(...tallies: readonly Tally[]): Tally {
    const all = new Tally();
    for (const tally of tallies) all.include(tally);
    return all;
  }

  /** In the order of the currency codes. */
  values(): Money[] {
    return this.#sums
      .toSorted((a, b) => (a.currency < b.currency ? -1 : 1))
      .map(({ amount, currency }) => (currency ? { amount, currency } : { amount }));
  }

  #sumIn(currency: string): Sum {
    for (const sum of this.#sums) if (sum.currency === currency) return sum;
    const sum = new Sum(currency);
    this.#sums.push(sum);
    return sum;
  }
}
