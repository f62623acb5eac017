import { foldCode } from '@signatura/holdings/internal';
import { inventoryOrder } from '../selection.ts';
import { addRemark, type Entry } from './entry.ts';
import type { InventoryOptions } from './options.ts';

/** A run of numbers that no copy in the file has. */
export interface NumberGap {
  readonly from: string;
  readonly to: string;
  readonly count: number;
}

export interface DuplicateNumber {
  readonly inventoryNumber: string;
  /** The record of each copy that has it. */
  readonly records: readonly string[];
}

/** A number as a place in its series: `A-0012`, `12a` and `12/2024` are each the twelfth. */
interface Counted {
  readonly prefix: string;
  readonly digits: string;
  readonly year: string;
}

interface Series {
  last: Counted;
  lastValue: bigint;
  lastSelected: boolean;
  started: boolean;
  /** Gaps after a selected copy. They are reported if another selected copy follows. */
  readonly pending: NumberGap[];
}

const FITS_A_DOUBLE = /^\d{1,15}$/;
const COUNTED = /^(.*?)(?<!\d)(\d+)(\/(?:19|20)\d\d)?\D*$/;

export function rankOf(number: string): number {
  return FITS_A_DOUBLE.test(number) ? Number(number) : Number.NaN;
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

function countedOf({ number, rank }: Entry, seriesDigits: number): Counted | undefined {
  if (seriesDigits === 0 && !Number.isNaN(rank)) return { prefix: '', digits: number, year: '' };
  const [, prefix = '', digits, year = ''] = COUNTED.exec(number) ?? [];
  if (digits === undefined) return undefined;
  const cut = digits.length > seriesDigits ? seriesDigits : 0;
  return { prefix: prefix + digits.slice(0, cut), digits: digits.slice(cut), year };
}

function gapAfter({ last, lastValue }: Series, next: bigint): NumberGap {
  const write = (value: bigint): string =>
    last.prefix + String(value).padStart(last.digits.length, '0') + last.year;
  return {
    from: write(lastValue + 1n),
    to: write(next - 1n),
    count: Number(next - lastValue - 1n),
  };
}

/**
 * Takes the sorted entries of the whole file, so that a filter makes no gap of its own. Reports the
 * gaps that lie among the selected copies, or next to one, and are not outside the number range.
 */
export function findGaps(entries: readonly Entry[], options: InventoryOptions): NumberGap[] {
  const all = new Map<string, Series>();
  const gaps: NumberGap[] = [];
  for (const entry of entries) {
    const counted = countedOf(entry, options.seriesDigits ?? 0);
    if (!counted) continue;
    const value = BigInt(counted.digits);
    const selected = entry.standing !== 'not-selected';
    const name = (counted.prefix && foldCode(counted.prefix)) + counted.year;
    const series = all.get(name);
    if (!series) {
      const start = { last: counted, lastValue: value, lastSelected: selected };
      all.set(name, { ...start, started: selected, pending: [] });
      continue;
    }
    if (value - series.lastValue > 1n && (selected || series.started)) {
      (series.lastSelected ? gaps : series.pending).push(gapAfter(series, value));
    }
    if (selected && series.pending.length > 0) {
      for (const gap of series.pending.splice(0)) gaps.push(gap);
    }
    series.lastSelected = selected || (series.lastSelected && value === series.lastValue);
    series.started ||= selected;
    series.last = counted;
    series.lastValue = value;
  }
  const [from, to] = [options.from, options.to].map((end) => end && inventoryOrder(end.trim()));
  return gaps.filter(
    (gap) => !(from && inventoryOrder(gap.to) < from) && !(to && inventoryOrder(gap.from) > to),
  );
}
