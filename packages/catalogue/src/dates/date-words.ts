import type { Locale } from '@signatura/records';
import { inLocale, type Label } from '../coded/table.ts';
import { type PublicationDate, UNKNOWN } from './publication-date.ts';

// biome-ignore format: a row a line
const PHRASES = {
  current: ['published since {0}', 'излиза от {0}'],
  ceased: ['published from {0} to {1}, then ceased', 'излиза от {0} до {1}, спряло'],
  statusUnknown: ['published from {0}; not known whether it continues', 'излиза от {0}; не е известно дали продължава'],
  single: ['published in {0}', 'издадено през {0}'],
  misprinted: ['published in {0}, misprinted as {1}', 'издадено през {0}, погрешно отпечатано {1}'],
  reproduction: ['reproduced in {0} from an original of {1}', 'репродукция от {0} на оригинал от {1}'],
  uncertain: ['published between {0} and {1}', 'издадено между {0} и {1}'],
  multiYear: ['published in parts from {0} to {1}', 'издадено на части от {0} до {1}'],
  incomplete: ['published in parts since {0}, not yet complete', 'излиза на части от {0}, незавършено'],
  copyright: ['published in {0}, copyright {1}', 'издадено през {0}, авторско право от {1}'],
  copyrightOnly: ['copyright {0}', 'авторско право от {0}'],
  release: ['released in {0}, produced in {1}', 'разпространено през {0}, създадено през {1}'],
  day: ['published on {0}', 'издадено на {0}'],
  unspecified: ['dated {0}', 'датирано {0}'],
  year: ['{0}', '{0} г.'],
  unknown: ['an unknown year', 'неизвестна година'],
  none: ['no date', 'без дата'],
} as const satisfies Readonly<Record<string, Label>>;

// biome-ignore format: a table
const MONTHS: readonly Label[] = [
  ['January', 'януари'], ['February', 'февруари'], ['March', 'март'], ['April', 'април'],
  ['May', 'май'], ['June', 'юни'], ['July', 'юли'], ['August', 'август'],
  ['September', 'септември'], ['October', 'октомври'], ['November', 'ноември'], ['December', 'декември'],
];

/** A date in words: "reproduced in 1968 from an original of 1952". */
export function describePublicationDate(date: PublicationDate, locale: Locale = 'en'): string {
  function fill(phrase: keyof typeof PHRASES, ...values: string[]): string {
    return inLocale(PHRASES[phrase], locale).replace(/\{(\d)\}/g, (_, at) => values[at] ?? '');
  }
  function year(text: string): string {
    return text === UNKNOWN ? fill('unknown') : fill('year', text);
  }
  function say(phrase: keyof typeof PHRASES, ...years: string[]): string {
    return fill(phrase, ...years.map(year));
  }

  switch (date.type) {
    case 'current':
      return say('current', date.start);
    case 'ceased':
      return say('ceased', date.start, date.end);
    case 'status-unknown':
      return say('statusUnknown', date.start);
    case 'single':
      return date.misprinted
        ? say('misprinted', date.year, date.misprinted)
        : say('single', date.year);
    case 'reproduction':
      return say('reproduction', date.year, date.original);
    case 'uncertain':
      return say('uncertain', date.start, date.end);
    case 'multi-year':
      return date.end ? say('multiYear', date.start, date.end) : say('incomplete', date.start);
    case 'copyright':
      return date.year
        ? say('copyright', date.year, date.copyright)
        : say('copyrightOnly', date.copyright);
    case 'release':
      return say('release', date.year, date.production);
    case 'detailed': {
      const month = MONTHS[(date.month ?? 0) - 1];
      if (!month) return say('single', date.year);
      const when = `${inLocale(month, locale)} ${year(date.year)}`;
      return date.day ? fill('day', `${date.day} ${when}`) : fill('single', when);
    }
    case 'unspecified': {
      const stored = [date.date1, date.date2].filter(Boolean).join(', ');
      return stored ? fill('unspecified', stored) : fill('none');
    }
  }
}
