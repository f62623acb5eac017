import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli, scratch } from '../../cli/test/run-cli.ts';
import {
  button,
  download,
  downloaded,
  give,
  go,
  openFile,
  pdfText,
  texts,
  useWorkbench,
} from './browser.ts';

const open = useWorkbench();
const copy = (room, n, more = '') =>
  `200 0# $a Book ${n}\n996 #1 $d l${room}\\n${n} $f 000${n} $o 20200115 ${more}$3 BGN 19,56\n`;
const FILE = [
  ...[1, 2, 3, 4, 5].map((n) => copy('A', n)),
  copy('A', 6, '$q 9 '),
  copy('B', 7),
].join('\n');

/** Notes the pitch of each sound that the page starts. */
function listen() {
  const { start } = OscillatorNode.prototype;
  window.pitches = [];
  OscillatorNode.prototype.start = function (when) {
    window.pitches.push(this.frequency.value);
    start.call(this, when);
  };
}

async function scan(page, number, verdict, end = 'Enter') {
  await page.keyboard.type(number);
  await page.keyboard.press(end);
  await texts(page.locator('.verdict-card')).toEqual([expect.stringMatching(verdict)]);
  return page.evaluate('pitches.splice(0)');
}

test('job 4: a room is scanned across a reload, and ends in a protocol, a write-off and an act', async () => {
  const page = await open();
  await page.evaluate(listen);
  await openFile(page, FILE);
  await go(page, 'Stock-taking');
  await page.getByLabel('What will you check?').selectOption({ label: 'A (6 copies)' });
  await button(page, 'Start scanning').click();
  await page.getByText('Scan the first book.').waitFor();
  const good = await scan(page, '0001', /^Found0001 · A 1 · Book 1/);
  const twice = await scan(page, '0001', /^Scanned twice/, 'Tab');
  const bad = await scan(page, '0007', /^In the wrong location.*belongs in B/);
  expect(new Set([good, twice, bad].map(String)).size).toBe(3);
  expect(await scan(page, '0006', /^Written off/)).toEqual(bad);
  await scan(page, '0003', /^Found0003/);
  await button(page, 'Take back the last scan').click();
  // The focus is on that button now, and the scan must still reach its input.
  await scan(page, '999', /^Unknown999/);

  await page.reload();
  await page.evaluate(listen);
  await button(page, 'Continue').click();
  await page.getByText('1 of 5 copies scanned').waitFor();
  expect(await scan(page, '0002', /^Found0002/)).toEqual(good);
  await button(page, 'See what is missing').click();
  await page.getByLabel('Copies on loan').fill('0005');
  await page.getByText('Found 2 of 4 copies. On loan besides: 1.').waitFor();
  await page.getByLabel('Values in euro').check();
  await page.getByLabel('Date of the protocol').fill('2026-12-18');
  const protocol = pdfText((await download(page, 'Download the protocol')).bytes);
  expect(protocol).toMatch(/0003.*Book 3.*0004.*Book 4/s);
  const file = scratch();
  const lists = [
    '--scanned',
    await downloaded(page, 'Download the scans'),
    '--on-loan',
    file('loans.txt', '0005\n'),
  ];
  await cli([
    'stocktake',
    file('fund.txt', FILE),
    ...lists,
    '--location',
    'A',
    '--date',
    '2026-12-18',
    '--in',
    'EUR',
    '-o',
    file('protocol.pdf'),
  ]);
  expect(protocol).toBe(pdfText(readFileSync(file('protocol.pdf'))));

  await button(page, 'Write off 2 copies…').click();
  await page.getByLabel('Date of the event').fill('2026-12-19');
  await expect.poll(() => page.getByLabel('Number of the act').inputValue()).toBe('1');
  await page.getByLabel('Number of the act').fill('4');
  await button(page, 'Apply to 2 copies').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  const act = pdfText((await download(page, 'Download the act')).bytes);
  // 19.56 leva are 10.00 euro, at 1.95583.
  expect(act).toMatch(/no\. 4 of 2026-12-19.*2 copies; 20\.00 EUR/s);
  await cli([
    'act',
    await downloaded(page),
    '--act',
    '4',
    '--year',
    '2026',
    '--in',
    'EUR',
    '-o',
    file('act.pdf'),
  ]);
  expect(act).toBe(pdfText(readFileSync(file('act.pdf'))));

  await go(page, 'Write-off acts');
  await texts(page.locator('#view-acts li b')).toEqual(['Act no. 4 of 2026-12-19']);
  expect((await download(page, 'Download the act')).name).toBe('fund-act-4-2026.pdf');
});

test('the scans of another computer are added from a file, unless it has other columns', async () => {
  const page = await open();
  await openFile(page, FILE);
  await go(page, 'Stock-taking');
  await button(page, 'Start scanning').click();
  await give(page, 'Add scans from a file…', 'a.txt', '0001\n0002;10:15\n');
  await texts(page.getByRole('alert')).toEqual([expect.stringContaining('Line 2 of a.txt')]);
  const asNotepadSaves = Buffer.from('\ufeff0001\r\n\r\n0002', 'utf16le');
  await give(page, 'Add scans from a file…', 'b.txt', asNotepadSaves);
  await page.getByText('2 of 6 copies scanned').waitFor();
  expect(String((await download(page, 'Download the scans')).bytes)).toBe('0001\n0002\n');
});

async function scanning(text = FILE) {
  const page = await open();
  await page.evaluate(listen);
  await openFile(page, text);
  await go(page, 'Stock-taking');
  await button(page, 'Start scanning').click();
  await page.getByText('Scan the first book.').waitFor();
  return page;
}

test('a book that is scanned while the result is on show counts, and loans may have commas', async () => {
  const page = await scanning(FILE.replaceAll('$f 000', '$f 100'));
  await scan(page, '1001', /^Found1001/);
  await button(page, 'See what is missing').click();
  await page.getByLabel('Copies on loan').pressSequentially('1004, 1005');
  await page.getByText('Found 1 of 4 copies. On loan besides: 2.').waitFor();
  await button(page, 'Download the protocol').focus();
  expect(await scan(page, '1002', /^Found1002/)).not.toEqual([]);
  expect(String((await download(page, 'Download the scans')).bytes)).toBe('1001\n1002\n');
});

test('the settings say whether barcodes end in a check digit', async () => {
  // By EAN's rule, the check digit of 000002 is 10 - 2 × 3 = 4.
  const page = await scanning('996 #1 $d lA\\n1 $f 2\n996 #1 $d lA\\n2 $f 24\n');
  for (const [kind, number] of [
    ['ean', '2'],
    ['none', '24'],
  ]) {
    await go(page, 'Settings');
    await page.getByLabel('Check digit after the number').selectOption(kind);
    await go(page, 'Stock-taking');
    await page.locator('#scan:focus').waitFor();
    await scan(page, '0000024', new RegExp(`^Found${number} `));
    await button(page, 'Take back the last scan').click();
  }
});

test('a file that is opened again says that its stock-taking is waiting', async () => {
  const page = await scanning();
  await scan(page, '0001', /^Found0001/);
  await button(page, 'Close the file').click();
  await button(page, 'Keep in this browser').click();
  await openFile(page, FILE);
  await page.getByText('This browser also has earlier work on fund.txt').waitFor();
  await button(page, 'Continue').click();
  await page.getByText('1 of 6 copies scanned').waitFor();
});
