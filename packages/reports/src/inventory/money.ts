export interface Money {
  /** An exact decimal with a point and at least two places, such as `1234.50`. */
  readonly amount: string;
  /** An ISO 4217 code. Absent for prices that name none, when there is no default. */
  readonly currency?: string;
}

/** `units` times ten to the power of minus `places`. */
export interface Decimal {
  readonly units: bigint;
  readonly places: number;
}

export function toDecimal(amount: string): Decimal {
  const point = amount.indexOf('.');
  const fraction = (point < 0 ? '' : amount.slice(point + 1)).padEnd(2, '0');
  const whole = point < 0 ? amount : amount.slice(0, point);
  return { units: BigInt(whole + fraction), places: fraction.length };
}

export function plus(a: Decimal, b: Decimal): Decimal {
  if (a.places === b.places) return { units: a.units + b.units, places: a.places };
  const [fine, coarse] = a.places > b.places ? [a, b] : [b, a];
  const scaled = coarse.units * 10n ** BigInt(fine.places - coarse.places);
  return { units: fine.units + scaled, places: fine.places };
}

export function toAmount({ units, places }: Decimal): string {
  const digits = String(units).padStart(places + 1, '0');
  const rest = places > 2 ? digits.slice(2 - places).replace(/0+$/, '') : '';
  return `${digits.slice(0, -places)}.${digits.slice(-places).slice(0, 2)}${rest}`;
}

/** Counts copies, and adds their value exactly, each currency by itself. */
export class Tally {
  copies = 0;
  readonly #values = new Map<string, Decimal>();

  /** The currency is empty when there is none. */
  add(value: Decimal | undefined, currency: string): void {
    this.copies++;
    if (value) this.#addValue(value, currency);
  }

  static of(...tallies: readonly Tally[]): Tally {
    const all = new Tally();
    for (const tally of tallies) {
      all.copies += tally.copies;
      for (const [currency, value] of tally.#values) all.#addValue(value, currency);
    }
    return all;
  }

  /** In the order of the currency codes. */
  values(): Money[] {
    return [...this.#values]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([currency, value]) =>
        currency ? { amount: toAmount(value), currency } : { amount: toAmount(value) },
      );
  }

  #addValue(value: Decimal, currency: string): void {
    const sum = this.#values.get(currency);
    this.#values.set(currency, sum ? plus(sum, value) : value);
  }
}
