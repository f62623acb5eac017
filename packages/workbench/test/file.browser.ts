import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { cli, sample } from '../../cli/test/run-cli.ts';
import { button, column, go, openFile, texts, useWorkbench } from './browser.ts';

const open = useWorkbench();
const library = sample('library.txt');
const converted = async (to) => (await cli(['convert', library, '--to', to])).bytes;

test.each([
  ['ISO 2709', () => converted('iso2709')],
  ['MARCXML', async () => gzipSync(await converted('marcxml'))],
  ['MARC-in-JSON', () => converted('json')],
  ['line text', () => iconv.encode(readFileSync(library, 'utf8'), 'utf16')],
])('opens %s that is dropped on the other view', async (format, content) => {
  const page = await open('call-number');
  await page.locator('output').waitFor();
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
  await column(page, 'title').toContainEqual(expect.stringMatching(/^Хобит Толкин/));
});

test('record text is never markup', async () => {
  const page = await open();
  const title = '<script>document.title = "ran"</script><img src="x">';
  await openFile(page, `200 0# $a ${title}\n996 #1 $d l<b>\\n1 $f <i>1 $o <u>\n`, '<s>.txt');
  await texts(page.locator('tr.copy .title bdi').first()).toEqual([title]);
  await button(page, '<b> 1').click();
  await page.getByRole('heading', { name: title }).waitFor();
  await page.keyboard.press('Escape');
  await page.getByLabel('Choose <b> 1').check();
  await go(page, 'Labels');
  await page.getByLabel('With the title').check();
  await page.getByAltText('<b> 1, <i>1').waitFor();
  expect(await page.locator('body :is(script, img[src="x"], i, u, s)').count()).toBe(0);
  await expect.poll(() => page.title()).toBe('Labels · Signatura');
});

test.each([
  ['an empty file', ''],
  ['a PDF', '%PDF-1.7\n'],
  ['XML that is cut short', '<collection><record><datafield tag="200"'],
])('%s gets the message of the command', async (_, content) => {
  const page = await open();
  await openFile(page, content);
  const { stderr } = await cli(['render'], content);
  const messages = stderr
    .trimEnd()
    .split('\n')
    .map((line) => line.replace('standard input: error: ', ''));
  await texts(page.getByRole('alert')).toEqual(messages);
});

test('a file that is not in UTF-8 can be read again in another encoding', async () => {
  const page = await open();
  await openFile(page, iconv.encode('200 0# $a Ош\n996 #1 $d lA\\n1 $f 1\n', 'koi8-r'));
  await page.getByRole('combobox', { name: 'Encoding' }).selectOption('koi8-r');
  await texts(page.locator('tr.copy .title bdi').first()).toEqual(['Ош']);
});
