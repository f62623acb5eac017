import { expect, test } from 'vitest';
import { readWrittenDate } from '../src/values/written-date.ts';

// biome-ignore format: one list
test.each([
  '31 March 2026', 'March 31st, 2026', 'Tuesday, March 31, 2026', '31-Mar-2026', '31MAR2026',
  '31 март 2026 г.', '31-ви март 2026 година', '31. марта 2026. године', '31. mart 2026. god.',
  '31. marca 2026', '31.III.2026', '31. iii 2026 г.', '2026-Mar-31', '46112', '46112,75',
  '31 March 2026 14:30', '2026-03-31T23:00:00Z', '31.3.2026',
])('%s is 31 March 2026', (typed) => expect(readWrittenDate(typed).date).toBe('20260331'));

test.each(['en-GB', 'en-US', 'bg', 'mk', 'sr-Cyrl', 'sr-Latn', 'sl'])(
  'every month is read as Intl writes it in %s',
  (locale) => {
    for (let month = 0; month < 12; month++) {
      for (const dateStyle of ['long', 'full'] as const) {
        const typed = new Date(2026, month, 2).toLocaleDateString(locale, { dateStyle });
        expect([typed, readWrittenDate(typed).date]).toEqual([
          typed,
          String(20260102 + month * 100),
        ]);
      }
    }
  },
);

test('a Roman month may be typed in Cyrillic', () => {
  expect(readWrittenDate('5.ХІІ.1987').date).toBe('19871205');
});

test.each([
  '31 April 2026',
  'March 2026',
  '2026',
  '31-Mar-26',
  '1 ju 2026',
  '1.XIII.2026',
  '310326',
  '',
])('%j is no date', (typed) => expect(readWrittenDate(typed).problem).toBe('invalid'));
