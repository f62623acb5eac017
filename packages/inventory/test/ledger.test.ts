import { expect, test } from 'vitest';
import { Exchange } from '../src/money/exchange.ts';
import { counted, Tally } from '../src/money/money.ts';
import { bookOf, column, entered, values } from './books.ts';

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
