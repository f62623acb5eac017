import { readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { cli, sample } from '../../cli/test/run-cli.ts';
import {
  button,
  downloaded,
  give,
  go,
  openFile,
  openSample,
  texts,
  useWorkbench,
} from './browser.ts';

const open = useWorkbench();

async function workbook(sheets: Record<string, unknown[][]>) {
  const book = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets)) book.addWorksheet(name).addRows(rows);
  return Buffer.from(await book.xlsx.writeBuffer());
}

async function start(name: string, content: string | Uint8Array) {
  const page = await open();
  await button(page, 'Bring in a sheet').click();
  await give(page, 'Choose the sheet…', name, content);
  return page;
}

const shelfList = async (path: string) =>
  (await cli(['render', path, '--copies', '--format', 'tsv', '--language', 'bg'])).stdout;

test('job 1: an Excel sheet is mapped, corrected, brought in and saved', async () => {
  const page = await start(
    'книги.xlsx',
    await workbook({
      Фонд: [
        ['Инвентарна книга'],
        ['Инв. №', 'Заглавие', 'Автор', 'Къде стои', 'Цена (лв.)', 'Дата на вписване'],
        ['0101', 'Под игото', 'Вазов, Иван', 'Ч II 101', 3.2, new Date('2019-01-14')],
        ['0102', 'Тютюн', 'Димов, Димитър', 'Ч II 102', 5.6, new Date('2019-05-20')],
      ],
      Читатели: [['Име', 'Телефон']],
    }),
  );
  expect(await page.getByLabel('What column Инв. № holds').inputValue()).toBe('inventoryNumber');
  await texts(page.locator('.mapping tbody tr').first().locator('td')).toEqual([
    ...['0101', 'Под игото', 'Вазов, Иван', 'Ч II 101'],
    ...['3.2', '2019-01-14'],
  ]);
  expect(await page.getByLabel('Take the sheet “Читатели”').isChecked()).toBe(false);
  await page.getByText(/These columns are not imported: "Къде стои"\.$/).waitFor();

  await page.getByLabel('What column Къде стои holds').selectOption('callNumber');
  await texts(page.locator('.arrivals tbody td:nth-child(2)')).toEqual(['Ч II 101', 'Ч II 102']);
  await button(page, 'Bring in 2 copies').click();
  await page.getByText('Added 2 copies.').waitFor();

  const path = await downloaded(page);
  expect(await shelfList(path)).toBe('0101\tЧ II 101\n0102\tЧ II 102\n');
  const { stdout } = await cli(['convert', path, '--to', 'text']);
  expect(stdout).toContain('$f 0101 $o 20190114 $3 3,20 лв.');
});

test('a doubt is settled in the page, and a bad row is left out only knowingly', async () => {
  const csv = 'Inventory number;Title;Accession date\n1;Zora;03/04/2024\n2;Noć;31.02.2024\n';
  const page = await start('list.csv', csv);
  await page.getByText('2 rows cannot be taken').waitFor();
  expect(await page.getByRole('alert').textContent()).not.toContain('--');
  await page.getByLabel('A date such as').selectOption('mdy');
  await button(page, 'Bring in 1 copy, and leave out 1 row').click();
  await page.getByText('Added 1 copy.').waitFor();
  const { stdout } = await cli(['convert', await downloaded(page), '--to', 'text']);
  expect(stdout.match(/\$f .*/g)).toEqual(['$f 1 $o 20240304']);
});

test('a sheet joins an open file once, and undo gives it back', async () => {
  const page = await open();
  await openSample(page);
  await go(page, 'Bring in a sheet');
  const giveSheet = () =>
    give(page, 'Choose the sheet…', 'a.csv', readFileSync(sample('sheet.csv')));
  await giveSheet();
  await button(page, 'Bring in 6 copies').click();
  await page.getByText('Added 6 copies.').waitFor();
  await page.getByRole('button', { name: /^Undo/ }).click();
  await button(page, 'Bring in 6 copies').click();
  await giveSheet();
  await page.getByText('Already in the file, and not added again: 6').waitFor();
  expect((await shelfList(await downloaded(page))).split('\n')).toHaveLength(48 + 6 + 1);
});

test('a sheet that is opened starts a library, and one that is dropped joins it', async () => {
  const page = await open();
  await openFile(page, 'Inventory number;Title;Call number\n1;Zora;A II 1\n', 'fund.CSV');
  await button(page, 'Bring in 1 copy').click();
  await button(page, 'Show in the table').click();
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    const text = 'Inventory number;Title;Call number\n2;Noć;A II 2\n';
    dataTransfer.items.add(new File([text], 'more.csv'));
    dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
  });
  await button(page, 'Bring in 1 copy').click();
  await page.getByText('Added 1 copy.').waitFor();
  const path = await downloaded(page);
  expect(path).toMatch(/fund\.mrc$/);
  expect(await shelfList(path)).toBe('1\tA II 1\n2\tA II 2\n');
});

test('a file that is no sheet is refused in words', async () => {
  const page = await start('old.xls', Buffer.from('d0cf11e0a1b11ae1'.padEnd(2048, '0'), 'hex'));
  await texts(page.getByRole('alert')).toEqual([expect.stringMatching(/xlsx/i)]);
});

test('headings that are all unknown are pointed out, and do not become a copy', async () => {
  const page = await start('list.csv', 'Our list;;\nKod;Kniga X;Kde\n1;Zora;A II 1\n');
  await page.getByLabel('The headings are in').selectOption({ label: 'Kod · Kniga X · Kde' });
  await page.getByLabel('What column Kod holds').selectOption('inventoryNumber');
  await page.getByLabel('What column Kde holds').selectOption('callNumber');
  await texts(page.locator('.arrivals tbody td:nth-child(2)')).toEqual(['A II 1']);
  await button(page, 'Bring in 1 copy').click();
  await page.getByText('Added 1 copy.').waitFor();
  expect(await shelfList(await downloaded(page))).toBe('1\tA II 1\n');
});
