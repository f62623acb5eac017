import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli, jsonLines } from '../../cli/test/run-cli.ts';
import {
  button,
  column,
  download,
  downloaded,
  edit,
  go,
  openFile,
  pdfText,
  shelves,
  texts,
  useWorkbench,
} from './browser.ts';

const open = useWorkbench();
const dialog = (page) => page.getByRole('dialog').last();
const shown = async (path) =>
  (await cli(['render', path, '--copies', '--format', 'tsv'])).stdout
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t')[1]);

test('job 3: 400 copies that lack a date are mended from the finding, and it can be undone', async () => {
  const page = await open();
  const text = shelves(
    450,
    (n) => `${n > 400 ? '$o 20200101 ' : ''}$v e $y g1\\h20190101 $3 EUR 1,00`,
  );
  await openFile(page, text);
  await go(page, 'Findings');
  await page.locator('.kinds label', { hasText: 'Accession date' }).click();
  await button(page, 'Fill in for 400 copies…').click();
  await dialog(page).getByLabel('Accession date', { exact: true }).fill('2026-03-02');
  await texts(page.locator('.differences tbody').first().locator('td')).toEqual([
    'Accession date',
    '—',
    '2026-03-02',
  ]);
  await button(page, 'Apply to 400 copies').click();
  await page
    .getByRole('group', { name: 'Inventory book' })
    .getByText('450 of 450 copies ready')
    .waitFor();

  const path = await downloaded(page);
  const { stdout } = await cli(['check', path, '--for', 'inventory-book', '--format', 'json']);
  expect(jsonLines(stdout).filter((finding) => finding.path === '996o')).toEqual([]);
  expect(String(readFileSync(path))).toBe(text.replace(/(\$f \d+) \$v/g, '$1 $o 20260302 $v'));
  await page.keyboard.press('Control+z');
  await page.getByText('Undid the change to 400 copies.').waitFor();
  expect(String((await download(page, 'Save')).bytes)).toBe(text);
});

const ROOMS = `200 0# $a Едно
996 #7 $d lZ\\n1 $f 101
996 #7 $d lZ\\n2 $f 102
996 #7 $d lD\\n3 $f 103
`;

test('job 6: a room is moved and gets new labels, and a redirected copy shows where it is', async () => {
  const page = await open();
  await openFile(page, ROOMS);
  await page.getByRole('combobox', { name: 'Location' }).selectOption({ label: 'З (2)' });
  await page.getByLabel('Choose all 2').check();
  await button(page, 'Move…').click();
  await page.getByLabel('New location').fill('Ч');
  await texts(page.locator('.differences :is(.before, .after)')).toEqual([
    'З 1',
    'Ч 1',
    'З 2',
    'Ч 2',
  ]);
  await button(page, 'Apply to 2 copies').click();
  await column(page, 'callNumber').toEqual(['Ч 1', 'Ч 2']);
  await button(page, 'Print labels').click();
  const labels = pdfText((await download(page, 'Download the labels')).bytes);
  expect([labels.match(/[ЧЗД]/g), labels.match(/10\d/g)]).toEqual([
    ['Ч', 'Ч'],
    ['101', '102'],
  ]);

  await go(page, 'Copies');
  await page.getByRole('combobox', { name: 'Location' }).selectOption({ label: 'All locations' });
  await button(page, 'Д 3').click();
  await button(page, 'Change the status or the place…').click();
  await page.getByLabel('What to do').selectOption('redirect');
  await page.getByLabel('New location').fill('Ч');
  await page.getByLabel('Date of the event').fill('2026-05-04');
  await button(page, 'Apply to 1 copy').click();
  await page.getByText('It is in Ч for now.').waitFor();
  await button(page, 'Close').click();
  await column(page, 'location').toEqual(['Ч', 'Ч', 'Ч from Д']);
  const path = await downloaded(page);
  expect(await shown(path)).toEqual(['Ч 1', 'Ч 2', 'Д 3']);
  expect(String(readFileSync(path))).toContain('$d lD\\n3 $e EČ\\D20260504 $f 103');
});

test('a refusal says what to fill in, and the copies in the way can be left out', async () => {
  const page = await open();
  const text =
    '996 #1 $d lA\\n1 $f 1 $o 20260101 $q 1 $y g1\\h20260101 $3 EUR 4,20\n996 #1 $d lA\\n2 $f 2 $q 9\n';
  await openFile(page, text);
  await page.getByLabel('Choose all 2').check();
  await button(page, 'Change…').click();
  await page.getByLabel('What to do').selectOption('accession');
  await button(page, 'Fill in: Acquisition method').click();
  expect(await button(page, 'Apply').getAttribute('aria-disabled')).toBe('true');
  await dialog(page).getByLabel('Acquisition method').selectOption({ label: 'gift' });
  await button(page, 'Leave out 1 copy').click();
  await button(page, 'Apply to 1 copy').click();
  await column(page, 'status').toEqual(['in processing', 'written off']);
});

