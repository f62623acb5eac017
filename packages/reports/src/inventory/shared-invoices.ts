import type { Copy } from '@signatura/holdings';
import { type InvoiceReference, invoicesOf, PricedInvoices } from '@signatura/holdings/internal';
import { addRemark, type Entry } from './entry.ts';

interface Invoice {
  readonly number: string;
  /** The first copy with a price. */
  readonly carrier: Entry;
  priced: number;
  /** The copies that have no price, and how many of them count in another total than the carrier. */
  sharers: number;
  elsewhere: number;
}

interface Unpriced {
  readonly entry: Entry;
  readonly references: readonly InvoiceReference[];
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
  readonly #invoices = new PricedInvoices<Invoice>();
  readonly #unpriced: Unpriced[] = [];

  /** Takes every copy of the file: the price may stand on one that is not selected. */
  add(copy: Copy, entry: Entry, purchase: boolean): void {
    const references = invoicesOf(copy);
    if (!copy.prices) {
      this.#unpriced.push({ entry, references, purchase });
      return;
    }
    for (const reference of references) {
      const { number } = reference;
      const known = this.#invoices.find([reference]);
      if (known && known.carrier !== entry) known.priced++;
      const invoice = known ?? { number, carrier: entry, priced: 1, sharers: 0, elsewhere: 0 };
      this.#invoices.add([reference], invoice);
    }
  }

  /** Adds the remarks. Returns how many listed copies have no price and share none. */
  settle(): number {
    const shared = new Set<Invoice>();
    let withoutPrice = 0;
    for (const { entry, references, purchase } of this.#unpriced.splice(0)) {
      const invoice = this.#invoices.find(references);
      if (invoice?.priced === 1) {
        const together = entry.standing === invoice.carrier.standing;
        const kind = together ? 'covered-by-invoice' : 'invoice-price-elsewhere';
        addRemark(entry, [kind, invoice.number, nameOf(invoice.carrier)]);
        invoice.sharers++;
        if (!together) invoice.elsewhere++;
        shared.add(invoice);
      } else if (entry.standing !== 'not-selected') {
        withoutPrice++;
        if (entry.standing === 'onOrder') continue;
        if (invoice)
          addRemark(entry, ['invoice-price-unclear', invoice.number, `${invoice.priced}`]);
        else if (purchase) addRemark(entry, ['missing-price']);
      }
    }
    for (const { carrier, number, sharers, elsewhere } of shared) {
      const kind = elsewhere > 0 ? 'invoice-price-split' : 'shared-price';
      addRemark(carrier, [kind, number, `${sharers + 1}`, `${elsewhere}`]);
    }
    return withoutPrice;
  }
}
