import { recordName } from '@signatura/records/internal';
import type { IndexedCopy } from '../copies/copy-index.ts';
import type { Copy } from '../field/holding.ts';
import { same } from '../field/same.ts';
import { type Breach, caution, refusal } from '../rules/breach.ts';
import { placeInWords } from '../rules/explain.ts';
import type { Inspector } from '../rules/inspector.ts';
import { stateIn } from '../table/code-book.ts';
import { invoicesOf, sameInvoice } from '../values/invoices.ts';
import { STATES } from './states.ts';

function sharedInvoice(one: Copy, other: Copy): string | undefined {
  const others = invoicesOf(other);
  return invoicesOf(one).find((own) => others.some((its) => sameInvoice(own, its)))?.number;
}

/** The copies with no price, whose invoice has its only price on `carrier`. */
export function* reliersOn(carrier: Copy, inspector: Inspector): Generator<IndexedCopy> {
  if (!carrier.prices) return;
  for (const mate of inspector.invoiceMates(carrier, 'unpriced')) {
    const [other] = inspector.invoiceMates(mate.copy, 'priced');
    if (!other) yield mate;
  }
}

/** A copy on order is in no account yet, so it takes no share and would come in with no value. */
export function awaitedReliers(carrier: Copy, inspector: Inspector): Breach[] {
  for (const { copy } of reliersOn(carrier, inspector)) {
    if (stateIn(inspector.rulebook.codes, copy) === 'ordered')
      return [caution('price-for-ordered-copy', '3', sharedInvoice(carrier, copy))];
  }
  return [];
}

/**
 * Note (6) lets one copy carry the price of a whole invoice. A change must not take that price away
 * from the invoice's other copies, by an edit or by a write-off.
 */
export function invoiceBreaches(before: Copy, after: Copy, inspector: Inspector): Breach[] {
  const { codes, options } = inspector.rulebook;
  if (options.functions && !options.functions.includes('inventory-book')) return [];
  const about = (
    rule: Parameters<typeof refusal>[0],
    path: string,
    own: Copy,
    mate: IndexedCopy,
  ): Breach => {
    const { tag, inventoryNumber } = mate.copy;
    const place = { record: recordName(mate.record), tag, inventoryNumber };
    const named = `(${placeInWords(place, options.locale ?? 'en')})`;
    return refusal(rule, path, sharedInvoice(own, mate.copy), inventoryNumber ?? named);
  };
  if (!after.prices || !same(invoicesOf(before), invoicesOf(after))) {
    for (const mate of reliersOn(before, inspector)) {
      if (after.prices && sharedInvoice(after, mate.copy)) continue;
      return [about('invoice-relied-on', after.prices ? '1' : '3', before, mate)];
    }
  }
  const isGone = (copy: Copy): boolean => stateIn(codes, copy) === 'written-off';
  const isHeld = ({ copy }: IndexedCopy): boolean => STATES[stateIn(codes, copy)].held;
  if (isGone(before) || !isGone(after)) return [];
  for (const mate of reliersOn(after, inspector)) {
    if (isHeld(mate)) return [about('carries-invoice-price', '3', after, mate)];
  }
  if (after.prices) return awaitedReliers(after, inspector);
  const [carrier, second] = inspector.invoiceMates(after, 'priced');
  if (!carrier || second || !isHeld(carrier)) return [];
  return [{ ...about('price-on-other-copy', '3', after, carrier), severity: 'warning' }];
}
