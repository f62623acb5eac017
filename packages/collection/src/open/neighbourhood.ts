import { type Copy, readCopies } from '@signatura/holdings';
import {
  claimTies,
  type InvoiceReference,
  invoicesOf,
  invoiceTies,
  same,
  sameInvoice,
} from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import type { Revision, Store } from './store.ts';

/** The part of a collection on which a revision can have any effect. */
export interface Neighbourhood {
  /** The indexes of the records whose findings may change. */
  readonly affected: ReadonlySet<number>;
  /** Those records, with all others that their findings depend on, in the order of the file. */
  readonly before: readonly MarcRecord[];
  readonly after: readonly MarcRecord[];
}

/** What the other copies of its invoice care about in a copy. */
function asCarrier(copy: Copy | undefined): unknown {
  return copy?.prices && { invoices: invoicesOf(copy), status: copy.status };
}

/** Gathers records by their ties, and follows each tie once. */
class Gathering {
  readonly records = new Set<number>();
  readonly #followed = new Set<string>();

  constructor(private readonly store: Store) {}

  follow(ties: readonly string[]): void {
    for (const tie of ties) {
      if (!this.#isNew(tie)) continue;
      for (const record of this.store.holders(tie)) this.records.add(record);
    }
  }

  /** An invoice may have thousands of priced copies. Two say as much as all: none, one or several. */
  addPricedMates(copy: Copy, revision: Revision): void {
    if (copy.prices) return;
    for (const invoice of invoicesOf(copy)) {
      if (!this.#isNew(JSON.stringify(invoice))) continue;
      let found = 0;
      const [tie = ''] = invoiceTies({ ...copy, invoices: [{ number: invoice.number }] }, true);
      for (const record of this.store.holders(tie)) {
        if (revision.has(record) || !this.#hasPriceOf(record, invoice)) continue;
        this.records.add(record);
        if (++found === 2) break;
      }
    }
  }

  #hasPriceOf(record: number, invoice: InvoiceReference): boolean {
    return this.store
      .copiesOf(record)
      .some((copy) => copy.prices && invoicesOf(copy).some((its) => sameInvoice(its, invoice)));
  }

  #isNew(key: string): boolean {
    return !this.#followed.has(key) && !!this.#followed.add(key);
  }
}

export function neighbourhoodOf(store: Store, revision: Revision): Neighbourhood {
  const near = new Gathering(store);
  const revised: Copy[] = [];
  for (const [index, record] of revision) {
    near.records.add(index);
    const [old, next] = [store.copiesOf(index), record ? readCopies(record) : []];
    for (let at = 0; at < Math.max(old.length, next.length); at++) {
      const isDisturbed = !same(asCarrier(old[at]), asCarrier(next[at]));
      for (const copy of [old[at], next[at]]) {
        if (!copy) continue;
        near.follow(claimTies(copy));
        if (isDisturbed) near.follow(invoiceTies(copy, false));
      }
    }
    for (const copy of next) revised.push(copy);
  }
  const affected = new Set(near.records);
  for (const copy of [...affected].flatMap((index) => store.copiesOf(index)).concat(revised)) {
    near.follow(claimTies(copy));
    near.addPricedMates(copy, revision);
  }
  const indexes = [...near.records].sort((a, b) => a - b);
  return {
    affected,
    before: indexes.flatMap((index) => store.records[index] ?? []),
    after: indexes.flatMap(
      (index) => (revision.has(index) ? revision.get(index) : store.records[index]) ?? [],
    ),
  };
}
