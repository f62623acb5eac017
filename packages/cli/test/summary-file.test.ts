import { existsSync, linkSync, readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli, scratch } from './run-cli.ts';

const RECORD = '996 #1 $d n1 $f 01 $o 20260105\n';

test.each([
  ['a link to the input', 'sum.json', (path) => symlinkSync('records', path('sum.json'))],
  ['a hard link to the input', 'sum.json', (path) => linkSync(path('records'), path('sum.json'))],
  ['a link to the profile', 'sum.json', (path) => symlinkSync('profile', path('sum.json'))],
  ['a link to the unwritten book', 'sum.json', (path) => symlinkSync('book.csv', path('sum.json'))],
  ['the input, in a linked folder', 'here/records', (path) => symlinkSync('.', path('here'))],
  ['named as a PDF', 'sum.pdf', () => {}],
])('a --summary that is %s is refused', async (_, name, prepare) => {
  const path = scratch();
  const [records, profile] = [path('records', RECORD), path('profile', '{}')];
  prepare(path);
  const flags = ['--profile', profile, '-o', path('book.csv'), '--summary', path(name)];
  expect(await cli(['inventory', records, ...flags])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--summary'),
  });
  expect([records, profile].map((file) => readFileSync(file, 'utf8'))).toEqual([RECORD, '{}']);
  expect(existsSync(path('book.csv'))).toBe(false);
});
