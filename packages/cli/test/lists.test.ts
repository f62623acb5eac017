import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SortedLines } from '../src/printing/sorted-lines.ts';
import { cli, jsonLines, scratch } from './run-cli.ts';

test('transliterate keeps the lines as they are', async () => {
  expect(
    (await cli(['transliterate', '--to', 'cyrillic', '--language', 'bg'], 'Štastie\r\n\r\naktjor'))
      .stdout,
  ).toBe('Щастие\r\n\r\nактьор');
});

test('sort interfiles the scripts and prints each line as typed', async () => {
  expect(await cli(['sort'], '\ufeffЧ II 10\r\n\r\n821\r\nČ II 9\r\n82-1')).toMatchObject({
    stdout: '82-1\n821\nČ II 9\nЧ II 10\n',
    stderr: '',
  });
});

test('sort takes bare digits as UDC, unless told otherwise, and says what else is in doubt', async () => {
  expect((await cli(['sort'], '9\n10')).stdout).toBe('10\n9\n');
  expect((await cli(['sort', '--digits', 'running-number'], '10\n9')).stdout).toBe('9\n10\n');
  expect((await cli(['sort'], 'V 12')).stderr).toContain(
    '"V" was read as "Format", but could be "Sublocation"',
  );
});

test('stocktake exits with 1 only when something is amiss', async () => {
  const path = scratch();
  const records = '996 #1 $d n1 $f 01\n996 #1 $d n2 $f 02';
  const scanned = [
    'stocktake',
    '--scanned',
    path('scan.csv', Buffer.from('\ufeffcode\r\n1\r\n', 'utf16le')),
  ];
  const { status, stdout } = await cli([...scanned, '--format', 'json'], records);
  expect([status, jsonLines(stdout)]).toMatchObject([
    1,
    [{ kind: 'missing', inventoryNumber: '02' }],
  ]);
  expect(await cli([...scanned, '--on-loan', path('loans.txt', '02')], records)).toMatchObject({
    status: 0,
    stdout: 'Found 1 of 1 copies expected on the shelf.\n',
  });
});

test('the radix sort agrees with a stable comparison sort', () => {
  const rows = fc.array(
    fc.tuple(fc.stringMatching(/^[0Az]{0,10}$/), fc.string({ unit: 'grapheme' })),
    { maxLength: 120, size: 'max' },
  );
  fc.assert(
    fc.property(rows, (pairs) => {
      const sorted = new SortedLines();
      for (const [key, line] of pairs) sorted.start(key).add(`${line}\n`);
      const expected = pairs
        .toSorted(([a], [b]) => Number(a > b) - Number(a < b))
        .map(([, line]) => `${line}\n`);
      expect(Buffer.concat([...sorted.pieces()]).toString()).toBe(expected.join(''));
    }),
  );
});

test('the radix sort spans its blocks', () => {
  const sorted = new SortedLines();
  const keys = Array.from({ length: 3000 }, (_, at) => String((at * 7919) % 3000).padStart(4, '0'));
  for (const key of keys) sorted.start(key).add(key.repeat(1000));
  expect(
    Buffer.concat([...sorted.pieces()]).equals(
      Buffer.from(
        keys
          .sort()
          .map((key) => key.repeat(1000))
          .join(''),
      ),
    ),
  ).toBe(true);
});

test('sort says when a number after a format could be of either kind', async () => {
  const { stdout, stderr } = await cli(['sort'], 'II 101\nII 821.111\nII 100-2\nII 100');
  expect(stdout).toBe('II 100\nII 100-2\nII 101\nII 821.111\n');
  expect(stderr).toMatch(/"821.111" was read as.*\n.*"100-2" was read as/);
});
