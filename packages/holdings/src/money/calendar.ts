import { readDate } from '../values/date.ts';
import type { Stated } from '../values/price.ts';
import { areNamesakes, unitOn } from './currencies.ts';

/** What a library says of its money. */
export interface CurrencySettings {
  /** The ISO 4217 code for a price that names no currency. */
  readonly currency?: string;
  /** What stood in place of `currency` until a date, inclusive. */
  readonly formerCurrencies?: readonly { readonly currency: string; readonly until: string }[];
  /**
   * Whether prices from before a redenomination are in the money of their day (`original`), or
   * were recalculated and kept their dates (`revalued`). Unless it is set, they get one warning.
   */
  readonly oldPrices?: 'original' | 'revalued';
}

/** Says in which currency a sum is, on a day (`YYYYMMDD`). Empty means that it is unknown. */
export class CurrencyCalendar {
  /** Every currency that the settings name. */
  readonly named: readonly string[];
  readonly #former: readonly { currency: string; last: string }[];

  constructor(readonly settings: CurrencySettings) {
    const { currency, formerCurrencies = [], oldPrices } = settings;
    if (oldPrices !== undefined && oldPrices !== 'original' && oldPrices !== 'revalued') {
      throw new RangeError(`"oldPrices" is "${oldPrices}". Use "original" or "revalued".`);
    }
    this.#former = formerCurrencies
      .map(({ currency, until }) => {
        const last = readDate(until).date;
        if (last) return { currency, last };
        throw new RangeError(`"formerCurrencies" has "${until}", which is not one calendar date.`);
      })
      .sort((a, b) => Number(a.last) - Number(b.last));
    this.named = [...this.#former.map((one) => one.currency), ...(currency ? [currency] : [])];
  }

  /** The currency of a price that names none. */
  defaultOn(day: string | undefined): string {
    const { currency = '', oldPrices } = this.settings;
    if (day === undefined) return this.#former.length > 0 ? '' : currency;
    const code = this.#former.find(({ last }) => day <= last)?.currency ?? currency;
    return oldPrices === 'original' ? unitOn(code, day) : code;
  }

  currencyOf({ currency, sign }: Stated, day: string | undefined): string {
    if (!currency) return this.defaultOn(day);
    if (!sign || !day || this.settings.oldPrices === 'revalued') return currency;
    const usual = this.defaultOn(day);
    return unitOn(areNamesakes(usual, currency) ? usual : currency, day);
  }

  /** The older unit that this sum may or may not be in, when the settings leave that open. */
  doubtOf(sum: Stated, day: string | undefined): string | undefined {
    if (!day || this.settings.oldPrices || (sum.currency && !sum.sign)) return undefined;
    const usual = this.defaultOn(day);
    const unit = unitOn(this.currencyOf(sum, day), day);
    return unit === usual || unit === sum.currency ? undefined : unit;
  }
}

/** A profile has the settings in its `inventory`. Those beside it count first. */
export interface MoneyOptions extends CurrencySettings {
  readonly inventory?: object;
}

export function calendarOf(options: MoneyOptions): CurrencyCalendar {
  const within: CurrencySettings = options.inventory ?? {};
  return new CurrencyCalendar({
    currency: options.currency ?? within.currency,
    formerCurrencies: options.formerCurrencies ?? within.formerCurrencies,
    oldPrices: options.oldPrices ?? within.oldPrices,
  });
}
