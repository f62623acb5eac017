import type { Holding } from '../field/holding.ts';
import { CurrencyCalendar } from '../money/calendar.ts';
import { isCurrencyCode } from '../money/currencies.ts';
import { valuate } from '../money/valuation.ts';
import type { Price } from '../values/price.ts';
import { type Breach, breach } from './breach.ts';

/** The rules know no default currency, so they judge only what the prices themselves name. */
const AS_NAMED = /* @__PURE__ */ new CurrencyCalendar({});

export function priceFault(price: Price, path: string, text: string): Breach | undefined {
  if (price.problem) {
    return breach(price.problem === 'ambiguous' ? 'ambiguous-price' : 'invalid-price', path, text);
  }
  const code = isUnknown(price.currency) ? price.currency : price.also?.currency;
  return isUnknown(code) ? breach('unknown-currency', path, code) : undefined;
}

function isUnknown(code: string | undefined): boolean {
  return code !== undefined && !isCurrencyCode(code);
}

/** Finds two statements of a copy's value that disagree at a fixed rate. */
export function comparePrices(holding: Holding, found: Breach[]): void {
  if (holding.tag === '998') return;
  const first = holding.prices?.[0];
  if (!first || (holding.prices.length === 1 && (first.problem || !first.also))) return;
  for (const reason of valuate(holding, AS_NAMED).reasons) {
    if (reason[0] === 'prices-disagree') found.push(breach(reason[0], '3', reason[1], reason[2]));
  }
}
