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

export function identicalInvoice(a: InvoiceReference, b: InvoiceReference): boolean {
  return a.number === b.number && a.date === b.date && a.supplier === b.supplier;
}

interface Priced<Owner> {
  readonly invoice: InvoiceReference;
  readonly owner: Owner;
}

/** The invoices whose price stands on some copy: note (6) lets the other copies go without. */
export class PricedInvoices<Owner> {
  readonly #byNumber = new Map<string, Priced<Owner>[]>();
  /** Indexed only when someone asks, since in many files every copy has its own price. */
  readonly #recent: Priced<Owner>[] = [];

  /** Records the invoices of a priced copy. The first owner of an invoice is the one kept. */
  add(invoices: readonly InvoiceReference[], owner: Owner): void {
    for (const invoice of invoices) {
      const last = this.#recent.at(-1);
      if (!last || !identicalInvoice(last.invoice, invoice)) this.#recent.push({ invoice, owner });
    }
  }

  /** The copies that carry a price for any of these invoices. */
  find(invoices: readonly InvoiceReference[]): Owner[] {
    for (const priced of this.#recent.splice(0)) {
      const known = this.#byNumber.get(priced.invoice.number);
      if (!known) this.#byNumber.set(priced.invoice.number, [priced]);
      else if (!known.some(({ invoice }) => identicalInvoice(invoice, priced.invoice)))
        known.push(priced);
    }
    const owners = new Set<Owner>();
    for (const wanted of invoices) {
      for (const { invoice, owner } of this.#byNumber.get(wanted.number) ?? []) {
        if (sameInvoice(invoice, wanted)) owners.add(owner);
      }
    }
    return [...owners];
  }
}
