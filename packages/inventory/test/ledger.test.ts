import { expect, test } from 'vitest';
import { Exchange } from '../src/money/exchange.ts';
import { counted, Tally } from '../src/money/money.ts';
import { bookOf, column, entered, rules, values } from './books.ts';

test('copies of one year are totalled apart by method and by funder, with the unnamed last', async () => {
  const { totals } = await bookOf(
    entered(
      '$3 EUR 1,00',
      '$v c $4 B $4 A $3 EUR 2,00',
      '$v a $4 а $4 b $4 B $3 EUR 4,00',
      '$v c $4 A $3 EUR 8,00 $q 9 $t 1.2.2025',
      '$v a $3 EUR 16,00 $q 9',
    ),
  );
  const lines = (list, name) => list.map((one) => `${one[name]}: ${values(one.entered ?? one)}`);
  expect(lines(totals.byMethod, 'method')).toEqual(['a: 20.00 EUR', 'c: 10.00 EUR', ': 1.00 EUR']);
  expect(lines(totals.byFunder, 'funders')).toEqual([
    'A: 8.00 EUR',
    'A,B: 6.00 EUR',
    ': 17.00 EUR',
  ]);
  expect(lines(totals.byWriteOffYear, 'year')).toEqual(['2025: 8.00 EUR', ': 16.00 EUR']);
});

test("the book keeps a call number's uncoded piece", async () => {
  const book = await bookOf(entered('$d lA\\821-1\\aVAZOV'));
  expect(column(book, 'Call number')).toEqual(['A 821-1 VAZOV']);
});

test('a sum stays exact past the largest safe integer, and with parts of a cent', () => {
  const tally = new Tally();
  for (let at = 0; at < 1001; at++) tally.add({ amount: '999999999999.99', currency: '' });
  for (const amount of ['0.005', '10000000000000000.01', '']) tally.add({ amount, currency: '' });
  expect(tally.sum()).toStrictEqual({
    copies: 1004,
    values: [{ amount: '11000999999999990.005' }],
  });
});

test('the rounding difference has its sign', () => {
  const rate = new Exchange({ in: 'EUR' }).rateOf('BGN');
  const difference = (amount: string) => {
    const tally = new Tally();
    for (let at = 0; at < 10; at++) tally.add({ amount, currency: 'BGN', rate });
    return tally.sum().conversions[0].difference;
  };
  // A lev is 0.5113 euros.
  expect(['1.00', '0.01', '0.00'].map(difference)).toEqual(['-0.01', '0.05', '0.00']);
  expect(counted({ amount: '', currency: 'BGN', rate })).toBeUndefined();
});

test("a route may join the law's rates and the profile's, and never runs in a circle", () => {
  const rates = [
    { from: 'USD', to: 'GBP', rate: '2' },
    { from: 'GBP', to: 'USD', rate: '0.5' },
    { from: 'RSD', to: 'USD', rate: '100' },
    { from: 'RSD', to: 'EUR', rate: 117.2 },
    { from: 'BGN', to: 'EUR', rate: '2' },
  ];
  const exchange = new Exchange({ in: 'EUR', rates });
  const codes = ['YUM', 'BGN', 'BGL', 'USD', 'EUR'];
  expect(codes.map((code) => exchange.rateOf(code)?.toString())).toEqual([
    ...['117.20', '1.95583', '1955.83'],
    ...[undefined, undefined],
  ]);
  expect(exchange.rateOf('BGN')).toBe(exchange.rateOf('BGN'));
  expect(new Exchange({ rates }).rateOf('BGN')).toBeUndefined();
});

test.each(['0.00', '1,5', '-2', '2x', ''])('the rate "%s" is refused', (rate) => {
  expect(() => new Exchange({ rates: [{ from: 'RSD', to: 'EUR', rate }] })).toThrow(
    `gives "${rate}" for RSD`,
  );
});

test('cents stay exact past what a double can count', () => {
  const tally = new Tally();
  for (let count = 0; count < 101; count++) tally.add({ amount: '999999999999.99', currency: '' });
  expect(tally.sum()).toStrictEqual({ copies: 101, values: [{ amount: '100999999999998.99' }] });
});

test('values and conversions stand in the order of their currency codes', () => {
  const exchange = new Exchange({ in: 'EUR' });
  const tally = new Tally();
  const prices = { HRK: '75.35', USD: '1.00', BGN: '19.56', SIT: '2396.40', CHF: '2.00' };
  for (const [currency, amount] of Object.entries(prices)) {
    tally.add({ amount, currency, rate: exchange.rateOf(currency) });
  }
  const sum = Tally.of([tally]).sum();
  expect(values(sum)).toEqual(['2.00 CHF', '30.00 EUR', '1.00 USD']);
  expect(sum.conversions.map(({ from }) => from.currency)).toEqual(['BGN', 'HRK', 'SIT']);
});

test('a year has a total only for copies that were entered in it', async () => {
  const copies = ['$f 1 $o 20230105', '$f 2 $o 20230601 $q 9', '$f 3 $o 20240101', '$o 20250101'];
  const { totals } = await bookOf(copies);
  expect(totals.byYear.map(({ year, entered }) => [year, entered.copies])).toEqual([
    ['2023', 2],
    ['2024', 1],
  ]);
});

test('two funders are not one with both their names, and a share alone names none', async () => {
  const { totals } = await bookOf(entered('$4 A $4 B', '$4 AB', '$4 A $4 \\P50', '$4 A'));
  expect(totals.byFunder.map(({ funders, held }) => [funders, held.copies])).toEqual([
    [['A'], 2],
    [['A', 'B'], 1],
    [['AB'], 1],
  ]);
});

test('a book in euros counts each convertible price in euros', async () => {
  const { totals } = await bookOf(entered('$3 BGN 19,56', '$3 EUR 1,00'), { in: 'EUR' });
  expect(values(totals.held)).toEqual(['11.00 EUR']);
});

// biome-ignore format: a case a line
test.each([
  ['a purchase', entered('$v a'), {}, 1, ['1 missing-price']],
  ['a purchase on order', ['$v a $q 1'], {}, 1, []],
  ['a purchase that is not selected', entered('$v a', '$3 EUR 1,00'), { from: '2' }, 0, []],
  ['a copy whose carrier names their invoice twice', entered('$1 m7 $1 m7 $3 EUR 1,00', '$1 m7'), {}, 0, []],
  ['a copy of an invoice with two prices', entered('$1 m7 $3 EUR 1,00', '$1 m7 $3 EUR 2,00', '$1 m7'), {}, 1, ['3 invoice-price-unclear']],
])('%s, with no price of its own', async (_, copies, options, withoutPrice, findings) => {
  const book = await bookOf(copies, options);
  expect([book.totals.withoutPrice, rules(book)]).toEqual([withoutPrice, findings]);
});

test('the remarks on a shared price name its copy, and count the others', async () => {
  const options = { columns: [{ value: 'remarks' }] };
  const remarks = async (copies) => [...(await bookOf(copies, options)).rows()].flat().join('\n');
  const split = await remarks(['$1 m7 $3 EUR 1,00', ...entered('$1 m7', '$1 m7')]);
  expect(split).toContain('Included in the price of [7] (invoice 7)');
  expect(split).toMatch(/for 3 copies of invoice 7.* not selected: 2\./);
  expect(await remarks(entered('$1 m7 $3 EUR 1,00', '$1 m7 $3 EUR 2,00', '$1 m7'))).toContain(
    '2 other copies of invoice 7',
  );
});
