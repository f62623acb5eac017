import { plus } from '@signatura/holdings/internal';
import { parse } from 'csv-parse/sync';
import ExcelJS from 'exceljs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatInventorySummary } from '../src/index.ts';
import { Tally } from '../src/money/money.ts';
import { bookOf, column, entered, fileOf, rules, values } from './books.ts';

test('1,000 copies at 1.00 BGN are 510.00 EUR, and show the difference from 511.29', async () => {
  const book = await bookOf(entered(...Array(1000).fill('$3 BGN 1,00')), {
    in: 'EUR',
    layout: 'bg',
  });
  expect(book.totals.held).toEqual({
    copies: 1000,
    values: [{ amount: '510.00', currency: 'EUR' }],
    conversions: [
      {
        from: { amount: '1000.00', currency: 'BGN' },
        rate: '1.95583',
        to: { amount: '510.00', currency: 'EUR' },
        atOnce: { amount: '511.29', currency: 'EUR' },
        difference: '-1.29',
      },
    ],
  });
  expect(formatInventorySummary(book)).toContain(
    'Held: 1,000.00 BGN gives 510.00 EUR copy by copy, and 511.29 EUR as one sum. Rounding difference: -1.29 EUR',
  );
  expect([column(book, 'Цена')[0], column(book, 'Стойност в EUR')[0]]).toEqual([
    '1.00 BGN',
    '0.51',
  ]);
});

const DINAR = [{ from: 'RSD', to: 'EUR', rate: '117.20' }];

// biome-ignore format: a case a line
test.each([
  ['HRK 75,35', 'EUR', [], '10.00 EUR', '7.5345'],
  ['SIT 2396,40', 'EUR', [], '10.00 EUR', '239.64'],
  ['BGL 19560', 'EUR', [], '10.00 EUR', '1955.83'],
  ['BGL 4505', 'BGN', [], '4.51 BGN', '1000.00'],
  ['YUM 100,50', 'RSD', [], '100.50 RSD', '1.00'],
  ['YUM 1172', 'EUR', DINAR, '10.00 EUR', '117.20'],
  ['BGN 19,56', 'EUR', [{ from: 'BGN', to: 'EUR', rate: '2' }], '10.00 EUR', '1.95583'],
  ['USD 0,01', 'EUR', [{ from: 'USD', to: 'EUR', rate: '2' }], '0.01 EUR', '2.00'],
  ['EUR 0,125', 'EUR', [], '0.125 EUR', undefined],
])('%s in %s, with the rates %j, is %s', async (price, code, rates, sum, rate) => {
  const book = await bookOf(entered(`$3 ${price}`), { in: code, inventory: { rates } });
  expect(values(book.totals.held)).toEqual([sum]);
  expect(book.totals.held.conversions?.[0].rate).toBe(rate);
  expect(rules(book)).toEqual([]);
});

test('a currency with no rate stands apart, with one warning for each', async () => {
  const copies = entered('$3 USD 1,00', '$3 USD 2,00', '$3 YUD 500', '$3 4,00', '$3 BGN 19,56', '');
  const circle = [
    ...DINAR,
    { from: 'USD', to: 'CHF', rate: '1' },
    { from: 'CHF', to: 'USD', rate: '1' },
  ];
  const book = await bookOf(copies, { in: 'EUR', rates: circle });
  expect(values(book.totals.held)).toEqual(['4.00', '10.00 EUR', '3.00 USD', '500.00 YUD']);
  expect(column(book, 'Value in EUR')).toEqual(['', '', '', '', '10.00', '']);
  expect(rules(book)).toEqual(['1 no-rate', '3 no-rate', '4 no-rate']);
  expect(book.findings[0].message).toContain('Such copies: 2.');
});

test.each([
  [{ in: 'euro' }, /"in" is "euro"/],
  [{ in: 'EUR', rates: [{ from: 'RSD', to: 'EUR', rate: '117,2' }] }, /"117,2" for RSD/],
  [{ in: 'EUR', rates: [{ from: 'RSD', to: 'EUR', rate: '0.0' }] }, /"0.0" for RSD/],
])('%j is refused', async (options, message) => {
  await expect(bookOf([], options)).rejects.toThrow(message);
});

test.each([
  ['bg', 'Цена'],
  ['rs', 'Цена'],
])('in %s, a spreadsheet has a column of bare amounts for each currency', async (layout, price) => {
  const book = await bookOf(entered('$3 BGN 1.234,50', '$3 EUR 2,00', ''), { layout });
  const lines = parse(await fileOf(book, 'csv', { csvSeparator: ';' }), { delimiter: ';' });
  const headings = [`${price}, BGN`, `${price}, EUR`];
  expect(lines.map((line) => line.slice(-2))).toEqual([
    headings,
    ['1234,50', ''],
    ['', '2,00'],
    ['', ''],
  ]);
  const [sheet] = (await new ExcelJS.Workbook().xlsx.load(await fileOf(book, 'xlsx'))).worksheets;
  const added = [1, 2].map((at) =>
    sheet.getColumn(book.headings.length + at).values.filter(Boolean),
  );
  expect(added).toEqual([
    [headings[0], 1234.5],
    [headings[1], 2],
  ]);
});

test('a tally that counts whole cents agrees with exact addition', () => {
  const amount = fc.stringMatching(/^[1-9]\d{0,15}\.\d[1-9]{1,2}$/);
  const agrees = (amounts: string[], times: number) => {
    const all = Array(times).fill(amounts).flat();
    const tally = new Tally();
    for (const one of all) tally.add({ amount: one, currency: '' });
    expect(tally.sum().values).toEqual([{ amount: all.reduce((a, b) => plus(a, b), '0.00') }]);
  };
  fc.assert(fc.property(fc.array(amount, { minLength: 1 }), fc.constantFrom(1, 120), agrees), {
    seed: 4217,
    numRuns: 40,
  });
  agrees(['999999999999.99'], 200);
});
