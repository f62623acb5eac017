import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli, jsonLines, scratch } from './run-cli.ts';

const RECORDS = '200 ## $a Prva\n996 #1 $d n1 $f 01\n\n200 ## $a Druga\n996 #1 $d n2 $f 02\n';

test('an untouched ISO 2709 record keeps its bytes, faults and all', async () => {
  const path = scratch();
  const { bytes } = await cli(['convert', '--to', 'iso2709'], RECORDS);
  const length = Number(bytes.toString('latin1', 0, 5));
  bytes.write(String(length + 1).padStart(5, '0'));
  const file = path('records.mrc', bytes);
  const events = path(
    'events.csv',
    Buffer.from('\ufeffinventory number;event;date\r\n02;write-off;31.3.2026\r\n', 'utf16le'),
  );
  expect(await cli(['apply', file, '--events', events, '-o', file])).toMatchObject({
    status: 0,
    stdout: '02  write-off  available → written off\n',
  });
  expect(readFileSync(file).subarray(0, length)).toEqual(bytes.subarray(0, length));
  expect((await cli(['convert', file, '--to', 'text'])).stdout).toContain(
    '996 #1 $d n2 $f 02 $q 9 $t 20260331',
  );
});

test.each([
  ['one refused event', RECORDS, '01,write-off,20260101\n02,release,20260101', /Line 2/],
  ['a skipped record', `${RECORDS}\n996 #1 $f 3\nbroken\n`, '01,write-off,20260101', /Record 3/],
  ['a record that outgrows its format', undefined, `01,edit,,r=${'x'.repeat(10_000)}`, /996/],
])('%s stops all', async (_, text, events, message) => {
  const path = scratch();
  const input = text ?? (await cli(['convert', '--to', 'iso2709'], RECORDS)).bytes;
  const { status, stderr } = await cli(
    ['apply', '--events', path('events.csv', events), '-o', path('out')],
    input,
  );
  expect([status, existsSync(path('out'))]).toEqual([1, false]);
  expect(stderr).toMatch(message);
});

test('a dry run writes nothing, and JSON has the patches', async () => {
  const path = scratch();
  const { stdout } = await cli(
    [
      'apply',
      '--events',
      path('e.csv', '01,write-off,20260101'),
      '--dry-run',
      '--format',
      'json',
      '-o',
      path('out'),
    ],
    RECORDS,
  );
  expect(existsSync(path('out'))).toBe(false);
  expect(jsonLines(stdout)).toMatchObject([
    {
      from: 'available',
      to: 'written-off',
      patches: expect.arrayContaining([{ op: 'add', path: ['status'], value: '9' }]),
    },
  ]);
});
