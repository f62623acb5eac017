import { checkRecords } from '@signatura/collection';
import { readRecords } from '@signatura/records';
import { expect, test } from 'vitest';
import { formatInventorySummary } from '../src/index.ts';
import { bookOf, column, entered, fileOf, rules, values } from './books.ts';

const CHANGEOVER = {
  currency: 'EUR',
  formerCurrencies: [{ currency: 'BGN', until: '2025-12-31' }],
};
const WITH_BGL = { currency: 'BGN', formerCurrencies: [{ currency: 'BGL', until: '1999-07-04' }] };
const ORIGINAL = { oldPrices: 'original' };

// biome-ignore format: a case a line
test.each([
  ['$o 19980310 $3 4500 лв.', {}, '4500.00 BGL', 'old-currency'],
  ['$o 19980310 $3 4500 лв.', CHANGEOVER, '4500.00 BGL', 'old-currency'],
  ['$o 19980310 $3 4500 лв.', WITH_BGL, '4500.00 BGL', ''],
  ['$o 19980310 $3 4,50 лв.', { oldPrices: 'revalued' }, '4.50 BGN', ''],
  ['$o 19980310 $3 BGN 4,50', ORIGINAL, '4.50 BGN', ''],
  ['$o 19980310 $3 4500', CHANGEOVER, '4500.00 BGN', 'currency-too-new'],
  ['$o 19980310 $3 4500', { ...CHANGEOVER, ...ORIGINAL }, '4500.00 BGL', ''],
  ['$o 19990704 $3 1 лв', ORIGINAL, '1.00 BGL', ''],
  ['$o 19990705 $3 1 лв', WITH_BGL, '1.00 BGN', ''],
  ['$o 19580101 $3 8 лв', WITH_BGL, '8.00 BGK', 'old-currency'],
  ['$o 19850101 $3 500 din', ORIGINAL, '500.00 YUD', ''],
  ['$o 19940123 $3 500 дин.', ORIGINAL, '500.00 YUG', ''],
  ['$o 19940124 $3 500 дин.', {}, '500.00 RSD', ''],
  ['$o 19930101 $3 500 ден.', ORIGINAL, '500.00 MKN', ''],
  ['$o 20000101 $3 500 tolarjev', { currency: 'EUR' }, '500.00 SIT', ''],
  ['$o 20200101 $3 50 kn', { currency: 'EUR' }, '50.00 HRK', ''],
  ['$o 20260105 $3 19,56 $3 EUR 10,00', CHANGEOVER, '10.00 EUR', ''],
  ['$o 20260105 $3 19,56 $3 10,00', CHANGEOVER, '10.00 EUR', ''],
  ['$o 20251205 $3 10,00 $3 BGN 19,56', CHANGEOVER, '19.56 BGN', ''],
  ['$o 20260105 $3 19,50 $3 EUR 10,00', CHANGEOVER, '29.50 EUR', 'prices-added'],
  ['$o 20260105 $3 19,56 лв. / 10,00 €', {}, '10.00 EUR', ''],
  ['$o 20251205 $3 10,00 € (19,56 лв.)', {}, '19.56 BGN', ''],
  ['$o 20260105 $3 19,56 лв. 10,00 €', CHANGEOVER, '10.00 EUR', ''],
  ['$o 20260105 $3 BGN 19,56 EUR 10,00', CHANGEOVER, '10.00 EUR', ''],
  ['$o 20260105 $3 19,56 лв. / 12,00 €', CHANGEOVER, '12.00 EUR', 'prices-disagree'],
  ['$o 20230105 $3 75,35 kn $3 10 €', {}, '10.00 EUR', ''],
  ['$o 20061205 $3 EUR 10,00 $3 SIT 2.396,40', {}, '2396.40 SIT', ''],
  ['$o 19990801 $3 4500 лв. $3 4,50 лв.', {}, '4.50 BGN', ''],
  ['$o 20240101 $3 EUR 5,00 $3 5 €', {}, '5.00 EUR', 'repeated-price'],
  ['$o 20240101 $1 m1 $1 m2 $3 EUR 5,00 $3 EUR 5,00', {}, '10.00 EUR', ''],
  ['$o 20260105 $1 m7\\q20251220 $3 19,56', CHANGEOVER, '19.56 BGN', 'currency-by-invoice'],
  ['$o 20260105 $1 m7\\q20251220 $3 EUR 10,00', CHANGEOVER, '10.00 EUR', ''],
  ['$o 20240101 $3 1.200,- din', {}, '1200.00 RSD', ''],
  ['$o 20240101 $3 1.200,-- din.', {}, '1200.00 RSD', ''],
  ['$o 20240101 $3 12 лв. 50 ст.', {}, '12.50 BGN', ''],
  ['$o 20240101 $3 12 лева и 5 стотинки', {}, '12.05 BGN', ''],
  ['$o 20240101 $3 85 ст.', {}, '0.85 BGN', ''],
  ['$o 19750101 $3 85 ст.', ORIGINAL, '0.85 BGL', ''],
  ['$o 20240101 $3 12€50', {}, '12.50 EUR', ''],
  ['$o 20240101 $3 Цена: 3,20лв', {}, '3.20 BGN', ''],
  ['$o 20240101 $3 0,85 ст.', {}, '', 'invalid-price'],
  ['$o 20240101 $3 12/50 лв.', {}, '', 'invalid-price'],
  ['$o 20240101 $3 EVR 9,00', {}, '9.00 EVR', 'unknown-currency'],
  ['$o 20240101 $3 CCA 9,00', {}, '9.00 CCA', 'unknown-currency'],
  ['$o 19900101 $3 DEM 9,00', {}, '9.00 DEM', ''],
])('%s under %j is %s', async (copy, inventory, value, rule) => {
  const book = await bookOf([`$f 1 ${copy}`], { inventory });
  expect(values(book.totals.held).join()).toBe(value);
  expect(book.findings.map((finding) => finding.rule).join()).toBe(rule);
});

