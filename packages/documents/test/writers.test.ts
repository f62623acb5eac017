import { parse } from 'csv-parse/sync';
import ExcelJS from 'exceljs';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { CellStore, writeReport } from '../src/internal.ts';
import { writeXlsx } from '../src/xlsx/write-xlsx.ts';

const column = (heading: string, kind = 'text', more = {}) => ({
  heading,
  kind,
  width: 9,
  ...more,
});
const rows = (...all: string[][]) => all.map((cells) => ({ cells }));
const reportOf = (...blocks) => ({
  title: 'Report',
  language: 'en',
  masthead: ['R&D library'],
  sections: [{ title: 'Title', sheet: 'Sheet', blocks }],
});

async function fileOf(report, format: string, options = {}) {
  const pieces: Uint8Array[] = [];
  for await (const piece of writeReport(report, { format, ...options })) pieces.push(piece);
  return Buffer.concat(pieces);
}

const open = async (bytes) => new ExcelJS.Workbook().xlsx.load(await bytes);

test('stored cells give the same CSV as the same cells given as text', async () => {
  const cell = fc.oneof(
    fc.string({ unit: fc.constantFrom(...'a1Ч№😀"\',;=-@+ .\t\u00a0\u2003\u3000\ufeff\u0001') }),
    fc.constantFrom('12.50', '-1.29', '3.20 BGN'),
  );
  const columns = [column('a'), column('b', 'money'), column('c')];
  const line = fc.array(cell, { minLength: 3, maxLength: 3 });
  const same = async (lines: string[][], csvSeparator: string) => {
    const store = new CellStore(3);
    const ids = lines.map((cells) => store.add(cells));
    const plain = rows(...ids.map((id) => store.cells(id)));
    const feed = (at: number, sink) => {
      let start = store.startOf(ids[at]);
      for (const _ of columns) start = sink.stored(store.bytesOf(ids[at]), start);
    };
    const [quick, slow] = await Promise.all(
      [{ length: ids.length, feed }, plain].map((own) =>
        fileOf(reportOf({ columns, rows: own }), 'csv', { csvSeparator }),
      ),
    );
    expect(String(quick)).toBe(String(slow));
  };
  const property = fc.asyncProperty(fc.array(line), fc.constantFrom(',', ';', '\t'), same);
  await fc.assert(property, { seed: 4180, numRuns: 400 });
});

test('a row longer than a slab of the store comes back, and so do its neighbours', () => {
  const store = new CellStore(2);
  const all = [
    ['a', ''],
    ['Ж'.repeat(600_000), 'b'],
    ['', 'c'],
  ];
  expect(all.map((cells) => store.add(cells)).map((id) => store.cells(id))).toEqual(all);
});

test('a negative amount is a number in CSV and XLSX, and the same text is guarded', async () => {
  const columns = [column('a', 'money'), column('b')];
  const report = reportOf({ columns, rows: rows(['-1.29', '-1.29']) });
  expect(parse(await fileOf(report, 'csv'))[1]).toEqual(['-1.29', "'-1.29"]);
  const [sheet] = (await open(fileOf(report, 'xlsx'))).worksheets;
  expect(sheet.getRow(2).values.slice(1)).toEqual([-1.29, '-1.29']);
});

test('several tables in CSV each have their caption, and a group is part of a heading', async () => {
  const columns = [column('a'), column('b', 'count', { group: 'G' })];
  const tables = [
    { columns, rows: rows(['x', '1']), caption: 'First' },
    { columns, rows: [] },
  ];
  expect(String(await fileOf(reportOf(...tables), 'csv'))).toBe(
    '\ufeffFirst\r\na,G: b\r\nx,1\r\n\r\nTitle\r\na,G: b\r\n',
  );
});

