import { inventoryOrder } from '@signatura/collection/internal';
import { foldCode } from '@signatura/holdings/internal';
import type { InventoryOptions } from '../options.ts';
import type { BookEntry } from './entry.ts';

/**
 * A run of numbers that no copy in the file has.
 *
 * @example
 * const gap: NumberGap = { from: '0027', to: '0028', count: 2 };
 */
export interface NumberGap {
  readonly from: string;
  readonly to: string;
  readonly count: number;
}

/** A number as a place in its series: `A-0012`, `12a` and `12/2024` are each the twelfth. */
interface Counted {
  readonly prefix: string;
  readonly digits: string;
  readonly year: string;
}

interface Gap {
  /** A number of its series, to write the others like. */
  readonly like: Counted;
  readonly first: bigint;
  readonly last: bigint;
}

interface Series {
  last: Counted;
  lastValue: bigint;
  lastSelected: boolean;
  started: boolean;
  /** Gaps after a selected copy. They are reported if another selected copy follows. */
  readonly pending: Gap[];
}

const COUNTED = /^(.*?)(?<!\d)(\d+)(\/(?:19|20)\d\d)?\D*$/;
/** Anything longer is a slip, and the gap before it could not even be counted. */
const LONGEST_NUMBER = 100;

function countedOf(number: string, seriesDigits: number): Counted | undefined {
  if (number.length > LONGEST_NUMBER) return undefined;
  const [, prefix = '', digits, year = ''] = COUNTED.exec(number) ?? [];
  if (digits === undefined) return undefined;
  const cut = digits.length > seriesDigits ? seriesDigits : 0;
  return { prefix: prefix + digits.slice(0, cut), digits: digits.slice(cut), year };
}

function seriesOf({ prefix, year }: Counted): string {
  return (prefix && foldCode(prefix)) + year;
}

/** The part of a gap that lies in the range asked for, if any does. */
function clipper(options: InventoryOptions): (gap: Gap) => NumberGap[] {
  const [from, to] = [options.from, options.to].map((typed) => {
    const end = typed?.trim();
    return end
      ? { order: inventoryOrder(end), counted: countedOf(end, options.seriesDigits ?? 0) }
      : undefined;
  });
  return ({ like, first, last }) => {
    const write = (value: bigint): string =>
      like.prefix + String(value).padStart(like.digits.length, '0') + like.year;
    if (from && inventoryOrder(write(last)) < from.order) return [];
    if (to && inventoryOrder(write(first)) > to.order) return [];
    const within = (end: Counted | undefined, own: bigint): bigint => {
      const value = end && seriesOf(end) === seriesOf(like) ? BigInt(end.digits) : own;
      return value >= first && value <= last ? value : own;
    };
    const [start, end] = [within(from?.counted, first), within(to?.counted, last)];
    return [{ from: write(start), to: write(end), count: Number(end - start + 1n) }];
  };
}

/**
 * Takes the sorted entries of the whole file, so that a filter makes no gap of its own. Reports the
 * gaps in the number range; under any other filter, only those among or next to the selected copies.
 */
export function findGaps(entries: readonly BookEntry[], options: InventoryOptions): NumberGap[] {
  const { seriesDigits = 0, since, until, locations, methods, only } = options;
  const filtered = (since ?? until ?? locations ?? methods ?? only) !== undefined;
  const all = new Map<string, Series>();
  const gaps: Gap[] = [];
  for (const { number, rank, standing } of entries) {
    const isPlain = seriesDigits === 0 && !Number.isNaN(rank);
    const counted = isPlain
      ? { prefix: '', digits: number, year: '' }
      : countedOf(number, seriesDigits);
    if (!counted) continue;
    const value = BigInt(isPlain ? rank : counted.digits);
    const selected = !filtered || standing !== 'not-selected';
    const series = all.get(seriesOf(counted));
    if (!series) {
      const start = { last: counted, lastValue: value, lastSelected: selected };
      all.set(seriesOf(counted), { ...start, started: selected, pending: [] });
      continue;
    }
    if (value - series.lastValue > 1n && (selected || series.started)) {
      const gap = { like: series.last, first: series.lastValue + 1n, last: value - 1n };
      (series.lastSelected ? gaps : series.pending).push(gap);
    }
    if (selected && series.pending.length > 0) {
      for (const gap of series.pending.splice(0)) gaps.push(gap);
    }
    series.lastSelected = selected || (series.lastSelected && value === series.lastValue);
    series.started ||= selected;
    series.last = counted;
    series.lastValue = value;
  }
  return gaps.flatMap(clipper(options));
}
