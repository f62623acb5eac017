import { expect, test } from 'vitest';
import { cli, jsonLines } from '../../cli/test/run-cli.ts';
import { button, downloaded, go, openFile, openSample, texts, useWorkbench } from './browser.ts';

const open = useWorkbench();

const year = (page, name) => page.getByRole('group', { name, exact: true });
const box = (row, name) => row.getByRole('checkbox', { name, exact: true });
const shown = (row, state) => texts(row.locator(`.issue.${state}`));

async function inDialog(page, row, opener, values, confirm) {
  await button(row, opener).click();
  const dialog = page.getByRole('dialog');
  for (const [label, value] of Object.entries(values))
    await dialog.getByLabel(label).first().fill(value);
  await button(dialog, confirm).click();
}

test("job 7: a journal's issues are ticked off, a gap is claimed, and a year is bound", async () => {
  const page = await open();
  await openSample(page);
  await go(page, 'Serials');
  const [last, next] = [year(page, '2025'), year(page, '2026')];
  await shown(year(page, '2024'), 'held').toEqual(['1', '2/3', '4']);
  await shown(last, 'missing').toEqual(['3']);

  await button(last, 'Open the next year').click();
  await box(next, '1: not received').click();
  await inDialog(page, next, 'Receive…', { Issues: '3/4', 'Loan numbers': '600034' }, 'Receive');
  await shown(next, 'missing').toEqual(['2']);
  await inDialog(page, next, 'Claim…', {}, 'Record the claim');
  await box(next, '2: missing, claimed').waitFor();

  await box(last, '3: missing').click();
  await shown(last, 'held').toEqual(['1', '2', '3', '4']);
  await inDialog(page, last, 'Bind…', {}, 'Bind');
  await last.getByText('bound').waitFor();

  const saved = await downloaded(page);
  const { stdout } = await cli(['issues', saved, '--format', 'json']);
  expect(jsonLines(stdout).slice(2)).toMatchObject([
    { year: '2025', held: ['1', '2', '3', '4'], missing: [], isBound: true },
    { year: '2026', volume: 'Год. 73', held: ['1', '3/4'], missing: ['2'], claimed: ['2'] },
  ]);
  expect((await cli(['check', saved])).status).toBe(0);
});

const TWO_TITLES = `200 1# $a Zora
997 07 $f 1 $k 2021 $m 1-3
997 07 $c 1 $f 2 $k 2024 $m 1-2
997 07 $c 2 $f 3 $k 2024 $m 1-3

200 1# $a Мост
997 07 $f 4 $k 2024 $m 1-2
`;

test('the grid shows missing years and other copies, works by keyboard, and says why it refuses', async () => {
  const page = await open();
  await openFile(page, TWO_TITLES);
  await go(page, 'Serials');
  await page.getByLabel('Find a title').fill('зора');
  await texts(page.locator('.lacking h3')).toEqual(['2022-2023']);
  await shown(year(page, '2024, copy 1'), 'elsewhere').toEqual(['3']);

  const row = year(page, '2021');
  await box(row, '1: held').press('ArrowRight');
  await page.keyboard.press('Space');
  await shown(row, 'missing').toEqual(['2']);
  await page.keyboard.press('Control+z');
  await shown(row, 'held').toEqual(['1', '2', '3']);

  await inDialog(page, row, 'Receive…', { Issues: '3/4' }, 'Receive');
  await texts(page.getByRole('dialog').getByRole('alert')).toEqual([
    expect.stringContaining('already has 3/4'),
  ]);
});

test('a new library takes its first journal from the subscription to the bound year', async () => {
  const page = await open();
  await button(page, 'Start empty').click();
  await go(page, 'Receive books');
  await page.getByText('First choose the library’s language').waitFor();
  await go(page, 'Settings');
  await page.getByLabel('Language of the library').selectOption('bg');
  await page.getByLabel('Usual location').fill('Ч');
  await page.getByLabel('Script and arrangement').selectOption('7');
  await go(page, 'Serials');
  const typed = { Title: 'Мост', Year: '2025', ISSN: '0317-8471' };
  await inDialog(page, page, 'Add a title…', typed, 'Add');
  const row = year(page, '2025');
  await box(row, '1: not received').click();
  await box(row, '2: not received').click();
  await shown(row, 'held').toEqual(['1', '2']);

  await button(row, 'Accession…').click();
  await page.getByRole('dialog').getByLabel('Acquisition method').selectOption({ label: 'gift' });
  await page.getByLabel('Number of the accompanying document').fill('5');
  await page.getByLabel('Date of the accompanying document').fill('2025-12-01');
  await button(page, 'Apply to 1 copy').click();
  await inDialog(page, row, 'Make available…', {}, 'Apply to 1 copy');
  await inDialog(page, row, 'Bind…', {}, 'Bind');
  await row.getByText('bound').waitFor();

  const saved = await downloaded(page);
  expect(jsonLines((await cli(['issues', saved, '--format', 'json'])).stdout)).toMatchObject([
    { year: '2025', inventoryNumber: '1', held: ['1', '2'], isBound: true },
  ]);
  expect((await cli(['check', saved])).stdout).toMatch(/^0 errors/m);
  expect((await cli(['render', saved])).stdout).toContain('Ч 1\\2025');
  const { stdout } = await cli(['convert', saved, '--to', 'text']);
  expect(stdout).toMatch(/011 ## \$e 0317-8471.*200 0# \$a Мост/s);
});
