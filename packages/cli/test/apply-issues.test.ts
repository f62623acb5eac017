import { expect, test } from 'vitest';
import { cli, scratch } from './run-cli.ts';

const HEAD = '200 1# $a Most\n997 27 $d n5\\s2023 $f 6 $k 2023 $m br.\\1-4\n';
const VOLUME = '997 07 $d n5\\s2025 $f 7 $k 2025 $m br.\\1,4 $9 801#1 $9 804#4\n';
const TAIL = '998 #7 $b 1\n\n996 #7 $f 8\n';

async function applied(...args) {
  const path = scratch();
  const words = args.map((arg) => (arg.includes('\n') ? path('list.csv', arg) : arg));
  const { stdout, stderr } = await cli(['apply', path('in.txt', HEAD + VOLUME + TAIL), ...words]);
  return stdout.replace(HEAD, '').replace(TAIL, '') || stderr;
}
const event = (type, ...args) => applied('--event', type, '--date', '2026-01-05', ...args);

test('issues are received with their loan numbers', async () => {
  expect(
    await event('receive-issues', '--number', '7', '--issues', '2-3', '--set', '9=802,803'),
  ).toBe('997 07 $d n5\\s2025 $f 7 $k 2025 $m br.\\1-4 $9 801#1 $9 804#4 $9 802#2 $9 803#3\n');
});

test('an event file claims, receives and binds', async () => {
  const events = `inventory number,event,date,issues,values
7,claim-issues,2026-01-05,2-3,z\\j=12
7,receive-issues,,2,
7,bind,,,9=900
`;
  expect(await applied('--events', events)).toBe(
    '997 27 $d n5\\s2025 $f 7 $k 2025 $m br.\\1-2,4 $z j12\\k20260105\\Zbr. 2-3 $9 900\n',
  );
});

test.each([[['--number', '7']], [['--all']]])(
  '%s opens the year after the last',
  async (choice) => {
    expect(await event('open-year', ...choice, '--set', 'v=a')).toBe(
      `${VOLUME}997 07 $d n5\\s2026 $k 2026 $m br.\\# $q 1 $t 20260105 $v a\n`,
    );
  },
);

test('a selection opens one year after a year that is in several fields', async () => {
  const fields = ['$c 1 $f 1 $m 7-12', '$c 1 $f 2 $m 1-6', '$c 1 $f 3 $g td', '$f 4 $c 2 $m 1-12'];
  const file = scratch()('in.txt', fields.map((text) => `997 27 $k 2025 ${text}\n`).join(''));
  const { stdout } = await cli([
    'apply',
    file,
    '--event',
    'open-year',
    '--all',
    '--date',
    '20260105',
  ]);
  expect(stdout.split('\n').filter((text) => text.includes('$k 2026'))).toEqual([
    '997 07 $c 1 $k 2026 $m # $q 1 $t 20260105',
    '997 07 $c 2 $k 2026 $m # $q 1 $t 20260105',
  ]);
});

test('the preview of a new year shows its subfields', async () => {
  expect(await event('open-year', '--number', '7', '--dry-run')).toMatch(
    /997 \$k +\(none\) → 2026/,
  );
});

test.each([
  ['--number', '804'],
  ['--list', '804\n'],
])("%s with an issue's loan number does not write off the volume", async (flag, value) => {
  expect(await event('write-off', flag, value)).toContain('"804" is one loose issue');
});

test('--issues does not overwrite the numbering under another event', async () => {
  expect(await event('release', '--number', '7', '--issues', '2')).toContain('--issues goes with');
});
