import { describe, expect, test } from 'vitest';
import { bookOf, column, numbered, rules } from './books.ts';

const gapsOf = (book) => book.gaps.map(({ from, to, count }) => `${from}..${to} ${count}`);

test('rows run by the value of the number, and keep its text', async () => {
  const book = await bookOf(
    numbered('B-2', '10', 'A-10', '009', '12345678901234567890', 'A-9', '10a', '2'),
  );
  expect(column(book, 'Inventory number')).toEqual([
    '2',
    '009',
    '10',
    '10a',
    '12345678901234567890',
    'A-9',
    'A-10',
    'B-2',
  ]);
});

test.each([
  ['none', ['1', '2', '3'], {}, []],
  ['with leading zeros', ['0008', '0012', '0014'], {}, ['0009..0011 3', '0013..0013 1']],
  [
    'in series by prefix',
    ['A-1', 'A-3', 'B-7', '2024-01', '2024-03'],
    {},
    ['2024-02..2024-02 1', 'A-2..A-2 1'],
  ],
  ['in series by year', ['1/2024', '3/2024', '2/2025'], {}, ['2/2024..2/2024 1']],
  ['a lettered number fills its place', ['1', '2a', '3', '9a'], {}, ['4..8 5']],
  [
    'in series by leading digits',
    ['10001', '10003', '20001'],
    { seriesDigits: 1 },
    ['10002..10002 1'],
  ],
  [
    'past the range of a double',
    ['9007199254740992', '9007199254740994'],
    {},
    ['9007199254740993..9007199254740993 1'],
  ],
  [
    'only within a number range',
    ['1', '3', '5', '7', '9'],
    { from: '3', to: '6' },
    ['4..4 1', '6..6 1'],
  ],
  ['cut to the range', ['1', '2', '5', '50'], { from: '4', to: '10' }, ['4..4 1', '6..10 5']],
  ['a range with no copy in it', ['1', '50'], { from: '10', to: '20' }, ['10..20 11']],
  ['none past the last number', ['1', '50'], { from: '45', to: '60' }, ['45..49 5']],
])('gaps: %s', async (_, numbers, options, gaps) => {
  expect(gapsOf(await bookOf(numbered(...numbers), options))).toEqual(gaps);
});

test('numbers that restart each year run, and are chosen, a year at a time', async () => {
  const copies = numbered('2/2024', '10/2023', '2', '1/2024', '2/2023', '3/2024');
  const listed = async (options) =>
    column(await bookOf(copies, options), 'Inventory number').join(' ');
  expect(await listed({})).toBe('2 2/2023 10/2023 1/2024 2/2024 3/2024');
  expect(await listed({ from: '1/2024', to: '3/2024' })).toBe('1/2024 2/2024 3/2024');
});

test('a second number or status is not dropped in silence', async () => {
  const book = await bookOf(['$f 1 $o 20240101 $q 2 $q 9 $f 2'], { layout: 'bg' });
  expect(book.findings).toMatchObject([
    {
      rule: 'repeated-subfield',
      path: '996q',
      severity: 'error',
      message: expect.stringContaining('"9"'),
    },
    { rule: 'repeated-subfield', path: '996f', severity: 'error' },
  ]);
});

test('a number used twice is named, even when one of its copies is not selected', async () => {
  const book = await bookOf(
    ['$f 1 $o 20240101 $v a $3 1,00', '$f 1 $o 20240101 $v c', '$f 2 $v c', '$f 2 $v c'],
    { methods: ['a'] },
  );
  expect(book.duplicates).toEqual([{ inventoryNumber: '1', records: ['7', '7'] }]);
  expect(rules(book)).toEqual(['1 duplicate-inventory-number']);
});

describe('filters', () => {
  const COPIES = [
    '$f 1 $o 20231231 $v b $d lČ',
    '$f 2 $o 20240101 $v c $d lD $e EČ\\D20240501',
    '$f 3 $o 20241231 $v c $d lD',
    '997 01 $f 4 $o 20250101 $v b $d lČ',
    '$f 5 $v b $d lD',
  ];

  test.each([
    [{ from: '002', to: '4' }, '2 3 4'],
    [{ since: '2024-01-01', until: '31.12.2024' }, '2 3 5'],
    [{ locations: ['Ч'] }, '1 2 4'],
    [{ methods: ['b'] }, '1 4 5'],
    [{ only: 'serials' }, '4'],
  ])('%j takes %s, and makes no gap', async (options, numbers) => {
    const book = await bookOf(COPIES, options);
    expect(column(book, 'Inventory number').join(' ')).toBe(numbers);
    expect(book.totals.listed.copies + book.totals.notSelected).toBe(5);
    expect(book.gaps).toEqual([]);
  });
});
