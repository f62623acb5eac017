import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { cli, sample } from '../../cli/test/run-cli.ts';
import {
  button,
  download,
  downloaded,
  go,
  openFile,
  openSample,
  pdfText,
  texts,
  useWorkbench,
} from './browser.ts';

const open = useWorkbench();

const cell = (page: Page, name: string) => page.getByLabel(name, { exact: true });
const offered = (page: Page) => texts(page.locator('.arrivals tbody th'));

const paste = (page: Page, name: string, text: string) =>
  cell(page, name).evaluate((input, content) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', content);
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
  }, text);

async function invoice() {
  const page = await open();
  await openSample(page);
  await go(page, 'Receive books');
  await page.getByLabel('Supplier or donor').fill('Хеликон');
  await page.getByLabel('Invoice number').fill('777');
  await page.getByLabel('Invoice date').fill('2026-01-12');
  await page.getByLabel('Date of accession').fill('2026-01-15');
  await page.locator('#view-receive').getByLabel('Location', { exact: true }).fill('З');
  return page;
}

test('job 2: 30 books, typed and pasted, get their numbers and their labels', async () => {
  const page = await invoice();
  // Two more copies of a title that the sample has four of, the last marked c.
  await cell(page, 'Author, row 1').focus();
  for (const text of ['Вазов, Иван', 'Под игото', '1980', '', '', '2']) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.type('9,50\nТалев, Димитър');
  const lines = Array.from(
    { length: 28 },
    (_, at) => `Книга ${at + 1}\t2025\t\t821.163.2-31\t1\t5,25`,
  );
  await paste(page, 'Title, row 2', `${lines.join('\r\n')}\r\n`);
  // The sample's highest number is 0000050.
  const numbers = Array.from({ length: 30 }, (_, at) => `00000${51 + at}`);
  await offered(page).toEqual(numbers);
  await page.getByText('Total: 166.00 EUR').waitFor();
  await button(page, 'Receive 30 copies').click();

  await button(page, 'Make them available to readers…').click();
  await button(page, 'Apply to 30 copies').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await button(page, 'Print labels').click();
  const { bytes } = await download(page, 'Download the labels');
  expect(pdfText(bytes).match(/\d{7}/g)?.sort()).toEqual(numbers);
  // A tick that was left behind would bring them into the next write-off.
  await go(page, 'Copies');
  await texts(page.locator('.choice-bar p')).toEqual(['78 copies']);

  const path = await downloaded(page);
  const profile = ['--profile', sample('profile.json')];
  const check = await cli(['check', path, '--only', 'holdings', ...profile]);
  expect(check.stdout).toMatch(/^0 errors.*circulation: 78 of 78.*inventory-book: 78 of 78/ms);
  const { stdout } = await cli(['render', path, '--copies', '--format', 'tsv', ...profile]);
  expect(stdout).toContain('0000051\tЗ 821.163.2-31 ВАЗОВ И. Под игото д\n');
  expect(stdout).toContain('0000053\tЗ 821.163.2-31 ТАЛЕВ Д. Книга\n');
  expect(readLine(await cli(['convert', path, '--to', 'text']), '0000052')).toMatch(
    /\$o 20260115 .*\$v a \$1 m777\\q20260112 \$2 Хеликон \$3 EUR 9,50$/,
  );
});

const readLine = ({ stdout }, number: string) =>
  stdout.split('\n').find((line) => line.includes(`$f ${number}`));

test("a supplier's own columns are kept, and a line's total is not taken for a price", async () => {
  const page = await invoice();
  await paste(
    page,
    'Author, row 1',
    '№\tЗаглавие\tБрой\tСтойност\n1\tЗора\t2\t8,00\n2\tНощ\t1\t3,00\n',
  );
  await page.getByText('1 row cannot be taken').waitFor();
  expect(await button(page, 'Receive').getAttribute('aria-disabled')).toBe('true');
  await button(page, '“Стойност” is the price of one copy').click();
  await page.getByText('Total: 19.00 EUR').waitFor();
  await offered(page).toEqual(['0000051', '0000052', '0000053']);
});

test('a line that is left out is marked, and a fault of several copies is said once', async () => {
  const page = await invoice();
  await page.getByLabel('Supplier or donor').fill('');
  await paste(page, 'Author, row 1', 'Далчев, Атанас\tФрагменти\t1982\t\t82\t3\t2,50\nТалев\n');
  await texts(page.locator('.lines tbody th')).toEqual(['Error: 1', 'Warning: 2', '3']);
  await texts(page.getByRole('alert').getByRole('listitem')).toEqual([
    expect.stringMatching(/supplier/i),
  ]);
});

test('a gift needs no invoice, and its own numbers can be given', async () => {
  const page = await invoice();
  await page.getByLabel('Acquisition method').selectOption({ label: 'gift' });
  expect(await page.getByLabel('Document number').inputValue()).toBe('777');
  await paste(page, 'Author, row 1', 'Далчев, Атанас\tФрагменти\t1982\t\t\t1\t2,50\t900\n');
  await page.getByLabel('What column H holds').selectOption('inventoryNumber');
  await offered(page).toEqual(['0000900']);
  await button(page, 'Receive 1 copy').click();
  await page.getByText('Added 1 copy.').waitFor();
  const saved = await cli(['convert', await downloaded(page), '--to', 'text']);
  expect(readLine(saved, '0000900')).toMatch(/\$v c \$y g777\\h20260112 \$2 Хеликон/);
});

test('a half-typed invoice outlives a reload, and comes back after an undo', async () => {
  const page = await invoice();
  await paste(page, 'Author, row 1', 'Далчев, Атанас\tФрагменти\t1982\t\t82\t1\t2,50\n');
  await offered(page).toEqual(['0000051']);
  await page.reload();
  await button(page, /^Continue/).click();
  await go(page, 'Receive books');
  await button(page, 'Receive 1 copy').click();
  await page.getByText('Added 1 copy.').waitFor();
  expect(await cell(page, 'Title, row 1').inputValue()).toBe('');
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect.poll(() => cell(page, 'Title, row 1').inputValue()).toBe('Фрагменти');
});

test('a delivery gets its format, and a guessed location is named as the reader sees it', async () => {
  const page = await open();
  const copy = (room, n) => `996 #7 $d l${room}\\f2\\n${n} $f ${n}\n`;
  await openFile(page, copy('Z', 6) + copy('Z', 7) + copy('D', 1));
  await go(page, 'Receive books');
  await page.getByLabel('Format in the call number').fill('II');
  await page.getByLabel('Acquisition method').selectOption({ label: 'gift' });
  await page.getByLabel('Document number').fill('3');
  await page.getByLabel('Document date').fill('5.1.2026');
  await page.getByLabel('Language of the books').selectOption('bul');
  await cell(page, 'Title, row 1').fill('Ново');
  await cell(page, 'Price, row 1').fill('2 EUR');
  await texts(page.locator('.arrivals tbody td').first()).toEqual(['З II 8']);
  await page.getByText('the copy goes to "З"').waitFor();
});
