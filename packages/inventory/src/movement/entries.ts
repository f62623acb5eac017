import type { WriteOffReason } from '@signatura/holdings';
import type { BookEntry } from '../book/entry.ts';
import { sortByNumber } from '../book/numbering.ts';
import { dateCell } from '../columns/date-cell.ts';
import { Tally } from '../money/money.ts';
import type { Placement } from './categories.ts';
import type { Delivery } from './deliveries.ts';
import type { Counts, DeliveryEntry, MovementEntry, WriteOffEntry } from './types.ts';
import type { WriteOff } from './write-offs.ts';

/** A copy that came or went within the period. */
export interface Moved {
  readonly entry: BookEntry;
  readonly placement: Placement;
  readonly reason: WriteOffReason | undefined;
}

function countsOf<Value extends string>(values: readonly (Value | undefined)[]): Counts<Value> {
  const counts: Record<string, number> = {};
  for (const value of values) counts[value || 'unknown'] = (counts[value || 'unknown'] ?? 0) + 1;
  return counts as Counts<Value>;
}

function entryOf(number: number, date: string, items: readonly Moved[]): MovementEntry {
  const entries = items.map(({ entry }) => entry);
  sortByNumber(entries);
  const tally = new Tally();
  for (const entry of entries) tally.add(entry);
  return {
    date: dateCell(date),
    number,
    ...tally.sum(),
    inventoryNumbers: entries.map((entry) => entry.number),
    byKind: countsOf(items.map(({ placement }) => placement.kind)),
    byContent: countsOf(items.map(({ placement }) => placement.content)),
    byLanguage: countsOf(items.map(({ placement }) => placement.language)),
  };
}

export function deliveryEntries(all: readonly [number, Delivery<Moved>][]): DeliveryEntry[] {
  return all.flatMap(([number, delivery]) => {
    const { date, items, isReinstatement, method, supplier, document, documentDate } = delivery;
    if (items.length === 0) return [];
    return Object.assign(entryOf(number, date, items), {
      reinstated: isReinstatement,
      method,
      supplier,
      document: document && {
        kind: document.kind,
        number: document.number,
        date: documentDate && dateCell(documentDate),
      },
    });
  });
}

export function writeOffEntries(all: readonly [number, WriteOff<Moved>][]): WriteOffEntry[] {
  return all.flatMap(([number, { date, act, items }]) => {
    if (items.length === 0) return [];
    return Object.assign(entryOf(number, date, items), {
      act: act && { number: act.number, date: act.date && dateCell(act.date), text: act.text },
      byReason: countsOf(items.map(({ reason }) => reason)),
    });
  });
}
