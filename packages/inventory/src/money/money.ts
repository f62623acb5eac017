import { fromUnits, hasTwoPlaces, plus } from '@signatura/holdings/internal';
import type { Rate } from './exchange.ts';

/**
 * An exact sum in one currency.
 *
 * @example
 * const price: Money = { amount: '1234.50', currency: 'EUR' };
 */
export interface Money {
  /** An exact decimal with a point and at least two places, such as `1234.50`. */
  readonly amount: string;
  /** An ISO 4217 code. Absent for prices that name none, when there is no default. */
  readonly currency?: string;
}

/**
 * How the prices in one currency became a sum in another.
 *
 * @example
 * // For 1,000 copies at 1.00 BGN, `to` is 510.00 EUR and `atOnce` is 511.29 EUR.
 * const conversion: Conversion | undefined = book.totals.held.conversions?.[0];
 * conversion?.difference; // => '-1.29'
 */
export interface Conversion {
  /** The sum of the original prices. */
  readonly from: Money;
  /** How many of that currency make one of the new. */
  readonly rate: string;
  /** The sum of the copies, each converted and rounded by itself. This is what counts. */
  readonly to: Money;
  /** What `from` would give if it were converted as one sum. */
  readonly atOnce: Money;
  /** `to` less `atOnce`, with a minus sign if it is negative. */
  readonly difference: string;
}

/**
 * A count of copies, and their value.
 *
 * @example
 * const { copies, values }: InventorySum = book.totals.held;
 */
export interface InventorySum {
  readonly copies: number;
  /** One for each currency. */
  readonly values: readonly Money[];
  /** One for each currency that the option `in` has converted. Absent if there is none. */
  readonly conversions?: readonly Conversion[];
}

/** What one copy is worth, as its price states it. Either text is empty when there is none. */
export interface Value {
  readonly amount: string;
  readonly currency: string;
  /** Set if the price is to be converted. */
  readonly rate?: Rate | undefined;
}

function money(amount: string, currency: string): Money {
  return currency ? { amount, currency } : { amount };
}

/** What a copy adds to a sum: its price, or that converted and rounded. */
export function counted({ amount, currency, rate }: Value): Money | undefined {
  if (!amount) return undefined;
  return rate ? money(rate.convert(amount), rate.to) : money(amount, currency);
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
    const cents = fromUnits(this.#cents, 2);
    return this.#rest === '0.00' ? cents : plus(this.#rest, cents);
  }
}

/** The prices in one currency. */
interface Purse {
  readonly currency: string;
  readonly rate: Rate | undefined;
  readonly stated: Sum;
  readonly converted: Sum;
}

function conversionOf({ currency, stated, converted }: Purse, rate: Rate): Conversion {
  const [to, atOnce] = [converted.amount, rate.convert(stated.amount)];
  const cents = BigInt(to.replace('.', '')) - BigInt(atOnce.replace('.', ''));
  return {
    from: money(stated.amount, currency),
    rate: String(rate),
    to: money(to, rate.to),
    atOnce: money(atOnce, rate.to),
    difference: cents < 0n ? `-${fromUnits(-cents, 2)}` : fromUnits(cents, 2),
  };
}

/** Counts copies, and adds their value exactly, each currency by itself. */
export class Tally {
  copies = 0;
  readonly #purses: Purse[] = [];

  static of(tallies: Iterable<Tally>): Tally {
    const all = new Tally();
    for (const tally of tallies) all.include(tally);
    return all;
  }

  add({ amount, currency, rate }: Value): void {
    this.copies++;
    if (!amount) return;
    const purse = this.#purseOf(currency, rate);
    purse.stated.add(amount);
    if (rate) purse.converted.add(rate.convert(amount));
  }

  include(other: Tally): void {
    this.copies += other.copies;
    for (const { currency, rate, stated, converted } of other.#purses) {
      const purse = this.#purseOf(currency, rate);
      purse.stated.add(stated.amount);
      if (rate) purse.converted.add(converted.amount);
    }
  }

  /** With its values in the order of the currency codes. */
  sum(): InventorySum {
    const purses = this.#purses.toSorted((a, b) => (a.currency < b.currency ? -1 : 1));
    const amounts = new Map<string, string>();
    for (const { currency, rate, stated, converted } of purses) {
      const [code, { amount }] = rate ? [rate.to, converted] : [currency, stated];
      const before = amounts.get(code);
      amounts.set(code, before ? plus(before, amount) : amount);
    }
    const values = [...amounts.keys()].sort().map((code) => money(amounts.get(code) ?? '', code));
    const conversions = purses.flatMap((one) => (one.rate ? conversionOf(one, one.rate) : []));
    return { copies: this.copies, values, ...(conversions.length > 0 && { conversions }) };
  }

  #purseOf(currency: string, rate: Rate | undefined): Purse {
    for (const purse of this.#purses) if (purse.currency === currency) return purse;
    const purse = { currency, rate, stated: new Sum(), converted: new Sum() };
    this.#purses.push(purse);
    return purse;
  }
}

export function sumOf(...tallies: readonly Tally[]): InventorySum {
  return Tally.of(tallies).sum();
}
