import { expect, test } from 'vitest';
import { button, texts, useWorkbench } from './browser.ts';

const open = useWorkbench();

test('shows a call number under all eight indicators, part by part, and as a label', async () => {
  const page = await open('call-number');
  await page.getByLabel('Call number 996d').fill('lŠ\\idl\\f3\\n15\\db');
  const byScripts = ['Š dl III 15 b', 'Š dl III 15 б', 'Ш дл III 15 b', 'Ш дл III 15 б'];
  await texts(page.locator('.indicators .call-number')).toEqual(
    byScripts.flatMap((one) => [one, one]),
  );
  await page.getByRole('radio', { name: /^7/ }).press('ArrowUp');
  await texts(page.locator('.named-parts > div')).toEqual([
    'SublocationШCyrillic',
    'Internal markдлCyrillic',
    'FormatIIILatin',
    'Running number15Latin',
    'Duplicate markbLatin',
  ]);
  const label = page.getByAltText('Spine label: Ш дл III 15 b');
  await expect.poll(() => label.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
});

test('the parts write the stored text, key by key', async () => {
  const page = await open('call-number');
  const stored = page.getByLabel('Call number 996d');
  await stored.fill('');
  await page.getByLabel('Author or title').pressSequentially('RACIN K.');
  await page.getByLabel('UDC number').pressSequentially('821\\1');
  await texts(page.locator('.hint.error')).toEqual([expect.stringContaining('backslash')]);
  await expect.poll(() => stored.inputValue()).toBe('u821\\aRACIN K.');
  await texts(page.locator('output')).toEqual(['821 РАЦИН К.']);
});

test('a displayed call number is read into its parts on request', async () => {
  const page = await open('call-number');
  await page.getByLabel('Call number 996d').fill('Ч дл II 129340 а');
  await button(page, 'Read it as a displayed call number').click();
  await expect.poll(() => page.getByLabel('Running number').inputValue()).toBe('129340');
  await texts(page.locator('output')).toEqual(['Ч дл II 129340 а']);
});

test('a refused event becomes possible, and can be undone, by keyboard', async () => {
  const page = await open('call-number');
  const [state, stored] = [page.locator('.state-line .state'), page.locator('.stored')];
  const lifecycle = page.getByRole('region', { name: 'Lifecycle' });
  await page.getByLabel('Date of the event').fill('2026-03-02');
  await button(page, 'Release for loan').press('Enter');
  await texts(lifecycle.getByRole('alert')).toEqual([
    expect.stringContaining('(996 $f) is missing'),
  ]);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.keyboard.type('0042');
  await texts(page.locator('.needs .verdict').first()).toEqual(['Ready']);
  await button(page, 'Release for loan').press('Enter');
  await texts(state).toEqual(['available']);
  await texts(stored).toEqual(['996 #7 $d lČ\\idl\\f2\\n129340\\da $f 0042 $t 20260302']);
  await button(page, 'Undo').press('Enter');
  await texts(stored).toEqual(['996 #7 $d lČ\\idl\\f2\\n129340\\da $f 0042 $q 2']);
  await button(page, 'Redo').press('Enter');
  await texts(state).toEqual(['available']);
});

test('a wrong date is named once it is typed', async () => {
  const page = await open('call-number');
  await page.getByLabel('Accession date').fill('31.02.2026');
  await page.keyboard.press('Tab');
  await texts(page.locator('.hint.error')).toEqual([expect.stringContaining('no calendar date')]);
});
