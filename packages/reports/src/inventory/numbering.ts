import { inventoryOrder } from '../selection.ts';
import { addRemark, type Entry } from './entry.ts';

export interface DuplicateNumber {
  readonly inventoryNumber: string;
  /** The record of each copy that has it. */
  readonly records: readonly string[];
}

/** So many digits always fit a double. */
const MOST_DIGITS = 15;

export function rankOf(number: string): number {
  const { length } = number;
  if (length === 0 || length > MOST_DIGITS) return Number.NaN;
  let value = 0;
  for (let at = 0; at < length; at++) {
    const digit = number.charCodeAt(at) - 0x30;
    if (digit < 0 || digit > 9) return Number.NaN;
    value = value * 10 + digit;
  }
  return value;
}

/** Sorts by inventory number, with the copies that have none last, in the order of the file. */
export function sortByNumber(entries: Entry[]): void {
  const keys = new Map<Entry, string>();
  function keyOf(entry: Entry): string {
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
export function findDuplicates(entries: readonly Entry[]): DuplicateNumber[] {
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
