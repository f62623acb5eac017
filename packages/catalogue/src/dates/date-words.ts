import type { Locale } from '@signatura/records';
import { MESSAGES } from '../messages/index.ts';
import { type PublicationDate, UNKNOWN } from './publication-date.ts';

/**
 * Returns a date in words.
 *
 * @example
 * describePublicationDate({ type: 'reproduction', year: '1968', original: '1952' });
 * // 'reproduced in 1968 from an original of 1952'
 */
export function describePublicationDate(date: PublicationDate, locale: Locale = 'en'): string {
  const words = MESSAGES[locale].dates;
  const year = (text: string): string => (text === UNKNOWN ? words.unknown : words.year(text));

  switch (date.type) {
    case 'current':
      return words.current(year(date.start));
    case 'ceased':
      return words.ceased(year(date.start), year(date.end));
    case 'status-unknown':
      return words.statusUnknown(year(date.start));
    case 'single':
      return date.misprinted
        ? words.misprinted(year(date.year), year(date.misprinted))
        : words.single(year(date.year));
    case 'reproduction':
      return words.reproduction(year(date.year), year(date.original));
    case 'uncertain':
      return words.uncertain(year(date.start), year(date.end));
    case 'multi-year':
      return date.end
        ? words.multiYear(year(date.start), year(date.end))
        : words.incomplete(year(date.start));
    case 'copyright':
      return date.year
        ? words.copyright(year(date.year), year(date.copyright))
        : words.copyrightOnly(year(date.copyright));
    case 'release':
      return words.release(year(date.year), year(date.production));
    case 'detailed': {
      const month = words.months[(date.month ?? 0) - 1];
      if (!month) return words.single(year(date.year));
      const when = `${month} ${year(date.year)}`;
      return date.day ? words.day(String(date.day), when) : words.single(when);
    }
    case 'unspecified': {
      const stored = [date.date1, date.date2].filter(Boolean).join(', ');
      return stored ? words.unspecified(stored) : words.none;
    }
  }
}
