import type { Copy } from '@signatura/holdings';
import { CurrencyCalendar, valuate } from '@signatura/holdings/internal';
import type { Remark } from '../book/remarks.ts';
import type { MoneyOptions } from '../options.ts';
import { Exchange } from './exchange.ts';
import type { Value } from './money.ts';

/** Says what a copy adds to any sum, and why, where that is not simply its one price. */
export class Valuer {
  readonly #calendar: CurrencyCalendar;
  readonly #exchange: Exchange;

  constructor(options: MoneyOptions) {
    this.#calendar = new CurrencyCalendar(options);
    this.#exchange = new Exchange(options);
  }

  value(copy: Copy): Value & { readonly reasons: readonly Remark[] } {
    const stated = valuate(copy, this.#calendar);
    const { amount, currency, reasons } = stated;
    const { to } = this.#exchange;
    if (!to || !amount || currency === to) return stated;
    const rate = this.#exchange.rateOf(currency);
    if (rate) return { amount, currency, rate, reasons };
    return { amount, currency, reasons: [...reasons, ['no-rate', currency, to]] };
  }
}
