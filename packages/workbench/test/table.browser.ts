import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli, sample, scratch } from '../../cli/test/run-cli.ts';
import {
  button,
  column,
  download,
  go,
  openFile,
  openSample,
  pdfText,
  settled,
  shelves,
  texts,
  useWorkbench,
} from './browser.ts';

const open = useWorkbench();
const choice = (page) => texts(page.locator('.choice-bar p'));

test('the sample is in the order that the command gives', async () => {
  const page = await open('start', { viewport: { width: 1280, height: 2400 } });
  await openSample(page);
  const flags = [
    '--copies',
    '--sort',
    'shelf',
    '--format',
    'tsv',
    '--profile',
    sample('profile.json'),
  ];
  const { stdout } = await cli(['render', sample('library.txt'), ...flags]);
  const lines = stdout.trimEnd().split('\n');
  await column(page, 'callNumber').toEqual(lines.map((line) => line.split('\t')[1]));
});

const READERS_BOOKS = `100 ## $h bul
200 0# $a Моторни песни
700 #1 $a Вапцаров $b Никола
996 #7 $d lČ\\f2\\n101 $f 0000001

200 0# $a Na Drini ćuprija
700 #1 $a Andrić $b Ivo
996 #7 $d lČ\\f3\\n101 $f 0000002
`;

test('job 8: a copy is found from whatever a reader wrote', async () => {
  const page = await open();
  await openFile(page, READERS_BOOKS);
  for (const [query, found] of [
    ['ЧII101', '0000001'],
    ['Андрић', '0000002'],
    ['Vaptsarov', '0000001'],
    ['c iii 101', '0000002'],
    ['motorni pesni', '0000001'],
    ['2', '0000002'],
  ]) {
    await page.getByRole('searchbox').fill(query);
    await column(page, 'number').toEqual([found]);
  }
  // What was found is the copy itself: its label is the one that the command prints for it.
  await page.getByLabel('Choose all 1').check();
  await button(page, 'Print labels').click();
  const label = pdfText((await download(page, 'Download the labels')).bytes);
  const path = scratch()('label.pdf');
  await cli(['labels', '-', '--number', '0000002', '-o', path], READERS_BOOKS);
  expect(label).toContain('0000002');
  expect(label).toBe(pdfText(readFileSync(path)));
  await go(page, 'Copies');
  await page.getByRole('searchbox').fill('Botev');
  await page.getByText('No copies found.').waitFor();
});

test('the table sorts, filters, and scrolls to its end with few rows in the page', async () => {
  const page = await open();
  const rest = (n) => `$o 20260101 $3 EUR ${n % 1000},50 ${n % 500 ? '' : '$q 9'}`;
  await openFile(page, shelves(3000, rest));
  await button(page, 'A 1').press('End');
  await texts(page.locator('tr.copy :focus')).toEqual(['A 3000']);
  expect(await page.locator('tr.copy').count()).toBeLessThan(60);
  await button(page, 'Price').click();
  await button(page, 'Price').click();
  await texts(page.locator('tr.copy .price').first()).toEqual(['999.50 EUR']);
  await page.getByRole('combobox', { name: 'Status' }).selectOption({ label: 'written off (6)' });
  await column(page, 'number').toEqual(['2500', '1500', '500', '3000', '2000', '1000']);
});

test('Shift chooses a range, which outlasts a search and a change of language', async () => {
  const page = await open();
  await openFile(page, shelves(300));
  await page.getByLabel('Choose A 3, 3').click();
  await page.locator('.scroller').evaluate((element) => element.scrollTo({ top: 8700 }));
  await page.getByLabel('Choose A 202, 202').click({ modifiers: ['Shift'] });
  await page.keyboard.press('Shift+ArrowDown');
  await choice(page).toEqual(['300 copies201 chosen']);
  await page.getByRole('searchbox').fill('A 20');
  await choice(page).toEqual(['11 of 300 copies201 chosen, 196 of them hidden by the filter']);
  await page.getByText('БГ').click();
  await settled(page);
  await page.getByText('избрани: 201').waitFor();
});
