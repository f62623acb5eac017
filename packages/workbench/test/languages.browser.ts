import { expect, test } from 'vitest';
import { button, texts, useWorkbench } from './browser.ts';

const open = useWorkbench();

test.each([
  ['sr-RS', 'sr', 'Испробај пример', 'Књига инвентара'],
  ['sr-Latn-RS', 'sr-Latn', 'Isprobaj primer', 'Knjiga inventara'],
])('a browser set to %s gets the page in %s', async (locale, lang, sample, book) => {
  const page = await open('start', { locale });
  await button(page, sample).click();
  await page.getByRole('link', { name: book }).waitFor();
  expect(await page.locator('html').getAttribute('lang')).toBe(lang);
  await texts(page.locator('header .segments label')).toEqual(['EN', 'БГ', 'СРП', 'SRP']);
});

test('the switch fits a phone', async () => {
  const page = await open('call-number', { locale: 'sr', viewport: { width: 320, height: 640 } });
  await page.getByText('SRP').click();
  await page.getByRole('heading', { name: 'Jedna signatura' }).waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});
