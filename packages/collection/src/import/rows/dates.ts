import { readDate, readWrittenDate } from '@signatura/holdings/internal';
import type { ImportSettings } from '../types.ts';

type Order = ImportSettings['dateOrder'];

export type SheetDate =
  | { readonly date: string; readonly centuryGuessed?: boolean; readonly problem?: undefined }
  | { readonly date?: undefined; readonly problem: 'invalid' | 'ambiguous' | 'partial' };

const EITHER_ORDER = /^(\d\d?)([-/])(\d\d?)\2(\d{4}|\d\d)(?!\d)/;
const SHORT_YEAR =
  /^(\d\d?[-./ ] ?(?:\d\d?|\p{L}+)[-./ ] ?)(\d\d)(?=(?: ?(?:г|год|g|god)?\.?| \d\d?:.*)$)/u;
/** A year, or a month of it: all that an old register may give. */
const PARTIAL = /^(?:(?:\d\d?|\p{L}+)[-./ ] ?)?(?:1[89]|20)\d\d(?:-\d\d)? ?(?:г|год|g|god)?\.?$/u;

/** The order that a column shows by a day past the 12th, unless it shows both. */
export function orderShownBy(texts: Iterable<string>): Order {
  const orders = new Set<Order>();
  for (const text of texts) {
    const [, first = '', , second = ''] = EITHER_ORDER.exec(text) ?? [];
    if (Number(first) > 12) orders.add('dmy');
    if (Number(second) > 12) orders.add('mdy');
  }
  return orders.size === 1 ? [...orders][0] : undefined;
}

/** Reads a date as a sheet has it. `order` is asked only about one that could be read both ways. */
export function readSheetDate(typed: string, order: () => Order): SheetDate {
  const thisYear = new Date().getFullYear();
  // A numeric keypad has a comma where a date needs a point.
  const pointed = typed.replace(/^(\d\d?),(\d\d?),(?=\d\d)/, '$1.$2.');
  const text = pointed.replace(
    SHORT_YEAR,
    (_, start, year) => `${start}${thisYear - ((thisYear - Number(year)) % 100)}`,
  );
  let read = readWrittenDate(text);
  const [, first, , second, year] = EITHER_ORDER.exec(text) ?? [];
  const known = read.problem === 'ambiguous' && order();
  if (known)
    read = readDate(known === 'dmy' ? `${first}.${second}.${year}` : `${second}.${first}.${year}`);
  if (read.date) return { date: read.date, centuryGuessed: text !== pointed };
  return { problem: PARTIAL.test(typed) ? 'partial' : (read.problem ?? 'invalid') };
}

/** Parts `№ 4127 / 15.05.2019` into the number and the date of a document. */
export function partDocument(text: string): [number: string, date: string] | undefined {
  const [, number = '', typed = ''] =
    /^(?:№ ?)?(.+?)(?: ?\/ ?|,? (?:от|од|od|of|from) |, )(\d\d?\. ?\d\d?\. ?\d{4}.{0,6}|\d{4}-\d\d-\d\d)$/u.exec(
      text,
    ) ?? [];
  const { date } = readDate(typed);
  return date ? [number, date] : undefined;
}

/** The last date in a sentence. */
export function dateIn(text: string): string | undefined {
  return readDate(text.match(/\d\d?\. ?\d\d?\. ?\d{4}|\d{4}-\d\d-\d\d/g)?.at(-1) ?? '').date;
}
