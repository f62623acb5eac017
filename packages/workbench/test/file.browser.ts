import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { cli, sample } from '../../cli/test/run-cli.ts';
import { button, openFile, openSample, tab, texts, useWorkbench } from './browser.ts';

const open = useWorkbench();
const library = sample('library.txt');
const callNumbers = (page) => texts(page.locator('tr.copy th'));
const numbers = (page) => texts(page.locator('tr.copy .number'));
const converted = async (to) => (await cli(['convert', library, '--to', to])).bytes;

/** A record for each running number, the highest first. Copy 7 has an impossible date. */
const shelves = (count) =>
  Array.from({ length: count }, (_, at) => count - at)
    .map((n) => `000 ## $x ${n}\n996 #1 $d lA\\n${n} $f ${n} $o ${n === 7 ? 20261399 : 20260101}\n`)
    .join('\n');

test('the sample is in the order that the command gives, with its readiness', async () => {
  const page = await open('file');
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
  const { stdout } = await cli(['render', library, ...flags]);
  await callNumbers(page).toEqual(
    stdout
      .trimEnd()
      .split('\n')
      .map((line) => line.split('\t')[1]),
  );
  await texts(page.locator('.readiness p')).toEqual([
    '1 of 31 records ready',
    '48 of 48 copies ready',
    '3 of 3 copies ready',
    '48 of 48 copies ready',
  ]);
  await page.getByRole('group', { name: 'Online catalogue' }).getByRole('checkbox').check();
  await texts(page.locator('.kinds label').first()).toEqual([expect.stringMatching(/998.*30$/)]);
});

test('a search in one script finds the other', async () => {
  const page = await open('file');
  await openSample(page);
  await page.getByRole('searchbox').fill('botev');
  await numbers(page).toEqual(['0000033', '0000034']);
  await page.getByRole('searchbox').fill('Кафка');
  await numbers(page).toEqual(['0000041']);
});

test.each([
  ['ISO 2709', () => converted('iso2709')],
  ['MARCXML', async () => gzipSync(await converted('marcxml'))],
  ['MARC-in-JSON', () => converted('json')],
  ['line text', () => iconv.encode(readFileSync(library, 'utf8'), 'utf16')],
])('opens %s that is dropped on the other view', async (format, content) => {
  const page = await open('call-number');
  await page.getByAltText('Spine label').waitFor();
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'export'));
      return transfer;
    },
    [...(await content())],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await page.getByText(`31 records · 48 copies · ${format}`).waitFor();
  await texts(page.locator('tr.copy .title')).toContainEqual(
    expect.stringMatching(/^Под игото Вазов/),
  );
});

test('a finding leads to its copy, on whichever page, and on to the other view', async () => {
  const page = await open('file');
  await openFile(page, shelves(120).replace('n7 ', 'n777 '));
  await page.getByRole('searchbox').fill('A 12');
  await callNumbers(page).toEqual(['A 12', 'A 120']);
  await page.getByRole('tab', { name: 'Copies' }).press('ArrowRight');
  await page.locator('.kinds label', { hasText: '996 $o' }).click();
  await texts(page.locator('.findings span')).toEqual([expect.stringContaining('20261399')]);
  await button(page, 'Show the copy').press('Enter');
  await texts(page.locator('th :focus')).toEqual(['A 777']);
  await texts(page.locator('.details .stored')).toEqual(['996 #1 $d lA\\n777 $f 7 $o 20261399']);
  await page.getByText('101–120 of 120').waitFor();
  await button(page, 'Open as one call number').click();
  await texts(page.locator('output')).toEqual(['A 777']);
});

test('pages turn, and the choice outlasts a change of language', async () => {
  const page = await open('file');
  await openFile(page, shelves(120));
  await button(page, 'Next page').click();
  await texts(page.locator('tr.copy th').first()).toEqual(['A 51']);
  await page.getByLabel('Choose the copies on this page').check();
  await page.getByText('БГ').click();
  await button(page, 'Етикети за 50').waitFor();
  await page.getByText('51–100 от 120').waitFor();
});

test('100,000 copies show progress, and then one page of rows', async () => {
  const page = await open('file');
  await Promise.all([
    page
      .locator('.progress')
      .getByText(/[\d,]+ copies/)
      .waitFor(),
    openFile(page, shelves(100_000)),
  ]);
  await page.getByText('1–50 of 100,000').waitFor({ timeout: 90_000 });
  await page.getByLabel('Page, of 2,000').fill('2000');
  await page.keyboard.press('Enter');
  await texts(page.locator('tr.copy th').last()).toEqual(['A 100000']);
  expect(await page.locator('tr.copy').count()).toBe(50);
});

test('record text is never markup', async () => {
  const page = await open('file');
  const title = '<script>document.title = "ran"</script><img src="x">';
  await openFile(page, `200 0# $a ${title}\n996 #1 $d l<b>\\n1 $f <i>1 $o <u>\n`, '<s>.txt');
  await texts(page.locator('tr.copy .title bdi').first()).toEqual([title]);
  await button(page, '<b> 1').click();
  await page.getByLabel('Choose <b> 1').check();
  await tab(page, 'Labels');
  await page.getByLabel('With the title').check();
  await page.getByAltText('<b> 1, <i>1').waitFor();
  expect(await page.locator('body :is(script, img[src="x"], i, u, s)').count()).toBe(0);
  await expect.poll(() => page.title()).toBe('A file · Signatura');
});

test.each([
  ['an empty file', ''],
  ['a PDF', '%PDF-1.7\n'],
  ['a spreadsheet', 'number;title\n1;One\n2;Two\n'],
  ['XML that is cut short', '<collection><record><datafield tag="200"'],
])('%s gets the message of the command', async (_, content) => {
  const page = await open('file');
  await openFile(page, content);
  const { stderr } = await cli(['render'], content);
  const messages = stderr
    .trimEnd()
    .split('\n')
    .map((line) => line.replace('standard input: error: ', ''));
  await texts(page.getByRole('alert')).toEqual(messages);
});

test('a file that is not in UTF-8 can be read again in another encoding', async () => {
  const page = await open('file');
  await openFile(page, iconv.encode('200 0# $a Ош\n996 #1 $d lA\\n1 $f 1\n', 'koi8-r'));
  await page.getByRole('combobox', { name: 'Encoding' }).selectOption('koi8-r');
  await texts(page.locator('tr.copy .title bdi').first()).toEqual(['Ош']);
});
