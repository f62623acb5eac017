import { readFileSync, symlinkSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { throughGzip } from '../src/files/gzip-sink.ts';
import { cli, jsonLines, scratch } from './run-cli.ts';

const FILES: Record<string, string> = {
  records: '200 ## $a Prva\n996 #1 $d n1 $f 01\n',
  events: '01,write-off,20260101\n',
  list: '01\n',
  shelf: 'II 10\nII 9\n',
  profile: '{}',
};

/** Runs a command line in which the names of FILES stand for files. */
async function run(command: string) {
  const path = scratch();
  const words = command.split(' ');
  for (const [name, text] of Object.entries(FILES)) path(name, text);
  symlinkSync(path('records'), path('link'));
  const result = await cli(
    words.map((word) => (word in FILES || word === 'link' ? path(word) : word)),
  );
  const changed = Object.keys(FILES).filter(
    (name) => readFileSync(path(name), 'utf8') !== FILES[name],
  );
  return { ...result, changed };
}

test.each([
  'render records -o records',
  'render records -o link',
  'check records -o records',
  'describe records -o records',
  'labels records --type zpl -o records',
  'labels records --list list --type zpl -o list',
  'stocktake records --scanned list -o records',
  'stocktake records --scanned list -o list',
  'sort shelf --format json -o shelf',
  'apply records --events events -o events',
  'convert records --to json --profile profile -o profile',
])('%s is refused', async (command) => {
  expect(await run(command)).toMatchObject({
    status: 2,
    changed: [],
    stderr: expect.stringContaining('is an input'),
  });
});

test.each([
  ['apply records --events events -o records', 'records'],
  ['convert records --to json -o records', 'records'],
  ['sort shelf -o shelf', 'shelf'],
  ['transliterate records --to cyrillic -o records', 'records'],
])('%s rewrites its input', async (command, name) => {
  expect(await run(command)).toMatchObject({ status: 0, changed: [name] });
});

test.each([
  'apply records --events events --events events',
  'stocktake records --scanned list --scanned list',
  'stocktake records --scanned list --on-loan list --on-loan list',
  'labels records --type zpl --list list --list list',
  'bibliography records --name Novak --catalogue records --catalogue records',
])('%s drops no file in silence', async (command) => {
  expect(await run(command)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('takes one file'),
  });
});

test('a name that ends in .gz gets gzip', async () => {
  const path = scratch();
  const file = path('records.txt.gz', gzipSync(FILES.records));
  await cli(['apply', file, '--events', path('events', FILES.events), '-o', file]);
  expect(String(gunzipSync(readFileSync(file)))).toContain('$f 01 $q 9 $t 20260101');
});

test('compression passes on the failure of either end', async () => {
  const fail = (message: string) => () => Promise.reject(new Error(message));
  await expect(throughGzip(fail('disk'), (sink) => sink('text'))).rejects.toThrow('disk');
  await expect(throughGzip(async () => {}, fail('input'))).rejects.toThrow('input');
});

test('a check of several files names the file of each record', async () => {
  const path = scratch();
  const [a, b] = [path('a.txt', '996 #1 $f 01'), path('b.txt', '996 #1 $f 01')];
  const [finding] = jsonLines(
    (await cli(['check', a, b, '--only', 'holdings', '--format', 'json'])).stdout,
  );
  expect(finding).toMatchObject({ record: '1', file: b, rule: 'duplicate-inventory-number' });
  expect(finding.message).toContain(`Record 1 (${b})`);
  expect(finding.message).toContain(`also used in record 1 (${a})`);
});

test("a scanner's control characters are passed over, and a copy both met and lent is named", async () => {
  const path = scratch();
  const lists = [
    '--scanned',
    path('scans', '\x0201\x03\r\n\x1a'),
    '--on-loan',
    path('loans', '01'),
  ];
  expect(await cli(['stocktake', ...lists], FILES.records)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('01 is listed as on loan, yet was scanned on line 1'),
  });
});
