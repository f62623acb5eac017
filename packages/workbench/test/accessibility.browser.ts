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
    ['no file', 'a[href="#file"]', '.drop-zone'],
    ['copies', '.drop-zone .button:not(.primary)', 'tr.copy'],
    ['a chosen copy', 'tr.copy input', '.chosen'],
    ['an opened copy', 'tr.copy button', '.details'],
    ['findings', '#tab-findings', '.findings li'],
    ['labels', '#tab-labels', '.sheet img'],
    ['the book', '#tab-book', '#panel-book .empty'],
    ['its totals', '#panel-book .primary', '.totals'],
    ['the profile', '.profile-button', 'dialog[open]'],
  ];
  for (const [place, pressed, shown] of steps) {
    const control = page.locator(pressed).first();
    await control.press(pressed.endsWith('input') ? 'Space' : 'Enter');
    await page.locator(shown).first().waitFor();
    await expectAccessible(page, place);
  }
});
