import type { Price } from '@signatura/holdings';
import { readDate, writePrice } from '@signatura/holdings/internal';
import type { Remark } from './messages.ts';
import { normalAmount, plus } from './money.ts';
import type { InventorySettings } from './options.ts';

/** What one copy adds to the sums. */
export interface Valuation {
  /** Empty when nothing counts. */
  readonly amount: string;
  readonly currency: string;
}

/** Gives the currency of a price that names none, by accession date. Empty when it is unknown. */
export function defaultCurrency(settings: InventorySettings): (date: string | undefined) => string {
  const former = (settings.formerCurrencies ?? [])
    .map(({ currency, until }) => {
      const last = readDate(until).date;
      if (last) return { currency, last };
      throw new RangeError(`"formerCurrencies" has "${until}", which is not one calendar date.`);
    })
    .sort((a, b) => Number(a.last) - Number(b.last));
  return (date) => {
    if (date === undefined && former.length > 0) return '';
    const then = date && former.find(({ last }) => date <= last);
    return then ? then.currency : (settings.currency ?? '');
  };
}

/** Prices in the first currency add up. One in another currency states the same value again. */
export function valuate(
  prices: readonly Price[] | undefined,
  fallback: string,
  remarks: Remark[],
): Valuation {
  let amount = '';
  let currency = '';
  for (const price of prices ?? []) {
    if (price.problem) {
      const kind = price.problem === 'ambiguous' ? 'ambiguous-price' : 'invalid-price';
      remarks.push([kind, price.text]);
    } else if (!amount) {
      amount = normalAmount(price.amount);
      currency = price.currency ?? fallback;
    } else if ((price.currency ?? fallback) === currency) {
      amount = plus(amount, normalAmount(price.amount));
    } else remarks.push(['second-currency', writePrice(price)]);
  }
  return { amount, currency };
}