test('a copy’s form is in words, and refuses a number that another copy has', async () => {
  const page = await open();
  await openFile(
    page,
    shelves(2, () => '$o 20260101 $r first $r second'),
  );
  await button(page, 'A 1').click();
  await page.getByLabel('Inventory number').fill('2');
  await page.keyboard.press('Enter');
  await texts(page.getByRole('alert')).toEqual([
    expect.stringMatching(/Nothing has been changed.*2/),
  ]);
  await page.getByLabel('Inventory number').fill('7');
  await page.getByLabel('Note for the inventory book').nth(1).fill('mended');
  await page.getByLabel('Note for the inventory book').nth(2).pressSequentially('a third');
  await page.getByText('As stored').click();
  await texts(page.locator('.stored')).toEqual([
    '996 #1 $d lA\\n1 $f 7 $o 20260101 $r first $r mended $r a third',
  ]);
  await button(page, 'Apply').click();
  await edit(page, 'A 1', 'Running number', '9');
  await column(page, 'number').toEqual(['2', '7']);
  await page.getByText('БГ').click();
  await button(page, 'Отмени').click();
  await column(page, 'callNumber').toEqual(['A 1', 'A 2']);
});

test('a slip in a title or a year is corrected from a copy’s form, and nothing else changes', async () => {
  const page = await open();
  const book = (title, year) =>
    `100 ## $b d $c ${year}\n200 0# $a ${title} $a Second $f I. Vazov\n210 ## $d ${year}\n996 #1 $d lA\\n1 $f 1\n`;
  await openFile(page, book('Pod igotoo', '1908'));
  await button(page, 'A 1').click();
  await page.getByText('Title, author and publisher').click();
  await page.locator('details[open]').getByLabel('Title', { exact: true }).fill('Pod igoto');
  await page.getByLabel('Year of publication').fill('1980');
  await button(page, 'Apply').click();
  await column(page, 'title').toEqual(['Pod igoto ; Second 1980']);
  expect(String((await download(page, 'Save')).bytes)).toBe(book('Pod igoto', '1980'));
});

test('a typed date has its day first, whatever the language of the browser', async () => {
  const page = await open('start', { locale: 'en-US' });
  await openFile(page, '996 #1 $d lA\\n1 $f 1\n');
  await page.getByLabel('Choose all 1').check();
  await button(page, 'Change…').click();
  const date = dialog(page).getByLabel('Accession date', { exact: true });
  await date.pressSequentially('31.02.2020');
  await page.getByText('This is no date.').waitFor();
  expect(await button(page, 'Apply').getAttribute('aria-disabled')).toBe('true');
  await date.clear();
  await date.pressSequentially('05.03.2020');
  await button(page, 'Apply to 1 copy').click();
  await column(page, 'date').toEqual(['2020-03-05']);

  await button(page, 'A 1').click();
  await dialog(page).getByLabel('Accession date').fill('05.03.202');
  await button(page, 'Apply').click();
  await page.getByText('Nothing has been changed.').waitFor();
  await button(page, 'Cancel').click();
  expect(String((await download(page, 'Save')).bytes)).toContain('$o 20200305');
});

test('Escape asks before it throws away what was typed in a copy’s form', async () => {
  const page = await open();
  await openFile(page, shelves(1));
  await button(page, 'A 1').click();
  await page.getByLabel('Inventory number').fill('7');
  await page.keyboard.press('Escape');
  await button(page, 'Discard').waitFor();
  await page.keyboard.press('Escape');
  await button(page, 'Apply').click();
  await column(page, 'number').toEqual(['7']);
});

test('the online catalogue’s summaries are made from the finding', async () => {
  const page = await open();
  const text = '996 #1 $d lA\\n5 $f 1\n996 #1 $d lA\\n5\\da $f 2\n';
  await openFile(page, text);
  await go(page, 'Findings');
  await page.getByRole('group', { name: 'Online catalogue' }).getByRole('checkbox').check();
  await page.locator('.kinds label', { hasText: '998' }).click();
  await page.getByText('First give the library’s code').waitFor();
  await go(page, 'Settings');
  await page.getByLabel('Code of the library').fill('70000');
  await go(page, 'Findings');
  await button(page, 'Make the summaries from the copies').click();
  await page.getByText('1 of 1 records ready').waitFor();
  expect(String((await download(page, 'Save')).bytes)).toBe(
    `${text}998 #1 $b 70000 $c 2 $d A 5 a\n`,
  );
});
