import type { Copy } from '@signatura/holdings';
import { type InvoiceReference, invoicesOf, PricedInvoices } from '@signatura/holdings/internal';
import { addRemark, type BookEntry } from '../book/entry.ts';

/** The copies that share one price, and how many of them count in another total than it does. */
interface Sharers {
  copies: number;
  elsewhere: number;
}

/** What the invoices of a copy with no price lead to. `carrier` is set if it is just one copy. */
interface Match {
  readonly number: string;
  readonly priced: number;
  readonly carrier: BookEntry | undefined;
}

interface Unpriced {
  readonly entry: BookEntry;
  readonly references: readonly InvoiceReference[];
  readonly purchase: boolean;
}

function nameOf({ number, record }: BookEntry): string {
  return number || `[${record}]`;
}

/** Numbers restart each year, so a reference with no date may fit several invoices. */
function match(
  invoices: PricedInvoices<BookEntry>,
  references: readonly InvoiceReference[],
): Match | undefined {
  const carriers = new Set<BookEntry>();
  let most: Omit<Match, 'carrier'> | undefined;
  for (const reference of references) {
    const groups = invoices.find([reference]);
    const own = new Set(groups.map(({ first }) => first));
    const priced = groups.reduce((sum, { copies }) => sum + copies - 1, own.size);
    for (const carrier of own) carriers.add(carrier);
    if (priced > (most?.priced ?? 0)) most = { number: reference.number, priced };
  }
  if (!most) return undefined;
  const priced = Math.max(most.priced, carriers.size);
  return { number: most.number, priced, carrier: priced === 1 ? [...carriers][0] : undefined };
}

/**
 * Note (6): a price for a whole invoice stands on one copy, and the others have only its number.
 * A price always counts where it stands, so the totals agree with the rows. This says who shares it.
 */
export class SharedInvoices {
  readonly #priced = new PricedInvoices<BookEntry>();
  readonly #unpriced: Unpriced[] = [];

  /** Takes every copy of the file: the price may stand on one that is not selected. */
  add(copy: Copy, entry: BookEntry, purchase: boolean): void {
    const references = invoicesOf(copy);
    if (copy.prices) this.#priced.add(references, entry);
    else this.#unpriced.push({ entry, references, purchase });
  }

  /** Adds the remarks. Returns how many listed copies have no price and share none. */
  settle(): number {
    this.#priced.index(
      new Set(this.#unpriced.flatMap(({ references }) => references.map(({ number }) => number))),
    );
    const shared = new Map<BookEntry, Map<string, Sharers>>();
    let withoutPrice = 0;
    for (const { entry, references, purchase } of this.#unpriced.splice(0)) {
      const found = match(this.#priced, references);
      if (found?.carrier) {
        const { carrier, number } = found;
        const together = entry.standing === carrier.standing && entry.lot === carrier.lot;
        const kind = together ? 'covered-by-invoice' : 'invoice-price-elsewhere';
        addRemark(entry, [kind, number, nameOf(carrier)]);
        const byNumber = shared.get(carrier) ?? new Map<string, Sharers>();
        const sharers = byNumber.get(number) ?? { copies: 1, elsewhere: 0 };
        shared.set(carrier, byNumber.set(number, sharers));
        sharers.copies++;
        if (!together) sharers.elsewhere++;
      } else if (entry.standing !== 'not-selected') {
        withoutPrice++;
        if (entry.standing === 'onOrder') continue;
        if (found) addRemark(entry, ['invoice-price-unclear', found.number, `${found.priced}`]);
        else if (purchase) addRemark(entry, ['missing-price']);
      }
    }
    for (const [carrier, byNumber] of shared) {
      for (const [number, { copies, elsewhere }] of byNumber) {
        const kind = elsewhere > 0 ? 'invoice-price-split' : 'shared-price';
        addRemark(carrier, [kind, number, `${copies}`, `${elsewhere}`]);
      }
    }
    return withoutPrice;
  }
}
