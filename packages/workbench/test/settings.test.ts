import { expect, test } from 'vitest';
import { localeFor } from '../src/settings/settings.ts';

test.each([
  [['sr'], 'sr'],
  [['sr-RS', 'en'], 'sr'],
  [['sr-Cyrl-BA'], 'sr'],
  [['sr-Latn'], 'sr-Latn'],
  [['sr-latn-RS', 'sr'], 'sr-Latn'],
  [['mk', 'bg-BG', 'en'], 'bg'],
  [['en-GB', 'sr'], 'en'],
  [['de'], 'en'],
  [[], 'en'],
])('a browser that asks for %j gets %s', (tags, locale) => {
  expect(localeFor(tags)).toBe(locale);
});
