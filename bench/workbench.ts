// How long each step takes with 100,000 copies, and how long the page is ever unable to answer.
import { createWriteStream, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { writeRecords } from '@signatura/records';
import { startWorkbench } from '../packages/workbench/test/start-workbench.ts';
import writePage from '../packages/workbench/test/write-page.ts';
import { catalogue } from './catalogue.ts';

// From a file, since bytes handed to the browser are decoded in the page, and would count against it.
const folder = mkdtempSync(join(tmpdir(), 'signatura-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const file = join(folder, 'catalogue.mrc');
await pipeline(writeRecords(catalogue(40_000), { format: 'iso2709' }), createWriteStream(file));

process.on('exit', writePage());
const { browser, link, stop } = await startWorkbench();
const page = await browser.newPage({ locale: 'en-GB' });
page.setDefaultTimeout(600_000);
await page.goto(link);
await page.locator('img.label').waitFor();
await page.click('a[href="#file"]');
await page.evaluate(`
  window.tasks = [];
  new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: 'longtask' });
`);

async function step(name: string, act: () => Promise<unknown>): Promise<void> {
  const start = performance.now();
  await act();
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  await page.waitForTimeout(300);
  // The browser reports only tasks of 50 ms and more.
  const longest = await page.evaluate(
    'Math.max(0, ...tasks.splice(0).map((task) => task.duration))',
  );
  console.log(`| ${name} | ${seconds} s | ${longest || 'under 50'} ms |`);
}

const settled = (): Promise<void> =>
  page.locator('table[aria-busy="false"]').waitFor({ state: 'attached' });

async function download(panel: string, format: string): Promise<void> {
  await page.click(`#tab-${panel}`);
  await page.locator(`#panel-${panel} select`).last().selectOption(format);
  await Promise.all([page.waitForEvent('download'), page.click(`#panel-${panel} .primary`)]);
}

console.log('| Step | Time | Longest task in the page |\n|---|---|---|');
await step('Read, check and sort', () =>
  page.setInputFiles('.drop-zone input', file).then(settled),
);
const facts = await page.textContent('h1 + [role="status"]');
await step('Turn a page', () => page.click('[aria-label="Next page"]').then(settled));
await step('Search', () => page.fill('[type="search"]', '821').then(settled));
await page.fill('[type="search"]', '').then(settled);
await step('Choose all', async () => {
  await page.click('.toolbar .quiet');
  await page.waitForSelector('.toolbar .primary');
});
for (const format of ['csv', 'xlsx', 'pdf']) {
  await step(`Inventory book, ${format.toUpperCase()}`, () => download('book', format));
}
await step('Labels for all, PDF', () => download('labels', 'pdf'));
console.log(
  `${facts} · ${(statSync(file).size / 1e6).toFixed(0)} MB · Chromium ${browser.version()}`,
);
await stop();
