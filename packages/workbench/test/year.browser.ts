import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli, scratch } from '../../cli/test/run-cli.ts';
import { button, download, go, openFile, pdfText, texts, useWorkbench } from './browser.ts';

const open = useWorkbench();

// At 1.95583 leva to the euro, 19.56 are 10.00, and 3.91 are 2.00.
const FILE = `200 0# $a Зора
996 #1 $d lA\\n1 $f 1 $o 20190114 $v a $3 BGN 19,56
996 #1 $d lA\\n1\\da $f 2 $o 20200114 $q 9 $t 20260130 $v a $3 BGN 3,91
996 #1 $d lA\\n1\\db $f 3 $o 20260202 $v a $3 EUR 7,50
`;

test("job 5: the year's book and its balance, in euro, are the command's", async () => {
  const page = await open();
  await openFile(page, FILE);
  await go(page, 'Inventory book');
  expect(await button(page, 'Download the balance').getAttribute('aria-disabled')).toBe('true');
  await page.getByLabel('Period').selectOption('2026');
  await page.getByLabel('Layout').selectOption('bg');
  await page.getByLabel('Count in euro').check();
  await texts(page.locator('.balance .totals li:nth-child(-n + 4) span:last-child')).toEqual([
    '2 copies; 12.00 EUR',
    '1 copy; 7.50 EUR',
    '1 copy; 2.00 EUR',
    '2 copies; 17.50 EUR',
  ]);

  const file = scratch();
  async function byCommand(ending: string, name: string, ...period: string[]) {
    const flags = ['--layout', 'bg', '--in', 'EUR', '-o', file(`out.${ending}`)];
    await cli([name, file('fund.txt', FILE), ...period, ...flags]);
    return readFileSync(file(`out.${ending}`));
  }
  const format = page.getByRole('combobox', { name: 'File format' });
  await format.selectOption('csv');
  const book = await download(page, 'Download the book');
  expect(book.name).toBe('fund-inventory-2026.csv');
  expect(book.bytes).toEqual(
    await byCommand('csv', 'inventory', '--since', '2026-01-01', '--until', '2026-12-31'),
  );
  await format.selectOption('pdf');
  const balance = await download(page, 'Download the balance');
  expect(balance.name).toBe('fund-balance-2026.pdf');
  expect(pdfText(balance.bytes)).toContain('17,50');
  expect(pdfText(balance.bytes)).toBe(
    pdfText(await byCommand('pdf', 'movement', '--year', '2026')),
  );
});
