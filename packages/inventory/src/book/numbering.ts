import { inventoryOrder } from '@signatura/collection/internal';
import { addRemark, type BookEntry } from './entry.ts';

/**
 * An inventory number that several copies have.
 *
 * @example
 * const twice: DuplicateNumber = { inventoryNumber: '5', records: ['1001', '1002'] };
 */
export interface DuplicateNumber {
  readonly inventoryNumber: string;
  /** The record of each copy that has it. */
  readonly records: readonly string[];
}

/** Sorts by inventory number, with the copies that have none last, in the order of the file. */
export function sortByNumber(entries: BookEntry[]): void {
  const keys = new Map<BookEntry, string>();
  function keyOf(entry: BookEntry): string {
    let key = keys.get(entry);
    if (key === undefined) {
      key = entry.number ? inventoryOrder(entry.number) : '\uffff';
      keys.set(entry, key);
    }
    return key;
  }
  const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
  entries.sort((a, b) => {
    const difference = a.rank - b.rank;
    const order = Number.isNaN(difference) ? compare(keyOf(a), keyOf(b)) : difference;
    return order || compare(a.number, b.number);
  });
}

/** Takes sorted entries, and remarks on each whose number another has too. */
export function findDuplicates(entries: readonly BookEntry[]): DuplicateNumber[] {
  const duplicates: DuplicateNumber[] = [];
  for (let start = 0, end = 1; start < entries.length; start = end++) {
    const inventoryNumber = entries[start]?.number;
    if (!inventoryNumber) break;
    while (entries[end]?.number === inventoryNumber) end++;
    if (end - start === 1) continue;
    const copies = entries.slice(start, end);
    if (copies.every(({ standing }) => standing === 'not-selected')) continue;
    for (const copy of copies) addRemark(copy, ['duplicate-inventory-number', `${copies.length}`]);
    duplicates.push({ inventoryNumber, records: copies.map(({ record }) => record) });
  }
  return duplicates;
}
