import type { Copy } from '@signatura/holdings';
import {
  type InvoiceReference,
  identicalInvoice,
  invoicesOf,
  PricedInvoices,
} from '@signatura/holdings/internal';
import { addRemark, type Entry } from './entry.ts';
import type { Lot } from './totals.ts';

interface Invoice {
  readonly number: string;
  /** The first copy with a price. */
  readonly carrier: Entry;
  readonly lot: Lot;
  priced: number;
  /** The copies that have no price, and how many of them count in another total than the carrier. */
  sharers: number;
  elsewhere: number;
}

/** Priced copies of one invoice that follow each other in the file. */
interface Run extends InvoiceReference {
  readonly first: Entry;
  readonly lot: Lot;
  copies: number;
}

interface Unpriced {
  readonly entry: Entry;
  readonly references: readonly InvoiceReference[];
  readonly lot: Lot;
  readonly purchase: boolean;
}

function nameOf({ number, record }: Entry): string {
  return number || `[${record}]`;
}

/**
 * Note (6): a price for a whole invoice stands on one copy, and the others have only its number.
 * A price always counts where it stands, so the totals agree with the rows. This says who shares it.
 */
export class SharedInvoices {
  readonly #priced: Run[] = [];
  readonly #unpriced: Unpriced[] = [];

  /** Takes every copy of the file: the price may stand on one that is not selected. */
  add(copy: Copy, entry: Entry, lot: Lot, purchase: boolean): void {
    const references = invoicesOf(copy);
    if (!copy.prices) {
      this.#unpriced.push({ entry, references, lot, purchase });
      return;
    }
    for (const reference of references) {
      const last = this.#priced.at(-1);
      if (!last || !identicalInvoice(last, reference)) {
        const { number, date, supplier } = reference;
        this.#priced.push({ number, date, supplier, first: entry, lot, copies: 1 });
      } else if (last.first !== entry) last.copies++;
    }
  }

  /** Adds the remarks. Returns how many listed copies have no price and share none. */
  settle(): number {
    const invoices = this.#index();
    const shared = new Set<Invoice>();
    let withoutPrice = 0;
    for (const { entry, references, lot, purchase } of this.#unpriced.splice(0)) {
      // Numbers restart each year, so a reference with no date may fit several invoices.
      const fitting = invoices.find(references);
      const priced = fitting.reduce((sum, one) => sum + one.priced, 0);
      const [invoice] = fitting;
      if (invoice && priced === 1) {
        const together = entry.standing === invoice.carrier.standing && lot === invoice.lot;
        const kind = together ? 'covered-by-invoice' : 'invoice-price-elsewhere';
        addRemark(entry, [kind, invoice.number, nameOf(invoice.carrier)]);
        invoice.sharers++;
        if (!together) invoice.elsewhere++;
        shared.add(invoice);
      } else if (entry.standing !== 'not-selected') {
        withoutPrice++;
        if (entry.standing === 'onOrder') continue;
        if (invoice) addRemark(entry, ['invoice-price-unclear', invoice.number, `${priced}`]);
        else if (purchase) addRemark(entry, ['missing-price']);
      }
    }
    for (const { carrier, number, sharers, elsewhere } of shared) {
      const kind = elsewhere > 0 ? 'invoice-price-split' : 'shared-price';
      addRemark(carrier, [kind, number, `${sharers + 1}`, `${elsewhere}`]);
    }
    return withoutPrice;
  }

  /** Of the invoices that some copy with no price asks for. They are few. */
  #index(): PricedInvoices<Invoice> {
    const wanted = new Set(
      this.#unpriced.flatMap(({ references }) => references.map(({ number }) => number)),
    );
    const invoices = new PricedInvoices<Invoice>();
    for (const run of this.#priced.splice(0)) {
      const { number, first: carrier, lot, copies } = run;
      if (!wanted.has(number)) continue;
      const [known] = invoices.find([run]);
      if (known && known.carrier !== carrier) known.priced += copies;
      invoices.add(
        [run],
        known ?? { number, carrier, lot, priced: copies, sharers: 0, elsewhere: 0 },
      );
    }
    return invoices;
  }
}
