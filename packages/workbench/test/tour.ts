import { resolve } from 'node:path';
import type { Locale } from '@signatura/records';
import type { Page } from 'playwright-core';
import { MESSAGES } from '../src/messages/index.ts';

const SHEET = resolve(import.meta.dirname, '../../../samples/sheet.csv');
const INVOICE = [
  ['Вазов, Иван', 'Под игото', '1980', '', '', '2', '9,50'],
  ['Талев, Димитър', 'Илинден', '2024', '', '821.163.2-31', '1', '12,00'],
];

/**
 * Goes through every view and dialog by keyboard, with the sample, and calls `stop` at each. The
 * accessibility check and the screenshots both take this way. It begins at One call number.
 */
export async function tour(page: Page, locale: Locale, stop: (name: string) => Promise<unknown>) {
  const words = MESSAGES[locale];
  const find = (selector: string) => page.locator(selector).filter({ visible: true }).first();
  const press = (name: string) =>
    page.getByRole('button', { name, exact: true }).last().press('Enter');
  const go = (view: string) => find(`nav a[href="#/${view}"]`).press('Enter');
  async function at(name: string, shown: string) {
    await find(shown).waitFor();
    await stop(name);
  }
  async function scan(number: string) {
    await find('#scan').fill(number);
    await find('#scan').press('Enter');
    await find(`.verdict-card:has-text("${number}")`).waitFor();
  }

  await at('call-number', 'img.label');
  await find('.button.refused').press('Enter');
  await at('lifecycle', '.notice');
  await go('start');
  await at('start', '.ways');
  await press(words.start.ways.sample[0] ?? '');
  await at('copies', 'tr.copy');

  await find('tr.copy button').press('Enter');
  await at('form', 'dialog form');
  await press(words.form.changeStatus);
  await at('status', '.differences');
  await press(words.cancel);
  await press(words.close);
  for (const row of [0, 1, 2]) await page.locator('tr.copy input').nth(row).press('Space');
  await at('chosen', '.chosen');
  await press(words.change.move);
  await page.getByLabel(words.change.to).fill('Ч');
  await page.getByLabel(words.change.to).blur();
  await at('move', '.differences');
  await find('dialog .primary[aria-disabled="false"]').press('Enter');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await go('labels');
  await at('labels', '.sheet img');

  await go('findings');
  await at('no-findings', '#view-findings .empty');
  await find('.readiness input').press('Space');
  await at('findings', '.findings li');

  await go('receive');
  await at('no-invoice', '.lines');
  const { invoice, sheet } = words.intake;
  await page.getByLabel(invoice.supplier).fill('Хеликон');
  await page.getByLabel(invoice.paper[0] ?? '').fill('777');
  await page.getByLabel(invoice.paper[1] ?? '').fill('2026-01-12');
  for (const [row, texts] of INVOICE.entries()) {
    const cells = page.locator('.lines tbody tr').nth(row).locator('input');
    for (const [column, text] of texts.entries()) await cells.nth(column).fill(text);
  }
  await at('receive', '[aria-busy="false"] .arrivals');
  await press(invoice.receive(3));
  await at('received', '.next-steps');

  await go('import');
  await at('no-sheet', '#view-import .empty');
  await page.locator('#view-import input[type="file"]').setInputFiles(SHEET);
  await at('import', '[aria-busy="false"] .arrivals');
  await press(sheet.bring(6));
  await find('.next-steps').waitFor();

  await go('findings');
  await find('.readiness input').press('Space');
  await find('.kinds label:has-text("996 $2")').click();
  await find('.listing .primary[aria-disabled="false"]').press('Enter');
  await find('dialog [type="text"]').fill('Хеликон');
  await at('mend', 'dialog .differences');
  await press(words.cancel);

  await go('serials');
  await at('serials', '.issues input');
  await find('.year .button').press('Enter');
  await at('issues', 'dialog form');
  await press(words.cancel);

  await press(words.serials.newTitle.open);
  await at('title', 'dialog form');
  await press(words.cancel);

  await go('stocktake');
  await at('stocktake', '.setup');
  await press(words.stocktake.begin);
  for (const number of ['0000003', '0000002', '0000003', '0000001']) await scan(number);
  await at('scan', '.verdict-card.ready');
  await press(words.stocktake.toResult);
  await at('missing', '.steps');
  await go('acts');
  await at('acts', '#view-acts li');

  await go('book');
  await at('book', '#view-book .primary');
  await page.getByLabel(words.year.period, { exact: true }).selectOption('2026');
  await page.getByLabel(words.year.inEuro).filter({ visible: true }).check();
  await at('balance', '.balance');
  await press(words.downloadBook);
  await at('totals', '#view-book .notice');
  await go('settings');
  await at('settings', '.preview img');

  await page.getByRole('button', { name: words.closeFile }).press('Enter');
  await at('close', 'dialog');
  await press(words.saving.keepForLater);
  await go('start');
  await at('kept', '.kept .primary');
  await press(words.start.ways.empty[0] ?? '');
  await at('empty', '#view-copies .empty');
}
