import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli, scratch } from '../../cli/test/run-cli.ts';
import { column, downloaded, give, go, openFile, pdfText, texts, useWorkbench } from './browser.ts';

const open = useWorkbench();
const COPY = '996 #7 $d lČ\\f2\\n101 $f 1 $o 20240105 $3 5,00\n';

test('job 9: the form shows its effect at once, and saves a profile that the command accepts', async () => {
  const page = await open();
  await openFile(page, COPY);
  await go(page, 'Settings');
  await page.getByLabel('Name of the library').fill('Читалище „Зора“');
  await page.getByLabel('Language of the library').selectOption('bg');
  await page.getByLabel('Currency').selectOption('EUR-BGN');
  await page.getByLabel('Before the running number', { exact: true }).selectOption('-');
  await page.getByLabel('Zeros before').selectOption('5');
  await page.getByLabel('Sheet or roll').selectOption('a4-70x37');
  await page.getByLabel('name on each label').check();
  await texts(page.locator('output').first()).toEqual(['Ч дл II-00101 а']);
  await page.getByAltText('Label: Ч дл II-00101 а').waitFor();
  await page.locator('figcaption', { hasText: '70 × 37 mm' }).waitFor();

  const profile = await downloaded(page, 'Download the profile');
  expect(JSON.parse(String(readFileSync(profile)))).toMatchObject({
    defaultLanguage: 'bg',
    labels: { stock: 'a4-70x37' },
  });
  const run = (...args) => cli([...args, '-', '--profile', profile], COPY);
  expect((await run('render')).stdout).toContain('Ч II-00101');
  expect((await run('inventory')).stdout).toContain('BGN');
  const labels = scratch()('labels.pdf');
  await run('labels', '-o', labels);
  expect(pdfText(readFileSync(labels))).toContain('Читалище „Зора“');
  await go(page, 'Copies');
  await column(page, 'callNumber').toEqual(['Ч II-00101']);
  await column(page, 'price').toEqual(['5.00 BGN']);
});

test('a profile is checked and remembered, and keeps the keys that the form lacks', async () => {
  const page = await open('settings');
  await give(page, 'Load a profile…', 'ours.json', '{ "separator": {} }');
  await texts(page.getByRole('alert')).toEqual([
    expect.stringMatching(/^ours\.json: .*separators/),
  ]);
  await give(
    page,
    'Load a profile…',
    'ours.json',
    '{ "separators": { "runningNumber": "::" }, "barcodePrefix": "B" }',
  );
  await texts(page.locator('output').first()).toEqual(['Ч дл II::101 а']);
  await page.getByLabel('Name of the library').fill('Zora');
  await page.getByText('БГ').click();
  await page.reload();
  expect(JSON.parse(String(readFileSync(await downloaded(page, 'Изтегли профила'))))).toEqual({
    version: 1,
    locale: 'bg',
    separators: { runningNumber: '::' },
    barcodePrefix: 'B',
    inventory: { libraryName: 'Zora' },
  });
});
