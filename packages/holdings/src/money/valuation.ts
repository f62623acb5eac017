import type { Copy } from '../field/holding.ts';
import { readDate } from '../values/date.ts';
import { type Price, type Stated, writePrice } from '../values/price.ts';
import { normalAmount, plus } from './amount.ts';
import type { CurrencyCalendar } from './calendar.ts';
import { isCurrencyCode } from './currencies.ts';
import { acrossChangeover, agree, isCurrent, type Sum } from './restated.ts';

/** Why a copy has its value, where that is not simply its one price. */
export type Reason =
  | readonly [kind: 'invalid-price' | 'ambiguous-price', typed: string]
  | readonly [kind: 'unknown-currency', code: string]
  /** A sum that does not count: the same value, one at no fixed rate, or a mere repeat. */
  | readonly [kind: 'stated-twice' | 'second-currency' | 'repeated-price', other: string]
  | readonly [kind: 'prices-disagree', other: string, counted: string]
  | readonly [kind: 'prices-added', withoutCurrency: string]
  | readonly [kind: 'currency-by-invoice', currency: string, byAccession: string]
  /** The accession date decided, and a document that is dated otherwise would not agree. */
  | readonly [kind: 'currency-by-accession', currency: string, other: string, typedDate: string]
  /** The price is older than a redenomination, and the settings do not say if it was revalued. */
  | readonly [kind: 'old-currency' | 'currency-too-new', oldUnit: string, counted: string];

/** What one copy adds to any sum. */
export interface Valuation {
  /** A normal amount. Empty when nothing counts. */
  readonly amount: string;
  /** Empty when it is unknown. */
  readonly currency: string;
  readonly reasons: readonly Reason[];
}

type Valued = Pick<Copy, 'tag' | 'prices' | 'invoices' | 'accessionDate' | 'accompanyingDocument'>;

const NO_REASONS: readonly Reason[] = [];
const NOTHING: Valuation = { amount: '', currency: '', reasons: NO_REASONS };

function dayOf(stored: string | undefined): string | undefined {
  return stored && readDate(stored).date;
}

/** The days that a date may mean. Of one that cannot be read, only the year is trusted. */
function daysMeant(typed: string, accession: string): string[] {
  const day = dayOf(typed);
  if (day) return [day];
  const year = /(?:19|20)\d\d/.exec(typed)?.[0] ?? Number(accession.slice(0, 4)) - 1;
  return [`${year}0101`, `${year}1231`];
}

function inWords({ amount, currency }: Sum): string {
  return writePrice({ amount, currency });
}

/** Values the prices of one copy, as of the day of its invoice, else of its accession. */
class Appraisal {
  readonly #reasons: Reason[] = [];
  readonly #accession: string | undefined;
  readonly #day: string | undefined;

  constructor(
    readonly copy: Valued,
    readonly calendar: CurrencyCalendar,
  ) {
    this.#accession = dayOf(copy.accessionDate);
    this.#day = copy.invoices?.map(({ date }) => dayOf(date)).find(Boolean) ?? this.#accession;
  }

  value(): Valuation {
    const reasons = this.#reasons;
    const sums = this.#withoutRepeats(this.copy.prices ?? []).flatMap((price) => this.#read(price));
    const [first, second] = sums;
    if (!first) return { ...NOTHING, reasons };
    const parts =
      second && sums.length === 2 ? acrossChangeover(first, second, this.calendar.named) : sums;
    const counted = second ? this.#choose(this.#addUp(parts)) : first;
    this.#explainCurrency(counted);
    return { amount: counted.amount, currency: counted.currency, reasons };
  }

  /** A serial, or a copy with several invoices, may well be paid in equal instalments. */
  #withoutRepeats(prices: readonly Price[]): readonly Price[] {
    const { tag, invoices = [] } = this.copy;
    if (prices.length < 2 || tag === '997' || invoices.length > 1) return prices;
    const seen = new Set<string>();
    return prices.filter((price) => {
      if (price.problem) return true;
      const text = inWords(this.#sum(price));
      const key = `${text} ${price.note ?? ''}`;
      if (!seen.has(key)) return seen.add(key);
      this.#reasons.push(['repeated-price', text]);
      return false;
    });
  }

