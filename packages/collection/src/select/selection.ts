import { type Copy, locationOf } from '@signatura/holdings';
import { foldCode, readDate } from '@signatura/holdings/internal';
import type { Locale } from '@signatura/records';
import { MESSAGES, type Messages } from '../messages/index.ts';

/**
 * Which copies a report takes. A copy must meet every condition, and a range includes its ends.
 *
 * @example
 * const giftsOf2024: CopySelection = { since: '20240101', until: '20241231', methods: ['c'] };
 */
export interface CopySelection {
  /** The first inventory number. */
  readonly from?: string;
  readonly to?: string;
  /** The first accession date (subfield o). */
  readonly since?: string;
  readonly until?: string;
  /** Sublocations, in either script. A redirected copy is where it was sent. */
  readonly locations?: readonly string[];
  /** Codes of subfield v. */
  readonly methods?: readonly string[];
}

/** `unknown`: all else fits, but the copy lacks the number or the date that a range asks about. */
export type Selected = 'yes' | 'no' | 'unknown';

const DIGITS = /\d+/g;
const WITH_YEAR = /^(.*\d\D?)\/((?:19|20)\d\d)(\D*)$/;
const ONLY_DIGITS = /^\d+$/;

function byValue(digits: string): string {
  let start = 0;
  while (start < digits.length - 1 && digits.charCodeAt(start) === 0x30) start++;
  // One sign below all text, then the count of digits: 9 comes before 10.
  return `\u0001${String.fromCharCode(0x30 + digits.length - start)}${digits.slice(start)}`;
}

/** Compares with `<` as inventory numbers run: digits by value, so `007` and `7` are equal. */
export function inventoryOrder(number: string): string {
  if (ONLY_DIGITS.test(number)) return byValue(number);
  const [, inYear, year, suffix] = WITH_YEAR.exec(number) ?? [];
  // Numbers that restart each year, such as `12/2024`, come after all others, a year at a time.
  if (year) return `\ufff0${year}${inventoryOrder(`${inYear}${suffix}`)}`;
  return foldCode(number).replace(DIGITS, byValue);
}

function dateOf(
  name: string,
  typed: string | undefined,
  words: Messages['selection'],
): string | undefined {
  const date = typed === undefined ? undefined : readDate(typed).date;
  if (typed === undefined || date) return date;
  throw new RangeError(words.notOneDate(name, typed));
}

function inRange(
  value: string | undefined,
  low: string | undefined,
  high: string | undefined,
): Selected {
  if (value === undefined) return 'unknown';
  return (low !== undefined && value < low) || (high !== undefined && value > high) ? 'no' : 'yes';
}

export function createSelector(
  selection: CopySelection & { readonly locale?: Locale },
): (copy: Copy) => Selected {
  const words = MESSAGES[selection.locale ?? 'en'].selection;
  const [from, to] = [selection.from, selection.to].map((end) => end && inventoryOrder(end.trim()));
  const [since, until] = [
    dateOf('since', selection.since, words),
    dateOf('until', selection.until, words),
  ];
  if ((from && to && from > to) || (since && until && since > until)) {
    throw new RangeError(words.backwards);
  }
  const locations = selection.locations?.map((location) => foldCode(location));
  const { methods } = selection;
  return (copy) => {
    const { inventoryNumber: number, accessionDate: date } = copy;
    if (locations && !locations.includes(foldCode(locationOf(copy) ?? ''))) return 'no';
    if (methods && !methods.includes(copy.acquisitionMethod ?? '')) return 'no';
    const byNumber =
      from || to
        ? inRange(number && inventoryOrder(number), from || undefined, to || undefined)
        : 'yes';
    const byDate = since || until ? inRange(date && readDate(date).date, since, until) : 'yes';
    return byNumber === 'yes' || byDate === 'no' ? byDate : byNumber;
  };
}
