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

/** So many texts are joined into one. */
const PAGE = 3000;

/**
 * The invoices whose price stands on some copy: note (6) lets the other copies go without.
 * It matches as `sameInvoice` does, in a few look-ups however many invoices have one number.
 */
export class PricedInvoices<Owner> {
  readonly #carriers = new Map<string, Carriers<Owner>>();
  // In many files every copy has its own price, and nobody ever asks. So until someone does, the
  // invoices are kept as pages of text, which cost the garbage collector next to nothing.
  readonly #pages: string[] = [];
  readonly #texts: string[] = [];
  readonly #owners: Owner[] = [];

  /** Records the invoices of a priced copy. */
  add(invoices: readonly InvoiceReference[], owner: Owner): void {
    for (const { number, date = '', supplier = '' } of invoices) {
      this.#owners.push(owner);
      if (this.#texts.push(number, date, supplier) >= PAGE) this.#turnPage();
    }
  }

  /** Indexes what has been recorded. With `asked`, invoices with any other number are forgotten. */
  index(asked?: ReadonlySet<string>): void {
    if (this.#texts.length > 0) this.#turnPage();
    let count = 0;
    for (const page of this.#pages.splice(0)) {
      const texts = asked?.size === 0 ? [] : page.split('\n');
      for (let at = 0; at < texts.length; at += 3) {
        const [number = '', date = '', supplier = ''] = texts.slice(at, at + 3);
        const owner = this.#owners[count++] as Owner;
        if (asked?.has(number) ?? true) this.#file(number, date, supplier, owner);
      }
    }
    this.#owners.length = 0;
  }

  /** The copies that carry a price for any of these invoices, in at most four groups for each. */
  find(invoices: readonly InvoiceReference[]): Carriers<Owner>[] {
    this.index();
    const fitting = (own: string | undefined): string[] => (own ? [own, ''] : [ANY]);
    return invoices.flatMap(({ number, date, supplier }) =>
      fitting(date).flatMap((day) =>
        fitting(supplier).flatMap((name) => this.#carriers.get(keyOf(number, day, name)) ?? []),
      ),
    );
  }

  #turnPage(): void {
    this.#pages.push(this.#texts.splice(0).join('\n'));
  }

  #file(number: string, date: string, supplier: string, owner: Owner): void {
    for (const day of [date, ANY]) {
      for (const name of [supplier, ANY]) {
        const key = keyOf(number, day, name);
        const known = this.#carriers.get(key);
        if (!known) this.#carriers.set(key, { first: owner, last: owner, copies: 1 });
        else if (known.last !== owner) {
          known.copies++;
          known.last = owner;
        }
      }
    }
  }
}