  #sum(stated: Stated): Sum {
    const currency = this.calendar.currencyOf(stated, this.#day);
    return { amount: normalAmount(stated.amount), currency, stated };
  }

  #read(price: Price): Sum | [] {
    if (price.problem) {
      const kind = price.problem === 'ambiguous' ? 'ambiguous-price' : 'invalid-price';
      this.#reasons.push([kind, price.text]);
      return [];
    }
    for (const code of [price.currency, price.also?.currency]) {
      if (code && !isCurrencyCode(code)) this.#reasons.push(['unknown-currency', code]);
    }
    const sum = this.#sum(price);
    if (!price.also) return sum;
    return this.#choose(acrossChangeover(sum, this.#sum(price.also), this.calendar.named));
  }

  /** Prices in one currency are parts of the value. Gives one sum for each currency. */
  #addUp(parts: readonly Sum[]): Sum[] {
    const totals = new Map<string, Sum>();
    for (const part of parts) {
      const total = totals.get(part.currency);
      totals.set(
        part.currency,
        total ? { ...total, amount: plus(total.amount, part.amount) } : part,
      );
      // Beside one that names its currency, a bare number may be the value in the former one.
      if (total && !total.stated.currency !== !part.stated.currency) {
        const bare = part.stated.currency ? total : part;
        this.#reasons.push(['prices-added', writePrice(bare.stated)]);
      }
    }
    return [...totals.values()];
  }

  /**
   * When one value is stated in several currencies, the one in use on its day counts, else the
   * first.
   */
  #choose(sums: readonly Sum[]): Sum {
    const day = this.#day;
    const usual = this.calendar.defaultOn(day);
    const counted =
      sums.find(({ currency, stated }) => usual && currency === usual && stated.currency) ??
      sums.find(({ currency }) => usual && currency === usual) ??
      sums.reduce((a, b) => (day && isCurrent(b.currency, a.currency, day) ? b : a));
    for (const other of sums) {
      if (other === counted) continue;
      const same = agree(counted, other);
      if (same === false) this.#reasons.push(['prices-disagree', inWords(other), inWords(counted)]);
      else this.#reasons.push([same ? 'stated-twice' : 'second-currency', inWords(other)]);
    }
    return counted;
  }

  #explainCurrency({ currency, stated }: Sum): void {
    const { calendar } = this;
    // Otherwise the rate between two statements has settled it.
    if (currency !== calendar.currencyOf(stated, this.#day)) return;
    const byAccession = this.#accession && calendar.currencyOf(stated, this.#accession);
    if (byAccession && byAccession !== currency) {
      this.#reasons.push(['currency-by-invoice', currency, byAccession]);
    }
    this.#doubtAccession(currency, stated);
    const old = calendar.doubtOf(stated, this.#day);
    if (old) this.#reasons.push([stated.sign ? 'old-currency' : 'currency-too-new', old, currency]);
  }

  #doubtAccession(currency: string, stated: Stated): void {
    const { invoices = [], accompanyingDocument } = this.copy;
    if (!this.#accession || invoices.some(({ date }) => dayOf(date))) return;
    const typed = invoices.find(({ date }) => date)?.date ?? accompanyingDocument?.date;
    if (!typed) return;
    const other = daysMeant(typed, this.#accession)
      .map((day) => this.calendar.currencyOf(stated, day))
      .find((code) => code !== currency);
    if (other) this.#reasons.push(['currency-by-accession', currency, other, typed]);
  }
}

/** The value of one copy. A price for a whole invoice is the value of the copy that bears it. */
export function valuate(copy: Valued, calendar: CurrencyCalendar): Valuation {
  const { prices } = copy;
  const price = prices?.[0];
  if (!price) return NOTHING;
  // One price with an ISO code depends on no date and no setting.
  if (prices.length === 1 && !price.problem && !price.sign && !price.also) {
    const { amount, currency } = price;
    if (currency && isCurrencyCode(currency)) {
      return { amount: normalAmount(amount), currency, reasons: NO_REASONS };
    }
  }
  return new Appraisal(copy, calendar).value();
}