test('old money stands apart, and is warned of once, on the first such row', async () => {
  const book = await bookOf([
    '$f 3 $o 19980310 $3 4500 лв.',
    '$f 1 $o 20050310 $3 4,50 лв.',
    '$f 2 $o 19970310 $3 500 лв.',
  ]);
  expect(values(book.totals.held)).toEqual(['5000.00 BGL', '4.50 BGN']);
  expect(rules(book)).toEqual(['2 old-currency']);
  expect(book.findings[0].message).toContain('Copies in old money: 2.');
  expect(
    column(
      book,
      book.headings.find((name) => name.startsWith('Price')),
    ),
  ).toEqual(['4,50 лв.', '500 лв.', '4500 лв.']);
});

test.each(['9'.repeat(90_000), `EUR ${'9'.repeat(90_000)},00`, '1 '.repeat(45_000)])(
  'an endless price is invalid, and its finding is short (%#)',
  async (price) => {
    const book = await bookOf(entered(`$3 ${price}`));
    expect(rules(book)).toEqual(['1 invalid-price']);
    expect(book.findings[0].message.length).toBeLessThan(300);
  },
);

test.each([
  ['EVR 9,00', ['unknown-currency']],
  ['YUD 9,00', []],
  ['19,56 лв. / 10,00 €', []],
  ['BGN 19,56 $3 EUR 10,01', ['prices-disagree']],
])('check, of the price %s', async (price, found) => {
  const records = readRecords(Buffer.from(`000 ## $x 7\n996 #1 $f 1 $3 ${price}`));
  const { findings } = await checkRecords(records, { only: 'holdings' });
  expect(findings.map(({ rule }) => rule)).toEqual(found);
});

test('a profile serves as the options of each call, and flat options win', async () => {
  const profile = { inventory: { layout: 'bg', currency: 'BGN', csvSeparator: ';' } };
  const copies = entered('$3 1,00');
  const book = await bookOf(copies, { ...profile, layout: undefined });
  expect(column(book, 'Цена')).toEqual(['1.00 BGN']);
  expect(column(await bookOf(copies, { ...profile, currency: 'EUR' }), 'Цена')).toEqual([
    '1.00 EUR',
  ]);
  expect(String(await fileOf(bookOf(copies), 'csv', profile))).toContain('number;Accession');
  expect(String(await fileOf(book, 'csv', { ...profile, csvSeparator: ',' }))).toContain(',1,');
  expect(formatInventorySummary(book, { ...profile, locale: 'bg' })).toMatch(/^Вписани: 1 екз/);
});
