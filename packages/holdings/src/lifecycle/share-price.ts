import type { Locale } from '@signatura/records';
import type { Recipe } from '../field/edit.ts';
import type { Copy } from '../field/holding.ts';
import { MESSAGES } from '../messages/index.ts';
import { divideAmong } from '../money/amount.ts';
import { calendarOf, type MoneyOptions } from '../money/calendar.ts';
import { valuate } from '../money/valuation.ts';
import { type Price, writePrice } from '../values/price.ts';

/**
 * The edits that give the carrier, and then each of its mates, an equal share of its value.
 * Nothing, if a price cannot be read.
 */
export function sharingEdits(
  carrier: Copy,
  mates: readonly Copy[],
  options: MoneyOptions & { readonly locale?: Locale },
): Recipe<Copy>[] | undefined {
  const { prices = [], invoices = [] } = carrier;
  const [first] = prices;
  if (!first || first.problem || prices.some(({ problem }) => problem)) return undefined;
  const calendar = calendarOf(options);
  const value = valuate(carrier, calendar);
  const sharers = [carrier, ...mates];
  const whole = prices.map(writePrice).join('; ');
  const note = MESSAGES[options.locale ?? 'en'].notes.priceShared(whole, sharers.length);
  return divideAmong(value.amount, sharers.length).map((amount) => (draft) => {
    // A copy with a price of its own needs the invoice's date and supplier as well.
    if (carrier.supplier) draft.supplier ??= carrier.supplier;
    for (const invoice of draft.invoices ?? []) {
      const date = invoices.find(({ number }) => number === invoice.number)?.date;
      if (date) invoice.date ??= date;
    }
    if (draft.prices) draft.inventoryNotes = [...(draft.inventoryNotes ?? []), note];
    // The price's own sign is kept wherever it names the same money.
    const { also: _also, note: _note, ...unit } = first;
    const asTyped: Price = { ...unit, amount };
    const isSame = valuate({ ...draft, prices: [asTyped] }, calendar).currency === value.currency;
    draft.prices = [isSame || !value.currency ? asTyped : { amount, currency: value.currency }];
  });
}
