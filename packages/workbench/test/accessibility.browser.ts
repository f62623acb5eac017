import axe from 'axe-core';
import { expect, test } from 'vitest';
import { useWorkbench } from './browser.ts';

const open = useWorkbench();

async function expectAccessible(page, place) {
  const { violations } = await page.evaluate(
    'axe.run({ rules: { "target-size": { enabled: true } } })',
  );
  const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  expect(found, place).toEqual([]);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect(overflow, `sideways scroll in ${place}`).toBeLessThanOrEqual(0);
}

test.each([
  ['light', 'en-GB', 1280],
  ['dark', 'bg-BG', 1280],
  ['light', 'bg-BG', 320],
  ['dark', 'en-GB', 700],
])('every view passes axe: %s, %s, %i px', async (colorScheme, locale, width) => {
  const page = await open('call-number', { colorScheme, locale, viewport: { width, height: 800 } });
  await page.evaluate(axe.source);
  await page.locator('img.label').waitFor();
  await expect.poll(() => page.getAttribute('html', 'lang')).toBe(locale.slice(0, 2));
  const steps = [
    ['one call number', '.button.refused', '.notice'],
    ['the settings', 'a[href="#settings"]', '.preview img'],
    ['the start', 'a[href="#start"]', '.ways'],
    ['copies', '.ways button:last-child', 'tr.copy'],
    ['a chosen copy', 'tr.copy input', '.chosen'],
    ['a copy’s form', 'tr.copy button', 'dialog form'],
    ['a change', 'dialog .spread .button', '.differences'],
    ['the form again', 'dialog.wide .dialog-foot .button', 'dialog form'],
    ['copies again', 'dialog .dialog-foot .button', 'tr.copy'],
    ['no findings', 'a[href="#findings"]', '#view-findings .empty'],
    ['findings', '.readiness input', '.findings li'],
    ['serials', 'a[href="#serials"]', '.issues input'],
    ['receiving issues', '.year .button', 'dialog form'],
    ['serials again', 'dialog .row .button', '.issues input'],
    ['acts', 'a[href="#acts"]', '#view-acts li'],
    ['a stock-taking', 'a[href="#stocktake"]', '.setup'],
    ['scanning', '.setup .primary', '.tally'],
    ['a scan', '#scan', '.verdict-card.ready'],
    ['its result', '#view-stocktake .primary', '.steps'],
    ['labels', 'a[href="#labels"]', '.sheet img'],
    ['the book', 'a[href="#book"]', '#view-book .empty'],
    ['its totals', '#view-book .primary', '.totals'],
  ];
  for (const [place, pressed, shown] of steps) {
    const control = page.locator(pressed).first();
    if (pressed === '#scan') await control.fill('0000001');
    await control.press(pressed.endsWith('input') ? 'Space' : 'Enter');
    await page.locator(shown).first().waitFor();
    await expectAccessible(page, place);
  }
});
