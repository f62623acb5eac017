// How long each step takes with 100,000 copies, and how long the page is ever unable to answer.
import { createWriteStream, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { writeRecords } from '@signatura/records';
import { startWorkbench } from '../packages/workbench/test/start-workbench.ts';
import writePage from '../packages/workbench/test/write-page.ts';
import { catalogue } from './catalogue.ts';

const REPEATS = 9;
/** The documents for all copies take minutes, so they are made only on request. */
const withDocuments = process.argv.includes('--documents');

// From a file, since bytes handed to the browser are decoded in the page, and would count against it.
const folder = mkdtempSync(join(tmpdir(), 'signatura-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const file = join(folder, 'catalogue.mrc');
await pipeline(writeRecords(catalogue(40_000), { format: 'iso2709' }), createWriteStream(file));

process.on('exit', writePage());
const { browser, link, stop } = await startWorkbench();
const page = await browser.newPage({ locale: 'en-GB', viewport: { width: 1280, height: 800 } });
page.setDefaultTimeout(600_000);
await page.addInitScript('delete window.showSaveFilePicker');
await page.goto(link);
await page.evaluate(`
  window.tasks = [];
  new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: 'longtask' });
`);

/** Milliseconds from an event in the page until the page has the answer, by the page's own clock. */
async function answer(
  event: string,
  act: () => Promise<unknown>,
  isAnswered: string,
): Promise<number> {
  await page.evaluate(`void (window.took = new Promise((resolve) => {
    let start;
    addEventListener('${event}', () => (start = performance.now()), { capture: true, once: true });
    new MutationObserver((_, observer) => {
      if (start === undefined || !(${isAnswered})) return;
      observer.disconnect();
      resolve(performance.now() - start);
    }).observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
  }))`);
  await act();
  return page.evaluate('took');
}

async function lasting(act: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await act();
  return performance.now() - start;
}

async function median(measure: (turn: number) => Promise<number>): Promise<number> {
  const times: number[] = [];
  for (let turn = 1; turn <= REPEATS; turn++) times.push(await measure(turn));
  return times.sort((a, b) => a - b)[REPEATS >> 1] ?? 0;
}

let opening = 0;

async function row(name: string, measure: () => Promise<number>): Promise<void> {
  const time = await measure();
  opening ||= time;
  await page.waitForTimeout(300);
  // The browser reports only tasks of 50 ms and more.
  const longest = await page.evaluate(
    'Math.max(0, ...tasks.splice(0).map((task) => task.duration))',
  );
  console.log(
    `| ${name} | ${time.toFixed(0)} | ${(time / opening).toFixed(4)} | ${longest || 'under 50'} |`,
  );
}

const has = (selector: string, text = ''): string =>
  `document.querySelector('${selector}')?.textContent.includes('${text}')`;
const SETTLED = has('table[aria-busy="false"] .copy');
const go = (view: string): Promise<void> => page.click(`nav a[href="#${view}"]`);
const download = (button: string): Promise<number> =>
  lasting(() => Promise.all([page.waitForEvent('download'), page.click(button)]));

async function edit(turn: number): Promise<number> {
  await page.locator('tr.copy button').first().click();
  await page.locator('dialog input').first().fill(`E${turn}`);
  return answer('submit', () => page.keyboard.press('Enter'), has('.copy .number', `E${turn}`));
}

async function scan(turn: number): Promise<number> {
  const number = String(turn * 9973).padStart(9, '0');
  await page.fill('#scan', number);
  return answer('keydown', () => page.keyboard.press('Enter'), has('.verdict-card', number));
}

console.log(
  '| Step | Milliseconds | Share of opening | Longest task in the page, ms |\n|---|--:|--:|--:|',
);
await row('Open', () =>
  answer('change', () => page.setInputFiles('#view-start input', file), SETTLED),
);
const facts = await page.textContent('.file-name small');
await row('Edit a copy', () => median(edit));
await row('Search', () => answer('input', () => page.fill('[type="search"]', '821'), SETTLED));
await answer('input', () => page.fill('[type="search"]', ''), SETTLED);
await row('Sort by title', () => answer('click', () => page.click('th.title button'), SETTLED));
await row('Choose all', () =>
  answer('click', () => page.click('thead input'), has('.choice-bar b')),
);
await row('Save', () => download('.file-actions .primary'));
await go('stocktake');
await row('Start a stock-taking', () =>
  answer('click', () => page.click('.setup .primary'), has('.tally')),
);
await row('Scan', () => median(scan));
await go('copies');
await page.click('.choice-bar .primary');
await row('Preview a change to every copy', () =>
  answer('input', () => page.fill('dialog [type="date"]', '2025-06-02'), has('.differences')),
);
await row('Apply it', () =>
  answer('click', () => page.click('dialog .primary'), has('.copy .date', '2025-06-02')),
);
if (withDocuments) {
  await go('book');
  for (const format of ['csv', 'xlsx', 'pdf']) {
    await page.locator('#view-book').getByLabel('File format').first().selectOption(format);
    await row(`Inventory book, ${format.toUpperCase()}`, () => download('#view-book .primary'));
  }
  await go('labels');
  await row('Labels for all, PDF', () => download('#view-labels .primary'));
}
console.log(
  `${facts} · ${(statSync(file).size / 1e6).toFixed(0)} MB · Chromium ${browser.version()}`,
);
await stop();
