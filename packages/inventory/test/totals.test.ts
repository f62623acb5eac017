import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bookOf, column, entered, LIBRARY, rules, sampleBook, values } from './books.ts';

describe('prices', () => {
  test.each([
    ['a decimal comma', ['$3 12,50'], ['12.50'], []],
    ['a decimal point', ['$3 12.50'], ['12.50'], []],
    ['grouped thousands', ['$3 1.234,50'], ['1234.50'], []],
    ['a currency word', ['$3 1 234,50 лв.'], ['1234.50 BGN'], []],
    ['a note', ['$3 EUR 12,50 <with postage>'], ['12.50 EUR'], []],
    ['no decimals, and leading zeros', ['$3 7', '$3 007,5'], ['14.50'], []],
    ['what floating point gets wrong', ['$3 0,10', '$3 0,20'], ['0.30'], []],
    ['a fraction of a cent', ['$3 0,125', '$3 1,00'], ['1.125'], []],
    [
      'more digits than a double holds',
      ['$3 90071992547409931,01', '$3 0,01'],
      ['90071992547409931.02'],
      [],
    ],
    ['two currencies on two copies', ['$3 EUR 1,00', '$3 BGN 2,00'], ['2.00 BGN', '1.00 EUR'], []],
    ['repeated in one currency', ['$3 EUR 1,10 $3 EUR 2,20'], ['3.30 EUR'], []],
    [
      'one value in two currencies',
      ['$3 BGN 19,56 $3 USD 11,00'],
      ['19.56 BGN'],
      ['1 second-currency'],
    ],
    ['an ambiguous price', ['$3 1.234', '$3 2,00'], ['2.00'], ['1 ambiguous-price']],
    ['an unreadable price beside a good one', ['$3 free $3 2,00'], ['2.00'], ['1 invalid-price']],
    ['a purchase with no price', ['$v a', '$v c'], [], ['1 missing-price']],
  ])('%s', async (_, copies, sums, found) => {
    const book = await bookOf(entered(...copies));
    expect(values(book.totals.entered)).toEqual(sums);
    expect(rules(book)).toEqual(found);
  });

  test('a price that is left out shows on its row, and is counted as left out', async () => {
    const book = await bookOf(entered('$3 1.234', '$3 BGN 19,56 $3 EUR 10,00'), { layout: 'bg' });
    expect(column(book, 'Цена')).toEqual(['', '19.56 BGN']);
    expect(column(book, 'Забележка')).toEqual([
      expect.stringContaining('„1.234“'),
      expect.stringContaining('EUR 10,00'),
    ]);
    expect(book.totals.pricesLeftOut).toBe(1);
  });

  test('the default currency follows the accession date, and yields to a named one', async () => {
    const book = await bookOf(
      [
        '$f 1 $o 20251231 $3 1,00',
        '$f 2 $o 20260101 $3 2,00',
        '$f 3 $o 20260101 $3 BGN 4,00',
        '$f 4 $3 8,00',
      ],
      { currency: 'EUR', formerCurrencies: [{ currency: 'BGN', until: '2025-12-31' }] },
    );
    expect(values(book.totals.listed)).toEqual(['8.00', '5.00 BGN', '2.00 EUR']);
  });

  test('any sum equals the sum of whole cents', async () => {
    const cents = fc.array(fc.bigInt(0n, 10n ** 15n), { minLength: 1, maxLength: 150 });
    const typed = (count: bigint, mark: string) =>
      `${count / 100n}${mark}${String(count % 100n).padStart(2, '0')}`;
    const holds = async (counts: bigint[]) => {
      const book = await bookOf(entered(...counts.map((count) => `$3 ${typed(count, ',')}`)));
      expect(values(book.totals.held)).toEqual([
        typed(
          counts.reduce((a, b) => a + b),
          '.',
        ),
      ]);
    };
    await fc.assert(fc.asyncProperty(cents, holds), { numRuns: 30 });
    await holds(Array(150).fill(99_999_999_999_999n));
  });
});

