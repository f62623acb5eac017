import { digitsValue } from './digits.ts';

export type DateReading =
  | { readonly date: string; readonly problem?: undefined }
  | { readonly date?: undefined; readonly problem: 'invalid' | 'ambiguous' };

const INVALID: DateReading = { problem: 'invalid' };
const MONTH_DAYS: readonly number[] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

// A full stop, `г.` or `god.` after the year, or the midnight that a spreadsheet adds.
const TRAILER = /(?:\s*(?:г|год|g|god)?\.?|[ T]0?0:00(?::00)?)$/iu;
const YEAR_FIRST = /^(\d{4})([-./]) ?(\d\d?)\2 ?(\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-./]) ?(\d\d?)\2 ?(\d{4})$/;

function exists(year: number, month: number, day: number): boolean {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = month === 2 && leap ? 29 : (MONTH_DAYS[month - 1] ?? 0);
  return year >= 1000 && day >= 1 && day <= days;
}

function storedDigits(text: string): number {
  return text.length === 8 ? digitsValue(text) : Number.NaN;
}

function calendarDate(year: number, month: number, day: number): DateReading {
  return exists(year, month, day) ? { date: String(year * 10000 + month * 100 + day) } : INVALID;
}

/** Reads `20020510`, `10.05.2002`, `10.5.2002 г.` or `2002-05-10` as `YYYYMMDD`. Never guesses. */
export function readDate(typed: string): DateReading {
  const digits = storedDigits(typed);
  if (digits >= 0) {
    const real = exists(Math.floor(digits / 10000), Math.floor(digits / 100) % 100, digits % 100);
    return real ? { date: typed } : INVALID;
  }
  const text = typed.trim().replace(TRAILER, '');
  if (storedDigits(text) >= 0) return readDate(text);
  const iso = YEAR_FIRST.exec(text);
  if (iso) return calendarDate(Number(iso[1]), Number(iso[3]), Number(iso[4]));
  const local = YEAR_LAST.exec(text);
  if (!local) return INVALID;
  const dayFirst = calendarDate(Number(local[4]), Number(local[3]), Number(local[1]));
  // Full stops always put the day first; slashes and hyphens are written both ways.
  if (local[2] === '.') return dayFirst;
  const monthFirst = calendarDate(Number(local[4]), Number(local[1]), Number(local[3]));
  if (!dayFirst.date || !monthFirst.date) return dayFirst.date ? dayFirst : monthFirst;
  return dayFirst.date === monthFirst.date ? dayFirst : { problem: 'ambiguous' };
}
