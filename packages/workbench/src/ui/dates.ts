import { readDate } from '@signatura/holdings/internal';
import type { Locale } from '@signatura/records';

/** A date as the page shows it. One that cannot be read stays as it is. */
export function shownDate(text: string, locale: Locale): string {
  const form = locale === 'en' ? '$1-$2-$3' : '$3.$2.$1';
  return readDate(text).date?.replace(/(....)(..)(..)/, form) ?? text;
}

/** What was typed in a date's box as `YYYY-MM-DD`, or as it was typed if it is no date. */
export function typedDate(text: string): string {
  // A Bulgarian or Serbian number pad has a comma in place of the full stop.
  const dotted = text.trim().replaceAll(',', '.');
  // Eight digits cannot be read both ways, as no month is 19 or 20.
  const dayFirst = dotted.replace(/^(\d\d)(\d\d)((?:19|20)\d\d)$/, '$1.$2.$3');
  const date = readDate(dotted).date ?? readDate(dayFirst).date;
  return date ? shownDate(date, 'en') : text.trim();
}

/** Whether a date's box has something in it that is no date, or not yet one. */
export function isNoDate(value: string | undefined = ''): boolean {
  return value !== '' && readDate(value).date === undefined;
}
