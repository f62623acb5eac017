import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { cli } from '../../cli/test/run-cli.ts';
import {
  button,
  column,
  download,
  downloaded,
  edit,
  openFile,
  shelves,
  texts,
  useWorkbench,
} from './browser.ts';

const open = useWorkbench();
const FILE = shelves(2);
const EDITED = FILE.replace('n1 ', 'n7 ');
const as = async (to, text) => (await cli(['convert', '--to', to], text)).bytes;
const renumber = (page) => edit(page, 'A 1', 'Running number', '7');
const state = (page) => texts(page.locator('.file-name small'));

async function edited(page, content = FILE, name = 'fund.txt') {
  await openFile(page, content, name);
  await renumber(page);
  return page;
}

/** Lets the page's "Open a file" choose a real file, in the private disk that a served page has. */
async function openInPlace(page, content) {
  await page.evaluate(
    async (bytes) => {
      const folder = await navigator.storage.getDirectory();
      const handle = await folder.getFileHandle('fund.mrc', { create: true });
      window.put = async (data) => new Blob([data]).stream().pipeTo(await handle.createWritable());
      window.get = async () => [...new Uint8Array(await (await handle.getFile()).arrayBuffer())];
      await window.put(new Uint8Array(bytes));
      window.showOpenFilePicker = async () => [handle];
    },
    [...content],
  );
  await button(page, 'Open a file').click();
  return async () => Buffer.from(await page.evaluate('get()'));
}

test('job 10: a file is changed, saved, closed and opened again', async () => {
  const page = await edited(await open(), await as('iso2709', FILE), 'fund.mrc');
  await state(page).toEqual(['Not saved to a file. The changes are only in this browser.']);
  const path = await downloaded(page);
  await state(page).toEqual([expect.stringMatching(/^2 records · 2 copies · ISO 2709/)]);
  expect(readFileSync(path)).toEqual(await as('iso2709', EDITED));
  await button(page, 'Close the file').click();
  await openFile(page, readFileSync(path), 'fund.mrc');
  await column(page, 'callNumber').toEqual(['A 2', 'A 7']);
});

test.each([
  ['MARCXML in gzip', (text) => as('marcxml', text), gzipSync, gunzipSync],
  [
    'text in Windows-1251',
    (text) =>
      iconv.encode(text.replaceAll('Book', 'Книга за четене').replaceAll('\n', '\r\n'), 'cp1251'),
  ],
])('%s is saved as it was opened', async (_, write, pack = (bytes) => bytes, unpack = pack) => {
  const page = await edited(await open(), pack(await write(FILE)));
  expect(unpack((await download(page, 'Save')).bytes)).toEqual(await write(EDITED));
});

test('a letter that the old encoding lacks is never lost', async () => {
  const page = await open();
  await openFile(page, iconv.encode(FILE.replaceAll('Book', 'Книга за четене'), 'cp1251'));
  await edit(page, 'A 1', 'Sublocation', 'Č');
  await button(page, 'Save').click();
  await page.getByText('do not fit the file’s format or its encoding').waitFor();
  const path = await downloaded(page, 'Download a copy in UTF-8');
  expect((await cli(['render', path])).stdout).toContain('Č 1');
  expect(String(readFileSync(path))).toContain('Книга за четене 1');
});

test('unsaved work is offered again after a crash, but not while another tab has it', async () => {
  const first = await edited(await open());
  await edit(first, 'A 2', 'Running number', '8');
  await button(first, 'Undo').click();
  const second = await first.context().newPage();
  await second.goto(first.url());
  await second.getByText('open in another tab').waitFor();
  expect(await button(second, 'Continue').count()).toBe(0);
  await openFile(second, FILE);
  await second.getByText('fund.txt is also open in another tab').waitFor();
  await button(second, 'Close the file').click();
  await first.close();
  await second.getByText('It is not a saved file').waitFor();
  await button(second, 'Continue').click();
  await state(second).toEqual([expect.stringMatching(/^Not saved to a file/)]);
  expect(String((await download(second, 'Save')).bytes)).toBe(EDITED);
});

test('closing asks first, and discarded work is gone', async () => {
  const page = await edited(await open());
  await button(page, 'Close the file').click();
  await button(page, 'Keep in this browser').click();
  await button(page, 'Discard').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Discard' }).click();
  await page.locator('.kept').waitFor({ state: 'detached' });
});

test('a full store is named, and keeps everything once it has room again', async () => {
  const page = await open();
  await page.evaluate(() => {
    window.put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full.', 'QuotaExceededError');
    };
  });
  await edited(page);
  await texts(page.getByRole('alert')).toEqual([expect.stringContaining('no room left')]);
  await state(page).toEqual(['Not saved']);
  await page.evaluate('void (IDBObjectStore.prototype.put = put)');
  await edit(page, 'A 2', 'Running number', '8');
  await texts(page.getByRole('alert')).toEqual([]);
  await page.reload();
  await button(page, 'Continue').click();
  await column(page, 'callNumber').toEqual(['A 7', 'A 8']);
});

test('a blocked store is named, and the page still works', async () => {
  const page = await open();
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Blocked.', 'SecurityError');
        },
      });
    }
  });
  await page.reload();
  await page.getByText('does not let the page keep unsaved work').waitFor();
  await edited(page);
  await texts(page.getByRole('alert')).toEqual([expect.stringContaining('Save often')]);
  expect(String((await download(page, 'Save')).bytes)).toBe(EDITED);
});

test('a file is saved in place, unless it has changed on the disk', async () => {
  const page = await open('start', { served: true });
  const onDisk = await openInPlace(page, await as('iso2709', FILE));
  await renumber(page);
  await page.keyboard.press('Control+s');
  await page.getByText('Saved to fund.mrc.').waitFor();
  expect(await onDisk()).toEqual(await as('iso2709', EDITED));
  await page.evaluate('put("someone else")');
  await button(page, 'Undo').click();
  await button(page, 'Save').click();
  await page.getByText('fund.mrc was changed, moved or deleted').waitFor();
  expect(await download(page, 'Download a copy')).toEqual({
    name: 'fund-copy.mrc',
    bytes: await as('iso2709', FILE),
  });
  expect(String(await onDisk())).toBe('someone else');
});

test('a file with a skipped record is never saved over its original', async () => {
  const page = await open('start', { served: true });
  const cut = (await as('iso2709', `${FILE}\n${shelves(1).replaceAll('1', '3')}`)).subarray(0, -20);
  const onDisk = await openInPlace(page, cut);
  await renumber(page);
  await button(page, 'Save').click();
  await page.getByText('1 record of this file could not be read').waitFor();
  const copy = await downloaded(page, 'Download a copy');
  expect((await cli(['convert', copy, '--to', 'iso2709'])).bytes).toEqual(
    await as('iso2709', EDITED),
  );
  expect(await onDisk()).toEqual(cut);
});