test('rows that a sheet cannot hold go on to the next, with a finding', async () => {
  const found: string[] = [];
  const report = reportOf({ columns: [column('No.')], rows: rows(['1'], ['2'], ['3'], ['4']) });
  const pieces = writeXlsx(report, { onFinding: ({ rule }) => found.push(rule) }, 3);
  const { worksheets } = await open(Buffer.concat([...pieces]));
  expect(worksheets.map((sheet) => [sheet.name, ...sheet.getColumn(1).values.slice(1)])).toEqual([
    ['Sheet', 'No.', '1', '2'],
    ['Sheet (2)', 'No.', '3', '4'],
  ]);
  expect(found).toEqual(['sheet-continued']);
});

test('a sheet prints its key columns and headings on every page, and no unprinted column', async () => {
  const columns = [
    column('key', 'text', { key: true }),
    column('a', 'count', { group: 'G' }),
    column('b', 'count', { group: 'G' }),
    column('c', 'count', { cut: true }),
    column('d', 'money', { unprinted: true }),
  ];
  const report = reportOf({ columns, rows: rows(['x', '1', '2', '3', '4.00']) });
  const [sheet] = (await open(fileOf(report, 'xlsx'))).worksheets;
  const names = strFromU8(unzipSync(await fileOf(report, 'xlsx'))['xl/workbook.xml']);
  expect(names).toMatch(/Print_Area.*?>'Sheet'!\$A\$1:\$C\$3,'Sheet'!\$D\$1:\$D\$3</);
  expect(names).toMatch(/Print_Titles.*?>'Sheet'!\$A:\$A,'Sheet'!\$1:\$2</);
  expect(sheet.model.merges).toEqual(['B1:C1']);
  expect(sheet.views).toMatchObject([{ xSplit: 1, ySplit: 2 }]);
  expect(sheet.headerFooter.oddHeader).toBe('&LTitle&RR&&D library');
});

test('a sheet has the paragraphs and the lines to sign on', async () => {
  const table = { columns: [column('a')], rows: rows(['x']) };
  const report = reportOf({ text: '=1+1' }, table, { signatures: ['Director'] });
  const [sheet] = (await open(fileOf(report, 'xlsx'))).worksheets;
  expect(sheet.getColumn(1).values.filter(Boolean)).toEqual([
    ...['Title', 'R&D library', '=1+1', 'a', 'x'],
    expect.stringMatching(/^Director: _+$/),
  ]);
});

test('an empty line of the masthead leaves no sign in the head of a page', async () => {
  const report = { ...reportOf({ columns: [column('a')], rows: [] }), masthead: ['', '2026'] };
  const [sheet] = (await open(fileOf(report, 'xlsx'))).worksheets;
  expect(sheet.headerFooter.oddHeader).toBe('&LTitle&R2026');
});

test('a long list among other blocks has its headings on every page, unless it has a twin', async () => {
  const list = {
    columns: [column('No.', 'count'), column('b')],
    rows: rows(...Array(40).fill(['1', '0000004'])),
  };
  const sheetWith = async (other) =>
    (await open(fileOf(reportOf(list, other), 'xlsx'))).worksheets[0];
  const sheet = await sheetWith({ columns: [column('c')], rows: rows(['x']) });
  expect([sheet.pageSetup.printTitlesRow, sheet.getCell('A4').value]).toEqual(['4:4', 'No.']);
  expect(sheet.getCell('A5').alignment).toMatchObject({ horizontal: 'right', indent: 1 });
  expect((await sheetWith({ ...list })).pageSetup.printTitlesRow).toBeUndefined();
});

test('a wide sheet narrows its running text, and no other column, to print larger', async () => {
  const columns = [
    column('a', 'text', { width: 47, whole: true }),
    ...['b', 'c'].map((name) => column(name, 'text', { width: 97 })),
  ];
  const [sheet] = (await open(fileOf(reportOf({ columns, rows: [] }), 'xlsx'))).worksheets;
  expect(sheet.columns.map(({ width }) => width)).toEqual([50, 90, 90]);
});
