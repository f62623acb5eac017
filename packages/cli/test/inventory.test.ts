import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { parse } from 'csv-parse/sync';
import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { cli, sample, scratch } from './run-cli.ts';

const LIBRARY = sample('library.txt');
const inventory = (...args: string[]) => cli(['inventory', LIBRARY, ...args]);

test('with no -o, CSV goes to standard output and the summary to standard error', async () => {
  const { status, bytes, stderr } = await inventory();
  expect(status).toBe(0);
  expect(parse(bytes, { bom: true, columns: true })).toHaveLength(48);
  expect(stderr).toContain('Written off: 2 copies; 8.80 BGN\n');
  expect(stderr).toContain('0000027 – 0000028 (2)');
});

test.each([
  ['book.csv', '\ufeffInv'],
  ['book.XLSX', 'PK'],
  ['book.pdf', '%PDF-'],
])('the ending of %s picks the format', async (name, start) => {
  const file = scratch()(name);
  expect(await inventory('-o', file)).toMatchObject({ status: 0, stdout: '' });
  expect(readFileSync(file, 'utf8').slice(0, start.length)).toBe(start);
});

test('a filter that matches no copy says what the file has', async () => {
  const file = '996 #1 $d lČ $f 1 $v a\n996 #1 $d lD $f 2 $v c';
  const { stderr } = await cli(['inventory', '--method', 'purchase,c', '--location', 'ч,X'], file);
  expect(stderr.match(/.*matches no copy.*/g)).toEqual([
    'warning: --location X matches no copy. The file has: D, Č',
    'warning: --method purchase matches no copy. The file has: a, c',
  ]);
});

test('filters, the separator and the summary file', async () => {
  const file = scratch()('totals.json');
  const { stdout } = await inventory(
    ...'--layout bg --since 2026-12-10 --location Д --separator semicolon --summary'.split(' '),
    file,
  );
  const rows = parse(stdout, { bom: true, delimiter: ';', from: 2 });
  expect(rows.map((row) => [row[1], row[5]])).toEqual([
    ['0000047', '10,23 EUR'],
    ['0000048', '10,23 EUR'],
  ]);
  expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject({
    totals: {
      held: { copies: 2, values: [{ amount: '20.46', currency: 'EUR' }] },
      notSelected: 46,
    },
    gaps: [],
    duplicates: [],
    findings: [],
  });
});

test("a profile's columns are the default, and --layout overrides them", async () => {
  const settings = {
    columns: [{ value: 'f', heading: 'No.' }, { value: 'd\\l' }],
    csvSeparator: ';',
  };
  const profile = scratch()('profile.json', JSON.stringify({ inventory: settings }));
  expect((await inventory('--profile', profile)).stdout).toMatch(
    /^.No\.;Sublocation \(d\\l\);Remarks\r\n0000001;Z;\r\n/,
  );
  expect((await inventory('--profile', profile, '--layout', 'bg')).stdout).toMatch(
    /^.Дата на вписването;/,
  );
});

test("the sample's profile fills the column of the write-off act", async () => {
  const { stdout } = await inventory('--profile', sample('profile.json'), '--layout', 'bg');
  expect(parse(stdout, { bom: true })[2][8]).toBe('№ 3/16.12.2024');
});

test.each([
  [{ columns: [{ value: 'titel' }] }, 'inventory.columns.0.value'],
  [{ currency: 'лв' }, 'inventory.currency'],
  [
    { formerCurrencies: [{ currency: 'BGN', until: '2025' }] },
    'inventory.formerCurrencies.0.until',
  ],
  [{ writeOfAct: {} }, 'Did you mean "writeOffAct"'],
])('the profile %j is refused', async (settings, message) => {
  const profile = scratch()('profile.json', JSON.stringify({ inventory: settings }));
  expect(await inventory('--profile', profile)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test('a price that is left out is an error, and the book is still written', async () => {
  const { status, stdout, stderr } = await cli(['inventory'], '996 #1 $f 5 $o 20240101 $3 1.234\n');
  expect(status).toBe(1);
  expect(stdout).toContain('\r\n5,2024-01-01,');
  expect(stderr).toMatch(/error: Record 1, inventory number 5: The price "1\.234"/);
});

test.each([
  ['an unknown ending', 'book.docx', [LIBRARY], '.csv, .xlsx or .pdf'],
  ['a second file that is missing', 'book.pdf', [LIBRARY, 'missing.mrc'], 'no such file'],
  ['a range that runs backwards', 'book.csv', [LIBRARY, '--from', '9', '--to', '2'], 'Swap'],
  ['a summary in place of the input', 'book.csv', ['in.txt', '--summary', 'in.txt'], 'of its own'],
])('%s keeps the old file, and leaves no other', async (_, name, args, message) => {
  const file = scratch()(name, 'old');
  const result = await cli(['inventory', ...args, '-o', file]);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(readFileSync(file, 'utf8')).toBe('old');
  expect(readdirSync(dirname(file))).toEqual([name]);
});

test('a record that was cut off is named in the book itself, and once on standard error', async () => {
  const { bytes } = await cli(['convert', LIBRARY, '--to', 'iso2709']);
  const file = scratch()('book.xlsx');
  const { status, stderr } = await cli(['inventory', '-o', file], bytes.subarray(0, -300));
  expect(status).toBe(1);
  const problems = (await new ExcelJS.Workbook().xlsx.readFile(file)).getWorksheet('Problems');
  const message = String(problems?.getCell('C2').value);
  expect(message).toMatch(/record/i);
  expect(stderr.split(message)).toHaveLength(2);
});
