import axe from 'axe-core';
import { expect, test } from 'vitest';
import { useWorkbench } from './browser.ts';
import { tour } from './tour.ts';

const open = useWorkbench();

async function expectAccessible(page, place) {
  const { violations } = await page.evaluate(
    'axe.run({ resultTypes: ["violations"], rules: { "target-size": { enabled: true } } })',
  );
  const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  expect.soft(found, place).toEqual([]);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect.soft(overflow, `sideways scroll in ${place}`).toBeLessThanOrEqual(0);
}

test.each([
  ['light', 'en', 1280],
  ['dark', 'bg', 700],
  ['light', 'sr', 320],
])(
  'every view passes axe: %s, %s, %i px',
  { timeout: 300_000 },
  async (colorScheme, locale, width) => {
    const page = await open('call-number', {
      colorScheme,
      locale,
      viewport: { width, height: 800 },
    });
    await page.evaluate(axe.source);
    await expect.poll(() => page.getAttribute('html', 'lang')).toBe(locale);
    await tour(page, locale, (place) => expectAccessible(page, place));
  },
);
