import { describeRecord } from '@signatura/collection';
import { buildInventoryBook } from '@signatura/inventory';
import { buildLabels } from '@signatura/labels';
import { formatCallNumber, renderRecord } from '@signatura/shelfmark';
import { expect, test } from 'vitest';
import { record } from '../fields.ts';

const COPY = '996 #8 $d aJOVKOV J. $f 1 $o 20240101';
const [BULGARIAN, SERBIAN] = ['ЙОВКОВ Й.', 'ЈОВКОВ Ј.'];

async function inBook(book, options) {
  return [...(await buildInventoryBook([book], options)).rows()].flat();
}

// biome-ignore format: a row a line
test.each([
  ['the override, before 100h', ['100 ## $h srp'], { language: 'bg' }, BULGARIAN],
  ['100h, before the profile', ['100 ## $h srp'], { defaultLanguage: 'bg' }, SERBIAN],
  ['the profile, before 101a', ['101 0# $a bul'], { defaultLanguage: 'sr' }, SERBIAN],
  ['101a', ['101 0# $a bul'], {}, BULGARIAN],
  ['101a, where 100h has no table', ['100 ## $h eng', '101 0# $a bul'], {}, BULGARIAN],
  ['101a, before the locale', ['101 0# $a srp'], { locale: 'bg' }, SERBIAN],
  ['the locale', ['101 0# $a eng'], { locale: 'bg' }, BULGARIAN],
  ['nothing', [], {}, SERBIAN],
])('the letter table comes from %s', async (_, fields, options, display) => {
  const book = record(...fields, COPY);
  expect(renderRecord(book, options)[0].display).toBe(display);
  expect(describeRecord(book, options).holdings[0].display).toBe(display);
  expect((await buildLabels([book], options)).labels[0].callNumber).toBe(display);
  expect(await inBook(book, options)).toContain(display);
});

test("a book's layout comes after 101a and before the locale", async () => {
  expect(await inBook(record(COPY), { layout: 'bg' })).toContain(BULGARIAN);
  expect(await inBook(record(COPY), { layout: 'rs', locale: 'bg' })).toContain(SERBIAN);
  expect(await inBook(record('101 0# $a srp', COPY), { layout: 'bg' })).toContain(SERBIAN);
});

test.each(['aJOVKOV J.', { author: 'JOVKOV J.' }])('with no record, the locale decides', (text) => {
  expect(formatCallNumber(text, { indicator: 8, locale: 'bg' })).toBe(BULGARIAN);
});
