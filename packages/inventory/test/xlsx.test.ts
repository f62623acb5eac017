import ExcelJS from 'exceljs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { bookOf, entered, fileOf, sampleBook } from './books.ts';

const open = async (bytes) => new ExcelJS.Workbook().xlsx.load(await bytes);
const rowsOf = (sheet) =>
  sheet
    .getSheetValues()
    .filter(Boolean)
    .map((row) => row.slice(1));
const names = (workbook) => workbook.worksheets.map(({ name }) => name);

test('dates and amounts are real, numbers are text, and the header is frozen and filters', async () => {
  const [sheet] = (await open(fileOf(sampleBook({ layout: 'bg' }), 'xlsx'))).worksheets;
  expect(sheet.getCell('A2').value).toEqual(new Date('2019-01-14T00:00Z'));
  expect(sheet.getCell('B2').value).toBe('0000001');
  expect(sheet.getCell('F2')).toMatchObject({ value: 3.2, numFmt: '#,##0.00 "BGN"' });
  expect(sheet.getCell('F49')).toMatchObject({ value: 8.9, numFmt: '#,##0.00 "EUR"' });
  expect(sheet.views).toMatchObject([{ state: 'frozen', ySplit: 1 }]);
  expect(sheet.autoFilter).toBe('A1:L49');
});

test('totals, gaps, problems and copies listed apart have their own sheets', async () => {
  const copies = [
    '$f 1 $o 20240101 $3 EUR 1,50',
    '$f 4 $o 20240101 $3 BGN 2,00',
    '$f 4 $o 20240230',
  ];
  const workbook = await open(fileOf(bookOf(copies), 'xlsx'));
  const sheet = (name: string) => rowsOf(workbook.getWorksheet(name));
  expect(sheet('Inventory book')).toHaveLength(3);
  expect(sheet('Listed apart')[1].slice(0, 2)).toEqual(['4', '20240230']);
  expect(sheet('Totals')).toContainEqual(['Total', 'Copies', 'Value, BGN', 'Value, EUR']);
  expect(sheet('Totals')).toContainEqual(['Entered', 2, 2, 1.5]);
  expect(sheet('Gaps in the numbering')[1]).toEqual(['2', '3', 2]);
  expect(sheet('Numbers used more than once')[1]).toEqual(['4', '7, 7']);
  expect(sheet('Problems')).toContainEqual(['4', '7', expect.stringContaining('"20240230"')]);
});

test('rs has a sheet for each register, with names that a spreadsheet takes', async () => {
  const copies = [...entered(''), '$f 2', '997 01 $f 3 $o 20240101', '997 01 $f 4'];
  const workbook = await open(fileOf(bookOf(copies, { layout: 'rs' }), 'xlsx'));
  expect(workbook.worksheets.slice(0, 4).map(({ columnCount }) => columnCount)).toEqual([
    14, 16, 14, 16,
  ]);
  expect(names(workbook).filter((name) => name.length > 27)).toEqual([]);
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', '<b>&amp;</b>', '"x"'])(
  '%s stays text',
  async (text) => {
    const [sheet] = (
      await open(fileOf(bookOf(entered(`$n ${text}`), { columns: [{ value: 'n' }] }), 'xlsx'))
    ).worksheets;
    expect(sheet.getCell('A2')).toMatchObject({ value: text, type: ExcelJS.ValueType.String });
  },
);

test('text that looks like an escape of the format is itself escaped', async () => {
  const files = unzipSync(await fileOf(bookOf(entered('$n _x0041_')), 'xlsx'));
  expect(strFromU8(files['xl/worksheets/sheet1.xml'])).toContain('<t>_x005F_x0041_</t>');
});

test('an amount or a date that a spreadsheet would change stays text', async () => {
  const columns = [{ value: 'accessionDate' }, { value: 'amount' }];
  const book = bookOf(['$f 1 $o 18790405 $3 90071992547409931,01'], { columns });
  const [sheet] = (await open(fileOf(book, 'xlsx'))).worksheets;
  expect(rowsOf(sheet)[1]).toEqual(['1879-04-05', '90071992547409931.01']);
});

test('a row is as tall as its wrapped text, since LibreOffice does not fit it', async () => {
  const columns = [{ value: 'n', heading: 'Номер и дата на вписването', width: 10 }];
  const book = bookOf(entered('$n short', '$n 1234567890 1234567890 1234567890'), { columns });
  const [sheet] = (await open(fileOf(book, 'xlsx'))).worksheets;
  expect(sheet.getRow(1).height).toBeGreaterThanOrEqual(30);
  expect([2, 3].map((row) => sheet.getRow(row).height)).toEqual([undefined, 45]);
  expect(sheet.getCell('A3').alignment.wrapText).toBe(true);
});
