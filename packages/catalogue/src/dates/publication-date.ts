import { compact } from '../coded/subfields.ts';

/**
 * The date of 100b, 100c and 100d. A year is four characters, with `?` for an unknown digit.
 * `unspecified` keeps, as stored, whatever has no type or does not fit its type.
 *
 * @example
 * const date: PublicationDate = { type: 'multi-year', start: '1962', end: '196?' };
 */
export type PublicationDate = YearRange &
  (
    | { readonly type: 'current'; readonly start: string }
    | { readonly type: 'ceased'; readonly start: string; readonly end: string }
    | { readonly type: 'status-unknown'; readonly start: string }
    | { readonly type: 'single'; readonly year: string; readonly misprinted?: string }
    | { readonly type: 'reproduction'; readonly year: string; readonly original: string }
    | { readonly type: 'uncertain'; readonly start: string; readonly end: string }
    | { readonly type: 'multi-year'; readonly start: string; readonly end?: string }
    | { readonly type: 'copyright'; readonly year?: string; readonly copyright: string }
    | { readonly type: 'release'; readonly year: string; readonly production: string }
    | {
        readonly type: 'detailed';
        readonly year: string;
        readonly month?: number;
        readonly day?: number;
      }
    | ({ readonly type: 'unspecified' } & StoredDate)
  );

/** When this publication can have appeared. A bound is absent when open or wholly unknown. */
interface YearRange {
  readonly earliest?: number;
  readonly latest?: number;
}

export interface StoredDate {
  /** 100b */
  readonly code?: string;
  /** 100c */
  readonly date1?: string;
  /** 100d */
  readonly date2?: string;
}

export const OPEN: string = '9999';
export const UNKNOWN: string = '????';
const YEAR: RegExp = /^[\d?]{4}$/;
const MONTH_AND_DAY: RegExp = /^(?:(0[1-9]|1[0-2])(?:(\d\d)|\?\?)|\?{4})$/;
const DAYS_IN_MONTH: readonly number[] = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function isYear(text: string | undefined): text is string {
  return text !== undefined && text !== OPEN && YEAR.test(text);
}

function bound(year: string | undefined, digit: string): number | undefined {
  return isYear(year) && year !== UNKNOWN ? Number(year.replaceAll('?', digit)) : undefined;
}

/** The widest reading of two years: `192?` to `193?` is 1920 to 1939. */
export function yearRange(start: string | undefined, end: string | undefined): YearRange {
  return { earliest: bound(start, '0'), latest: bound(end, '9') };
}

function lacksLeapDay(year: number): boolean {
  // Not the Gregorian rule for centuries: the Balkans kept the Julian calendar past 1900.
  return Number.isInteger(year) && year % 4 !== 0;
}

/** Reads `0412`, `11??` or `????`. Undefined when there is no such day. */
export function monthAndDay(
  text: string,
  year: string,
): { month?: number; day?: number } | undefined {
  const match = MONTH_AND_DAY.exec(text);
  if (!match) return undefined;
  if (!match[1]) return {};
  const month = Number(match[1]);
  if (!match[2]) return { month };
  const day = Number(match[2]);
  const last = month === 2 && lacksLeapDay(Number(year)) ? 28 : (DAYS_IN_MONTH[month - 1] ?? 0);
  return day >= 1 && day <= last ? { month, day } : undefined;
}

function typedDate({ code, date1, date2 }: StoredDate): PublicationDate | undefined {
  if (!isYear(date1)) return undefined;
  if (date2 === undefined) {
    if (code === 'd') return { type: 'single', year: date1 };
    return code === 'h' ? { type: 'copyright', copyright: date1 } : undefined;
  }
  if (code === 'a' && date2 === OPEN) return { type: 'current', start: date1 };
  if (code === 'c' && date2 === UNKNOWN) return { type: 'status-unknown', start: date1 };
  if (code === 'g' && date2 === OPEN) return { type: 'multi-year', start: date1 };
  if (code === 'j') {
    const detail = monthAndDay(date2, date1);
    return detail && { type: 'detailed', year: date1, ...detail };
  }
  if (!isYear(date2)) return undefined;
  switch (code) {
    case 'b':
      return { type: 'ceased', start: date1, end: date2 };
    case 'd':
      return { type: 'single', year: date1, misprinted: date2 };
    case 'e':
      return { type: 'reproduction', year: date1, original: date2 };
    case 'f':
      return { type: 'uncertain', start: date1, end: date2 };
    case 'g':
      return { type: 'multi-year', start: date1, end: date2 };
    case 'h':
      return { type: 'copyright', year: date1, copyright: date2 };
    case 'i':
      return { type: 'release', year: date1, production: date2 };
    default:
      return undefined;
  }
}

/** Whether date 2 of this type ends the span that date 1 begins. */
export function isSpan(code: string | undefined): boolean {
  return code === 'a' || code === 'b' || code === 'c' || code === 'f' || code === 'g';
}

export function decodeDate(stored: StoredDate): PublicationDate | undefined {
  const { code, date1, date2 } = stored;
  if ((code ?? date1 ?? date2) === undefined) return undefined;
  const range = yearRange(date1, isSpan(code) || date2 === OPEN ? date2 : date1);
  const date = typedDate(stored) ?? { type: 'unspecified', code, date1, date2 };
  return compact({ ...date, ...range });
}

function twoDigits(value: number | undefined): string {
  return value === undefined ? '??' : String(value).padStart(2, '0');
}

export function encodeDate(date: PublicationDate): StoredDate {
  switch (date.type) {
    case 'current':
      return { code: 'a', date1: date.start, date2: OPEN };
    case 'ceased':
      return { code: 'b', date1: date.start, date2: date.end };
    case 'status-unknown':
      return { code: 'c', date1: date.start, date2: UNKNOWN };
    case 'single':
      return { code: 'd', date1: date.year, date2: date.misprinted };
    case 'reproduction':
      return { code: 'e', date1: date.year, date2: date.original };
    case 'uncertain':
      return { code: 'f', date1: date.start, date2: date.end };
    case 'multi-year':
      return { code: 'g', date1: date.start, date2: date.end ?? OPEN };
    case 'copyright':
      return date.year === undefined
        ? { code: 'h', date1: date.copyright }
        : { code: 'h', date1: date.year, date2: date.copyright };
    case 'release':
      return { code: 'i', date1: date.year, date2: date.production };
    case 'detailed':
      return { code: 'j', date1: date.year, date2: twoDigits(date.month) + twoDigits(date.day) };
    case 'unspecified':
      return date;
    default:
      throw new RangeError(
        `Unknown type of date in ${JSON.stringify(date)}. Use one such as "single" or "current".`,
      );
  }
}
