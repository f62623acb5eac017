import type { Copy } from '../field/holding.ts';
import { foldCode } from './fold.ts';

/** What identifies an invoice on one copy. */
export interface InvoiceReference {
  readonly number: string;
  readonly date: string | undefined;
  readonly supplier: string | undefined;
}

export function invoicesOf(copy: Copy): InvoiceReference[] {
  const references: InvoiceReference[] = [];
  for (const { number, date } of copy.invoices ?? []) {
    if (number === undefined) continue;
    references.push({ number, date, supplier: copy.supplier && foldCode(copy.supplier) });
  }
  return references;
}

/** The numbers agree, and so do the dates and suppliers wherever both copies have them. */
export function sameInvoice(a: InvoiceReference, b: InvoiceReference): boolean {
  return (
    a.number === b.number &&
    (!a.date || !b.date || a.date === b.date) &&
    (!a.supplier || !b.supplier || a.supplier === b.supplier)
  );
}

export function identicalInvoice(a: InvoiceReference, b: InvoiceReference): boolean {
  return a.number === b.number && a.date === b.date && a.supplier === b.supplier;
}

interface Priced<Owner> {
  readonly invoice: InvoiceReference;
  readonly owner: Owner;
  readonly copies: number;
}

/** Priced copies whose invoices are alike. */
export interface Carriers<Owner> {
  readonly first: Owner;
  last: Owner;
  copies: number;
}

/** In a key, stands for every date or supplier. Tidy text has no tab or line end. */
const ANY = '\t';

function keyOf(number: string, date: string, supplier: string): string {
  return `${number}\n${date}\n${supplier}`;
}

/**
 * The invoices whose price stands on some copy: note (6) lets the other copies go without.
 * It matches as `sameInvoice` does, in a few look-ups however many invoices have one number.
 */
export class PricedInvoices<Owner> {
  readonly #carriers = new Map<string, Carriers<Owner>>();
  /** Indexed only when someone asks, since in many files every copy has its own price. */
  readonly #recent: Priced<Owner>[] = [];

  /** Records the invoices of a priced copy, or of so many copies that `owner` is the first of. */
  add(invoices: readonly InvoiceReference[], owner: Owner, copies = 1): void {
    for (const invoice of invoices) {
      const last = this.#recent.at(-1);
      if (last?.owner === owner && identicalInvoice(last.invoice, invoice)) continue;
      this.#recent.push({ invoice, owner, copies });
    }
  }

  /** The copies that carry a price for any of these invoices, in at most four groups for each. */
  find(invoices: readonly InvoiceReference[]): Carriers<Owner>[] {
    for (const priced of this.#recent.splice(0)) this.#index(priced);
    const fitting = (own: string | undefined): string[] => (own ? [own, ''] : [ANY]);
    return invoices.flatMap(({ number, date, supplier }) =>
      fitting(date).flatMap((day) =>
        fitting(supplier).flatMap((name) => this.#carriers.get(keyOf(number, day, name)) ?? []),
      ),
    );
  }

  #index({ invoice: { number, date = '', supplier = '' }, owner, copies }: Priced<Owner>): void {
    for (const day of [date, ANY]) {
      for (const name of [supplier, ANY]) {
        const key = keyOf(number, day, name);
        const known = this.#carriers.get(key);
        if (!known) this.#carriers.set(key, { first: owner, last: owner, copies });
        else {
          known.copies += known.last === owner ? copies - 1 : copies;
          known.last = owner;
        }
      }
    }
  }
}
