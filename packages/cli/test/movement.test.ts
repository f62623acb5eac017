import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { cli, sample, scratch } from './run-cli.ts';

const FILE = `001 ## $b a $c m
101 0# $a bul
675 ## $a 821.163.2-31
996 #1 $d lZ $f 1 $o 20190114 $v c $3 BGN 1,00
996 #1 $d lZ $f 2 $o 20190114 $v c $3 BGN 1,00 $q 9 $t 20261130 $r Акт за отчисляване № 2/30.11.2026: негодни за ползване
996 #1 $d lZ $f 3 $o 20260301 $v a $1 m41\\q20260227 $2 Борса $3 EUR 9,20
996 #1 $d lZ $f 4 $o 20260301 $v a $1 m41\\q20260227 $2 Борса $3 EUR 9,20
`;
const movement = (...args: string[]) => cli(['movement', '--year', '2026', ...args], FILE);
const sum = (copies: number, amount: string) => ({ copies, values: [{ amount, currency: 'EUR' }] });

test('JSON is one object with the four sums', async () => {
  const { status, stdout } = await movement('--in', 'eur', '--format', 'json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    opening: sum(2, '1.02'),
    added: sum(2, '18.40'),
    writtenOff: sum(1, '0.51'),
    closing: sum(3, '18.91'),
  });
});

test('TSV has a line for the copies and one for each currency', async () => {
  expect((await movement('--format', 'tsv')).stdout.split('\n').slice(0, 4)).toEqual([
    'total\t\tcopies\t2\t2\t1\t3',
    'total\t\tBGN\t2.00\t0.00\t1.00\t1.00',
    'total\t\tEUR\t0.00\t18.40\t0.00\t18.40',
    'location\tZ\tcopies\t2\t2\t1\t3',
  ]);
});

test.each([
  ['en', 'Added: 2 copies; 18.40 EUR'],
  ['bg', 'Постъпили: 2 екз.; 18,40 EUR'],
  ['sr-Latn', 'Prinovljeno: 2 prim.; 18,40 EUR'],
])('text in %s', async (locale, line) => {
  expect((await movement('--locale', locale)).stdout.split('\n')[1]).toBe(line);
});

test('the КДБФ has a row for each delivery and act, under the columns of the form', async () => {
  const file = scratch()('kdbf.xlsx');
  const { status, stderr } = await movement('--layout', 'bg', '--in', 'EUR', '-o', file);
  expect([status, stderr]).toEqual([0, expect.stringContaining('Held at the end, 2026-12-31: 3')]);
  const [first, second, third, notes] = (await new ExcelJS.Workbook().xlsx.readFile(file))
    .worksheets;
  const row = (sheet, number: number) =>
    sheet.getRow(number).values.flatMap((value, at) => [[sheet.getCell(2, at).value, value]]);
  expect([first, second, third].map(({ columnCount }) => columnCount)).toEqual([36, 41, 32]);
  expect(row(first, 3).map(([, value]) => value)).toEqual([
    ...[new Date('2026-03-01'), 1, 'Борса, покупка', 'Фактура № 41/27.02.2026'],
    ...[2, 2, 18.4, '3–4', 2, 2, 2],
  ]);
  expect(row(second, 3).slice(2)).toEqual([
    ['Номер и дата на акта за отчисляване', '№ 2/30.11.2026'],
    ['Всичко отчислени', 1],
    ['Вписани в инвентарната книга', 1],
    ['На стойност, EUR', 0.51],
    ['Физически изхабени', 1],
    ['книги', 1],
    ['Художествена литература', 1],
    ['български', 1],
  ]);
  expect(second.getCell(3, 8).value).toBe(1);
  expect(third.getColumn(4).values.slice(3)).toEqual([1.02, 18.4, 19.42, 0.51, 18.91]);
  expect(third.getColumn(5).values.slice(3)).toEqual([2, 2, 4, 1, 3]);
  expect(notes.getColumn(1).values.join()).toContain('преброени с физически изхабените. Брой: 1.');
});

test('the ending picks PDF or CSV', async () => {
  const path = scratch();
  for (const name of ['a.pdf', 'a.csv']) await movement('-o', path(name));
  expect(readFileSync(path('a.pdf'), 'latin1')).toMatch(/^%PDF-/);
  const rows = parse(readFileSync(path('a.csv')), { relax_column_count: true });
  expect(rows).toContainEqual(['Added', '2', '', '18.40']);
});

test('a price that is left out is an error, and the balance is still given', async () => {
  const { status, stdout, stderr } = await cli(
    ['movement', '--year', '2026'],
    '996 #1 $f 5 $o 20240101 $3 1.234',
  );
  expect([status, stdout.split('\n')[0]]).toEqual([1, 'Held at the start, 2026-01-01: 1 copy']);
  expect(stderr).toContain('The price "1.234"');
});

test.each([
  [[], 'Give --year'],
  [['--since', '2026-01-01'], 'both --since and --until'],
  [['--year', '26'], 'four digits'],
  [['--year', '2026', '--since', '2026-01-01'], 'cannot be used with'],
  [['--year', '2026', '--in', 'euro'], 'ISO 4217'],
  [['--year', '2026', '--format', 'json', '-o', 'a.pdf'], 'cannot hold'],
])('%j is refused', async (args, message) => {
  expect(await cli(['movement', sample('library.txt'), ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
