import { readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { cli, sample, scratch } from '../../cli/test/run-cli.ts';
import {
  button,
  download,
  go,
  openFile,
  openSample,
  pdfText,
  texts,
  useWorkbench,
} from './browser.ts';

const open = useWorkbench();

async function book(format) {
  const page = await open();
  await openSample(page);
  await go(page, 'Inventory book');
  await page.getByRole('combobox', { name: 'File format' }).selectOption(format);
  return page;
}

async function labels(query) {
  const page = await open();
  await openSample(page);
  await page.getByRole('searchbox').fill(query);
  await page.getByLabel('Choose all 4', { exact: true }).check();
  await page.getByLabel('0000007').uncheck();
  await button(page, 'Print labels').click();
  return page;
}

test('a Bulgarian library’s book is in its own form and in euro, and is the command’s byte for byte', async () => {
  const page = await book('csv');
  await page.getByLabel('Accessioned from').fill('2026-01-01');
  const { name, bytes } = await download(page, 'Download the book');
  const flags = [
    '--layout',
    'bg',
    '--in',
    'EUR',
    '--since',
    '2026-01-01',
    '--profile',
    sample('profile.json'),
  ];
  const path = scratch()('book.csv');
  await cli(['inventory', sample('library.txt'), ...flags, '-o', path]);
  expect(name).toBe('library-inventory.csv');
  expect(String(bytes)).toContain('Майстора и Маргарита');
  expect(bytes).toEqual(readFileSync(path));
});

test('the book as a workbook has every copy', async () => {
  const { bytes } = await download(await book('xlsx'), 'Download the book');
  const [sheet] = (await new ExcelJS.Workbook().xlsx.load(bytes)).worksheets;
  expect(sheet.getColumn(2).values.filter((value) => /^\d{7}$/.test(value))).toHaveLength(48);
});

test('the book as PDF has its Cyrillic text', async () => {
  const { bytes } = await download(await book('pdf'), 'Download the book');
  expect(pdfText(bytes)).toMatch(/0000001.*Под игото.*0000050/s);
});

test('a book that lacks a skipped record says so', async () => {
  const page = await open();
  const { bytes } = await cli(['convert', sample('library.txt'), '--to', 'iso2709']);
  await openFile(page, bytes.subarray(0, -300), 'cut.mrc');
  await page.getByText('Records that could not be read: 1.').waitFor();
  await go(page, 'Inventory book');
  const saved = await download(page, 'Download the book');
  const { worksheets } = await new ExcelJS.Workbook().xlsx.load(saved.bytes);
  expect(worksheets.flatMap((sheet) => sheet.getSheetValues().flat())).toContainEqual(
    expect.stringMatching(/Record 31.*skipped/),
  );
  await page.getByText('cut-inventory.xlsx is ready, but see the errors').waitFor();
  await texts(page.locator('.outcome .finding-lines li').first()).toEqual([
    expect.stringMatching(/Record 31.*skipped/),
  ]);
});

test('labels are for the chosen rows, and a written-off copy is named', async () => {
  const page = await labels('Vazov');
  await page.getByAltText('З 821.163.2-31 ВАЗОВ И. Под игото ц, 0000043').waitFor();
  const { name, bytes } = await download(page, 'Download the labels');
  expect(name).toBe('library-labels.pdf');
  expect(pdfText(bytes).match(/\d{7}/g)).toEqual(['0000001', '0000043']);
  await texts(page.locator('.outcome .finding-lines li')).toEqual([
    expect.stringMatching(/0000002.*written off/),
  ]);
});

test('labels for a roll printer, after a size that is refused', async () => {
  const page = await labels('Vazov');
  await page.getByLabel('Written-off copies too').check();
  await page.getByRole('combobox', { name: 'File format' }).selectOption('zpl');
  await page.getByLabel('Sheet or roll').selectOption('roll');
  await page.getByLabel('Width × height').fill('wide');
  await texts(page.getByRole('alert')).toEqual([expect.stringContaining('Give a size in mm')]);
  await page.getByLabel('Width × height').fill('60 x 40');
  const { bytes } = await download(page, 'Download the labels');
  expect(String(bytes).match(/\^XZ/g)).toHaveLength(3);
});