describe('totals', () => {
  test('the sample adds up to what its text says', async () => {
    const cents = { BGN: 0, EUR: 0 };
    for (const [, code, whole, part] of String(LIBRARY).matchAll(
      /^99[67] .*\$3 (\w+) (\d+),(\d\d)/gm,
    )) {
      cents[code] += Number(whole + part);
    }
    const { totals } = await sampleBook();
    expect(values(totals.entered)).toEqual(
      Object.entries(cents).map(([code, sum]) => `${(sum / 100).toFixed(2)} ${code}`),
    );
    expect([totals.entered.copies, totals.held.copies]).toEqual([48, 46]);
    expect(values(totals.writtenOff)).toEqual(['8.80 BGN']);
  });

  test('by year, method and year of write-off, with write-offs apart', async () => {
    const { totals } = await bookOf([
      '$f 1 $o 20230101 $v a $3 1,00',
      '$f 2 $o 20230601 $v c $3 2,00 $q 9 $t 20250101',
      '$f 3 $o 20240101 $3 4,00 $q 9',
    ]);
    const line = (key) => (one) => [
      one[key],
      ...[one.entered, one.writtenOff, one.held].map((sum) => values(sum).join()),
    ];
    expect(totals.byYear.map(line('year'))).toEqual([
      ['2023', '3.00', '2.00', '1.00'],
      ['2024', '4.00', '4.00', ''],
    ]);
    expect(totals.byMethod.map(line('method'))).toEqual([
      ['a', '1.00', '', '1.00'],
      ['c', '2.00', '2.00', ''],
      ['', '4.00', '4.00', ''],
    ]);
    expect(totals.byWriteOffYear.map((sum) => [sum.year, ...values(sum)])).toEqual([
      ['2025', '2.00'],
      ['', '4.00'],
    ]);
  });

  test('several funders are one combination, in any order and script', async () => {
    const { totals } = await bookOf(
      entered('$4 MK $4 Grad $3 1,00', '$4 Град $4 МК $3 2,00', '$4 MK $3 4,00', '$3 8,00'),
    );
    expect(totals.byFunder.map(({ funders, held }) => [funders, ...values(held)])).toEqual([
      [['Grad', 'MK'], '3.00'],
      [['MK'], '4.00'],
      [[], '8.00'],
    ]);
  });

  test('copies with no number or date, and those on order, come last and count apart', async () => {
    const book = await bookOf([
      '$q 1 $3 1,00',
      '$o 20240101 $3 2,00',
      '$f 1 $3 4,00',
      '$f 2 $o 20240230',
      '$f 3 $o 20240101 $3 8,00',
    ]);
    expect(column(book, 'Inventory number')).toEqual(['3', '1', '2', '', '']);
    const { entered: inBook, incomplete, onOrder, listed } = book.totals;
    expect(
      [inBook, incomplete, onOrder, listed].map((sum) => [sum.copies, ...values(sum)]),
    ).toEqual([
      [1, '8.00'],
      [3, '6.00'],
      [1, '1.00'],
      [5, '15.00'],
    ]);
    expect(rules(book)).toEqual([
      '1 missing-accession-date',
      '2 invalid-date',
      'missing-inventory-number',
    ]);
  });

  test('a profile can soften a finding, and cannot hide it', async () => {
    const book = await bookOf(entered('$3 free'), {
      rules: { 'invalid-price': 'off' },
      locale: 'bg',
    });
    expect(book.findings).toMatchObject([
      {
        record: '7',
        path: '9963',
        severity: 'warning',
        message: expect.stringContaining('„free“'),
      },
    ]);
  });
});

describe('an invoice whose price stands on one copy', () => {
  const PRICED = '$v a $1 m5\\q20240110 $2 Shop $3 EUR 30,00';
  const SHARER = '$v a $1 m5';

  test.each([
    ['counts once', [PRICED, SHARER, SHARER], {}, ['30.00 EUR'], []],
    ['may come after the others', [SHARER, PRICED], {}, ['30.00 EUR'], []],
    ['on every copy, it is the price of each', [PRICED, PRICED], {}, ['60.00 EUR'], []],
    [
      'on several copies, it covers no other',
      [PRICED, PRICED, SHARER],
      {},
      ['60.00 EUR'],
      ['3 invoice-price-unclear'],
    ],
    [
      'another date is another invoice',
      [PRICED, '$v a $1 m5\\q20230110'],
      {},
      ['30.00 EUR'],
      ['2 missing-price'],
    ],
    [
      'a number that fits two invoices is given to neither',
      [PRICED, PRICED.replace('2024', '2023'), SHARER],
      {},
      ['60.00 EUR'],
      ['3 invoice-price-unclear'],
    ],
    [
      'its copies have different funders',
      [`${PRICED} $4 Ministry`, `${SHARER} $4 City`],
      {},
      ['30.00 EUR'],
      ['1 invoice-price-split', '2 invoice-price-elsewhere'],
    ],
    [
      'the priced copy is not selected',
      [PRICED, SHARER],
      { from: '2' },
      [],
      ['2 invoice-price-elsewhere'],
    ],
    [
      'the other copy is not selected',
      [PRICED, SHARER],
      { to: '1' },
      ['30.00 EUR'],
      ['1 invoice-price-split'],
    ],
    [
      'the priced copy is written off',
      [`${PRICED} $q 9`, SHARER],
      {},
      [],
      ['1 invoice-price-split', '2 invoice-price-elsewhere'],
    ],
  ])('%s', async (_, copies, options, held, found) => {
    const book = await bookOf(entered(...copies), options);
    expect(values(book.totals.held)).toEqual(held);
    expect(rules(book)).toEqual(found);
  });

  test('each row says where the price is', async () => {
    expect(column(await bookOf(entered(SHARER, PRICED)), 'Remarks')).toEqual([
      'Included in the price of 2 (invoice 5).',
      'The price is for 2 copies of invoice 5.',
    ]);
  });
});

test('neighbours that differ only in their method, or in their funder, are totalled apart', async () => {
  const { totals } = await bookOf(entered('$v a $3 1,00', '$v c $3 2,00', '$v c $3 4,00 $4 Fund'));
  expect(totals.byMethod.map((line) => [line.method, ...values(line.held)])).toEqual([
    ['a', '1.00'],
    ['c', '6.00'],
  ]);
  expect(totals.byFunder.map((line) => [line.funders, ...values(line.held)])).toEqual([
    [['Fund'], '4.00'],
    [[], '3.00'],
  ]);
});
