import { expect, test } from 'vitest';
import { bookOf, column, entered, fileOf, numbered, rules } from './books.ts';

async function lossesOf(book, format: string) {
  const findings: object[] = [];
  await fileOf(book, format, { onFinding: (finding) => findings.push(finding) });
  return findings;
}

test('a cell that XLSX cuts is named, and one that just fits is not cut', async () => {
  const copies = entered(`$n ${'x'.repeat(32_767)}`, `$n ${'x'.repeat(40_000)}`);
  const book = await bookOf(copies, { columns: [{ value: 'f' }, { value: 'n' }] });
  expect(await lossesOf(book, 'xlsx')).toMatchObject([
    { rule: 'row-too-tall', inventoryNumber: '1' },
    { rule: 'cell-too-long', inventoryNumber: '2', message: expect.stringContaining('!B3') },
  ]);
  expect(await lossesOf(book, 'pdf')).toEqual([]);
});

test('a cell too tall for a spreadsheet to print is named', async () => {
  const lines = (count: number) => `$n ${'1234567890 '.repeat(count)}`;
  const columns = [{ value: 'f' }, { value: 'n', width: 10 }];
  const book = await bookOf(entered(lines(27), lines(28)), { columns });
  expect(await lossesOf(book, 'xlsx')).toMatchObject([
    { rule: 'row-too-tall', inventoryNumber: '2', message: expect.stringContaining('!B3') },
  ]);
  expect(await lossesOf(book, 'pdf')).toEqual([]);
});

test('a page head that PDF cuts is reported', async () => {
  const book = bookOf(entered(''), { libraryName: 'Library '.repeat(500) });
  expect(await lossesOf(book, 'pdf')).toMatchObject([{ rule: 'header-too-long' }]);
});

test('characters that XML cannot hold are named on each row that has them', async () => {
  const book = await bookOf(entered('$n a\u0001b', '$n a\u0001b', '$n ab', '$n a\uffffb'));
  expect(rules(book)).toEqual([1, 2, 4].map((number) => `${number} unprintable-character`));
  expect(column(book, 'Remarks').map((text) => /U\+\w+/.exec(text)?.[0])).toEqual([
    'U+0001',
    'U+0001',
    undefined,
    'U+FFFF',
  ]);
});

test('an endless inventory number is listed, and opens no gap', async () => {
  const book = await bookOf(numbered('1', '7'.repeat(400)));
  expect([book.totals.held.copies, book.gaps]).toEqual([2, []]);
  expect(await lossesOf(book, 'pdf')).toEqual([]);
});
