import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli, jsonLines, scratch } from './run-cli.ts';

const COPIES = [
  '996 #1 $d lA\\n1 $f 0101 $o 20200101',
  '996 #1 $d lA\\n2 $f 0102',
  '996 #1 $d lA\\n3 $f 0103 $q 9 $t 20210101',
  '996 #1 $d lB\\n4 $f 0104 $9 L4',
  '996 #1 $d lB\\n5 $e EA\\D20210101 $f 0105 $o 20200101',
];
const RECORDS = COPIES.map((copy) => `200 ## $a "Title\n${copy}\n`).join('\n');
const DATE = ['--date', '2026-03-31'];

async function preview(...flags) {
  const run = await cli(['apply', '--dry-run', '--format', 'json', ...flags], RECORDS);
  return {
    ...run,
    numbers: run.stdout && jsonLines(run.stdout).map((line) => line.inventoryNumber),
  };
}

test.each([
  [['--all'], ['0101', '0102', '0103', '0104', '0105']],
  [
    ['--lacking', 'o'],
    ['0102', '0103', '0104'],
  ],
  [
    ['--lacking', 'accessionDate', '--state', 'available'],
    ['0102', '0104'],
  ],
  [['--location', 'Б'], ['0104']],
  [
    ['--from', '102', '--to', '103'],
    ['0102', '0103'],
  ],
  [
    ['--number', '0105,L4', '--number', '101,0105'],
    ['0105', '0104', '0101'],
  ],
  [['--number', '0101,0102', '--lacking', 'o'], ['0102']],
])('%j chooses %j', async (flags, numbers) => {
  expect(await preview('--event', 'edit', '--set', 'p=4', ...flags)).toMatchObject({
    status: 0,
    numbers,
  });
});

test('the preview shows each subfield before and after', async () => {
  const flags = ['--event', 'edit', '--number', '0102', '--set', 'o=31.3.2020', '--set', 'd\\l=B'];
  expect((await cli(['apply', '--dry-run', ...flags], RECORDS)).stdout).toBe(
    '0102  edit\n  996 $d  lA\\n2 → lB\\n2\n  996 $o  (none) → 20200331\n',
  );
});

test('a room is moved in place, and its written-off copy is passed over aloud', async () => {
  const file = scratch()('records.txt', RECORDS);
  const flags = ['--event', 'redirect', '--location', 'A', '--set', 'to=C', ...DATE];
  const { status, stderr } = await cli(['apply', file, ...flags, '-o', file]);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/"written off".*\(1\): 0103/)]);
  expect(readFileSync(file, 'utf8')).toBe(
    RECORDS.replace(/(?:\$e \S+ )?(\$f 010[125])/g, '$e EC\\D20260331 $1'.replace('$e', '$$e')),
  );
});

test.each(['tsv', 'json'])(
  "of stocktake's %s, only the missing copies are taken",
  async (format) => {
    const path = scratch();
    const scans = ['--scanned', path('scans', '0102\n0102\n0103\n0999\n0105\n')];
    const list = path(
      'list',
      (await cli(['stocktake', ...scans, '--format', format], RECORDS)).stdout,
    );
    const act = ['--act', '4', '--reason', 'missing'];
    const { stdout, numbers } = await preview(
      '--event',
      'write-off',
      ...DATE,
      ...act,
      '--list',
      list,
    );
    expect(numbers).toEqual(['0101', '0104']);
    expect(stdout).toContain('Write-off act no. 4/31.03.2026: missing at stock-taking');
  },
);

test.each([
  ["a scanner's file", '101\r\nL4\r\n101\r\n'],
  ['a sheet', '\ufeffTitle;Inventory number\r\nFirst;0101\r\nFourth;0104\r\n'],
  [
    "stocktake's TSV, saved by a spreadsheet",
    'missing;101;A 1;T;;x\r\nunknown;102;;;3;x\r\nmissing;104;B 4;T;;x\r\n',
  ],
])('%s is a list', async (_, text) => {
  const list = scratch()('list', text);
  expect((await preview('--event', 'send-to-bindery', ...DATE, '--list', list)).numbers).toEqual([
    '0101',
    '0104',
  ]);
});

test.each([
  ['0101\n0999\n', /Line 2: no copy is "0999"/],
  ['0101\n0103\n', /Line 2: .*not possible .* "written off"/],
  ['', /No copy matches/],
  ['unknown\t0101\t\t\t1\tNo copy\n', /no missing copy/],
  ['missing\t\tA 9\tTitle\t\tNot scanned\n', /A 9, Title has no inventory number/],
  ['Missing: 1\n  0101  A 1\n\nScanned twice: 1\n  0102  A 2\n', /--format tsv/],
])('the list %j writes nothing', async (text, message) => {
  const path = scratch();
  const flags = ['--event', 'write-off', ...DATE, '--list', path('list', text), '-o', path('out')];
  const { status, stderr } = await cli(['apply', ...flags], RECORDS);
  expect([status, stderr, existsSync(path('out'))]).toEqual([
    1,
    expect.stringMatching(message),
    false,
  ]);
});

test.each([
  [['--event', 'release', '--location', 'Z'], 1, /No copy matches/],
  [[], 2, /--event, or a file/],
  [['--event', 'write-off'], 2, /which copies/],
  [['--event', 'write-off', '--from', ''], 2, /--from is empty/],
  [['--event', 'burn', '--all'], 2, /"burn" is not an event/],
  [['--event', 'edit', '--all'], 2, /needs its values/],
  [['--event', 'edit', '--all', '--set', 'colour=red'], 2, /"colour" names no subfield/],
  [['--event', 'edit', '--set', 'p=4', '--lacking', 'colour'], 2, /"colour" names no subfield/],
  [['--event', 'redirect', '--all'], 2, /needs its location/],
  [['--events', 'events.csv', '--all'], 2, /cannot be used with/],
])('%j is an error', async (flags, status, message) => {
  expect(await preview(...flags)).toMatchObject({ status, stderr: expect.stringMatching(message) });
});

test("an invoice's price is shared before its carrier is written off", async () => {
  const invoice = '996 #1 $f 1 $1 m7 $3 EUR 10,00\n996 #1 $f 2 $1 m7\n996 #1 $f 3 $1 m7\n';
  const send = (event, input) => cli(['apply', '--event', event, ...DATE, '--number', '1'], input);
  expect(await send('write-off', invoice)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('share-price'),
  });
  const { stdout } = await send('write-off', (await send('share-price', invoice)).stdout);
  expect(stdout.match(/EUR 3,\d\d$/gm)).toEqual(['EUR 3,34', 'EUR 3,33', 'EUR 3,33']);
});

test('a label becomes its code, and an unknown code is said', async () => {
  const set = (value) => preview('--event', 'edit', '--number', '0102', '--set', value);
  const [label, unknown] = [await set('v=дарение'), await set('v=zz')];
  expect(jsonLines(label.stdout)[0].subfields).toEqual([
    { path: '996v', before: [], after: ['c'] },
  ]);
  expect(unknown).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('unknown code "zz"'),
  });
});

test('ending the redirections of a room takes only the copies that have one', async () => {
  expect(await preview('--event', 'end-redirection', '--location', 'A')).toMatchObject({
    status: 0,
    numbers: ['0105'],
  });
});
