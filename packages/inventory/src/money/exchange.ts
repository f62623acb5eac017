import {
  CHANGEOVERS,
  dividedBy,
  fromUnits,
  isCurrencyCode,
  normalAmount,
} from '@signatura/holdings/internal';
import type { ExchangeRate, MoneyOptions } from '../options.ts';

const DECIMAL = /^\d{1,12}(?:\.\d{1,12})?$/;

/** The way from one currency to another, through each changeover that lies between them. */
export class Rate {
  constructor(
    readonly to: string,
    readonly divisors: readonly string[],
  ) {}

  /** Divides by each full rate in turn, and rounds half up to the cent. */
  convert(amount: string): string {
    return this.divisors.reduce((sum, divisor) => dividedBy(sum, divisor), amount);
  }

  /** How many of the old currency make one of the new. */
  toString(): string {
    const places = this.divisors.reduce((sum, one) => sum + one.length - one.indexOf('.') - 1, 0);
    const units = this.divisors.reduce((all, one) => all * BigInt(one.replace('.', '')), 1n);
    return fromUnits(units, places);
  }
}

function checked({ from, to, rate }: ExchangeRate): ExchangeRate {
  const text = String(rate);
  if (!DECIMAL.test(text) || Number(text) === 0) {
    throw new RangeError(
      `"rates" gives "${rate}" for ${from}. Say how many ${from} make one ${to}, like "117.20".`,
    );
  }
  return { from, to, rate: normalAmount(text) };
}

function routeIn(rates: readonly ExchangeRate[], from: string, to: string): string[] | undefined {
  if (from === to) return [];
  const others = rates.filter((step) => step.from !== from);
  for (const step of rates.filter((one) => one.from === from)) {
    const rest = routeIn(others, step.to, to);
    if (rest) return [step.rate, ...rest];
  }
  return undefined;
}

/** Finds the rate into the currency that `in` names. A rate fixed by law goes before the profile's. */
export class Exchange {
  readonly #rates: readonly ExchangeRate[];
  /** Every copy in one currency has the same `Rate`. */
  readonly #found = new Map<string, Rate | undefined>();
  readonly to: string | undefined;

  constructor({ in: to, rates = [] }: MoneyOptions) {
    if (to !== undefined && !isCurrencyCode(to)) {
      throw new RangeError(`"in" is "${to}". Give an ISO 4217 code in capitals, such as "EUR".`);
    }
    this.to = to;
    this.#rates = [...CHANGEOVERS, ...rates.map(checked)];
  }

  /** Undefined if nothing is to be converted, or there is no rate. */
  rateOf(currency: string): Rate | undefined {
    const { to } = this;
    if (to === undefined || currency === to) return undefined;
    if (!this.#found.has(currency)) {
      const divisors = routeIn(this.#rates, currency, to);
      this.#found.set(currency, divisors && new Rate(to, divisors));
    }
    return this.#found.get(currency);
  }
}
