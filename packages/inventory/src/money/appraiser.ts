import type { Copy } from '@signatura/holdings';
import {
  CurrencyCalendar,
  type CurrencySettings,
  type Reason,
  type Valuation,
  valuate,
} from '@signatura/holdings/internal';
import { addRemark, type BookEntry } from '../book/entry.ts';
import type { Remark } from '../book/remarks.ts';

/** What the profile has left open. It would be said of every old copy, so it is said once. */
const OF_THE_LIBRARY = ['old-currency', 'currency-too-new'] as const;

/** Values the copies of a book, and turns the reasons into remarks. */
export class Appraiser {
  readonly #calendar: CurrencyCalendar;
  readonly #inDoubt = new Map<BookEntry, Reason>();
  #doubt: Reason | undefined;

  constructor(settings: CurrencySettings) {
    this.#calendar = new CurrencyCalendar(settings);
  }

  value(copy: Copy, remarks: Remark[]): Valuation {
    const valuation = valuate(copy, this.#calendar);
    for (const reason of valuation.reasons) {
      if (OF_THE_LIBRARY.some((kind) => kind === reason[0])) this.#doubt = reason;
      else remarks.push(reason);
    }
    return valuation;
  }

  /** Takes the entry of each copy, once the copy has been valued or passed over. */
  note(entry: BookEntry): void {
    if (this.#doubt) this.#inDoubt.set(entry, this.#doubt);
    this.#doubt = undefined;
  }

  /** Remarks on the first copy in doubt, and says how many there are. */
  warnOnce(sorted: readonly BookEntry[]): void {
    if (this.#inDoubt.size === 0) return;
    for (const kind of OF_THE_LIBRARY) {
      const entries = sorted.filter((entry) => this.#inDoubt.get(entry)?.[0] === kind);
      const [first] = entries;
      const reason = first && this.#inDoubt.get(first);
      if (first && reason) addRemark(first, [...reason, `${entries.length}`]);
    }
    this.#inDoubt.clear();
  }
}
