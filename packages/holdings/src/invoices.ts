import { foldCode } from './fold.ts';
import type { Copy } from './holding.ts';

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

/** The invoices whose price stands on some copy: note (6) lets the other copies go without. */
export class PricedInvoices<Owner> {
  readonly #byNumber = new Map<string, { invoice: InvoiceReference; owner: Owner }[]>();

  /** Records the invoices of a priced copy. The first owner of an invoice is the one kept. */
  add(invoices: readonly InvoiceReference[], owner: Owner): void {
    for (const invoice of invoices) {
      const known = this.#byNumber.get(invoice.number);
      const isKnown = known?.some(
        ({ invoice: { date, supplier } }) => date === invoice.date && supplier === invoice.supplier,
      );
      if (!known) this.#byNumber.set(invoice.number, [{ invoice, owner }]);
      else if (!isKnown) known.push({ invoice, owner });
    }
  }

  /** The copy that carries the price for any of these invoices. */
  find(invoices: readonly InvoiceReference[]): Owner | undefined {
    for (const wanted of invoices) {
      const known = this.#byNumber.get(wanted.number);
      const match = known?.find(({ invoice }) => sameInvoice(invoice, wanted));
      if (match) return match.owner;
    }
    return undefined;
  }
}
