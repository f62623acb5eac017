// How long each step takes with 100,000 copies, and how long the page is ever unable to answer.
import { execFileSync } from 'node:child_process';
import { createWriteStream, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { writeRecords } from '@signatura/records';
import { startWorkbench } from '../packages/workbench/test/start-workbench.ts';
import writePage from '../packages/workbench/test/write-page.ts';
import { catalogue } from './catalogue.ts';
import { longestTask } from './workbench/longest-task.ts';

const REPEATS = 9;
const COPIES = 100_000;
/** The goals: the share of the opening that an edit or a scan may take, and the longest task in ms. */
const [MOST_SHARE, LONGEST_TASK] = [0.01, 100];
/** A change, a document or a sheet with every copy takes up to a minute, so these run on request. */
const withAll = process.argv.includes('--all');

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
await page.waitForSelector('.ways');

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
const misses: string[] = [];

async function row(name: string, measure: () => Promise<number>, isPrompt = false): Promise<void> {
  let time = 0;
  const { clock, cpu } = await longestTask(browser, page, async () => {
    time = await measure();
    // Drawing the answer and keeping it in the browser's store come a little later.
    await page.waitForTimeout(300);
  });
  opening ||= time;
  if (isPrompt && time >= opening * MOST_SHARE) misses.push(`${name} (share)`);
  if (clock > LONGEST_TASK) misses.push(`${name} (task)`);
  const cells = [time.toFixed(0), (time / opening).toFixed(4), clock.toFixed(0), cpu.toFixed(0)];
  console.log(`| ${name} | ${cells.join(' | ')} |`);
}

const has = (selector: string, text = ''): string =>
  `document.querySelector('${selector}')?.textContent.includes('${text}')`;
const SETTLED = has('table[aria-busy="false"] .copy');
const go = (view: string): Promise<void> => page.click(`nav a[href="#/${view}"]`);
const download = (button: string): Promise<number> =>
  lasting(() => Promise.all([page.waitForEvent('download'), page.click(button)]));

async function edit(turn: number): Promise<number> {
  await page.locator('tr.copy button').first().click();
  await page.locator('dialog input').first().fill(`E${turn}`);
  return answer('submit', () => page.keyboard.press('Enter'), has('.copy .number', `E${turn}`));
}

const numberOf = (copy: number): string => String(copy).padStart(9, '0');

async function scan(turn: number): Promise<number> {
  const number = numberOf(turn * 9973);
  await page.fill('#scan', number);
  return answer('keydown', () => page.keyboard.press('Enter'), has('.verdict-card', number));
}

console.log(
  '| Step | Milliseconds | Share of opening | Longest task, ms | Most CPU time of a task, ms |\n|---|--:|--:|--:|--:|',
);
await row('Open', () =>
  answer('change', () => page.setInputFiles('#view-start input', file), SETTLED),
);
const facts = await page.textContent('.file-name small');
await row('Edit a copy', () => median(edit), true);
await row('Undo it', () =>
  answer(
    'click',
    () => page.click('.file-actions .quiet'),
    has('.copy .number', `E${REPEATS - 1}`),
  ),
);
await row('Search', () => answer('input', () => page.fill('[type="search"]', '821'), SETTLED));
await answer('input', () => page.fill('[type="search"]', ''), SETTLED);
await row('Sort by title', () => answer('click', () => page.click('th.title button'), SETTLED));
await row('Choose all', () =>
  answer('click', () => page.click('thead input'), has('.choice-bar b')),
);
await row('Save', () => download('.file-actions .primary'));
await row('Show the findings', () => answer('click', () => go('findings'), has('.readiness')));
await go('stocktake');
await row('Start a stock-taking', () =>
  answer('click', () => page.click('.setup .primary'), has('.tally')),
);
await row('Scan', () => median(scan), true);
const scans = join(folder, 'scans.txt');
writeFileSync(scans, Array.from({ length: COPIES / 2 }, (_, at) => numberOf(at + 1)).join('\n'));
await row('Add 50,000 scans from a file', () =>
  answer(
    'change',
    () => page.setInputFiles('#view-stocktake [type="file"]', scans),
    has('.verdict-card', numberOf(COPIES / 2)),
  ),
);
await row('Scan after those', () => median(scan), true);
await row('See what is missing', () =>
  answer('click', () => page.click('#view-stocktake .primary'), has('.steps')),
);

await go('copies');
await page.click('.choice-bar .primary');
await page.fill('dialog .date-box [type="text"]', '2025-06-02');
await page.waitForSelector('dialog progress[value]');
await row('Cancel a change to every copy, and search', () =>
  lasting(async () => {
    await page.keyboard.press('Escape');
    await answer('input', () => page.fill('[type="search"]', '821'), SETTLED);
  }),
);

if (withAll) {
  await answer('input', () => page.fill('[type="search"]', ''), SETTLED);
  await page.click('.choice-bar .primary');
  await row('Preview a change to every copy', () =>
    answer(
      'input',
      () => page.fill('dialog .date-box [type="text"]', '2025-06-02'),
      has('.differences'),
    ),
  );
  await row('Apply it', () =>
    answer('click', () => page.click('dialog .primary'), has('.copy .date', '2025-06-02')),
  );
  await go('book');
  for (const format of ['csv', 'xlsx', 'pdf']) {
    await page.locator('#view-book').getByLabel('File format').first().selectOption(format);
    await row(`Inventory book, ${format.toUpperCase()}`, () => download('#view-book .primary'));
  }
  await go('labels');
  await row('Labels for all, PDF', () => download('#view-labels .primary'));

  const sheet = join(folder, 'sheet.xlsx');
  execFileSync(process.execPath, ['--import', 'tsx', 'bench/sheet.ts', String(COPIES), sheet]);
  await page.click('.file-actions > :last-child');
  await page.click('dialog .danger');
  await row('Read a workbook of every copy', () =>
    answer('change', () => page.setInputFiles('#view-start input', sheet), has('.arrivals')),
  );
  await row('Bring it in', () =>
    answer('click', () => page.click('#view-import .primary'), has('.next-steps')),
  );
}
console.log(misses.length > 0 ? `\nGoals missed: ${misses.join(', ')}` : '\nThe goals are met.');
console.log(
  `${facts} · ${(statSync(file).size / 1e6).toFixed(0)} MB · Chromium ${browser.version()}`,
);
await stop();
