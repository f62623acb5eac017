import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli, sample, scratch } from './run-cli.ts';

const LIBRARY = [sample('library.txt'), '--profile', sample('profile.json')];
const ACT = ['act', ...LIBRARY, '--act', '2', '--year', '2026'];
const startOf = (file: string) => readFileSync(file, 'latin1').slice(0, 4);

test('act lists the copies, converted if asked', async () => {
  const { stdout, status } = await cli([...ACT, '--in', 'eur', '--format', 'tsv']);
  // 5.60 / 1.95583 = 2.863…
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^0000006\t.*\t2\.86\tEUR\n$/)]);
});

test('the ending of -o picks the document, and an unknown act leaves no file', async () => {
  const path = scratch();
  for (const name of ['a.pdf', 'a.XLSX']) await cli([...ACT, '-o', path(name)]);
  expect([startOf(path('a.pdf')), startOf(path('a.XLSX'))]).toEqual(['%PDF', 'PK\x03\x04']);
  const { status, stderr } = await cli([...ACT, '--act', '7', '-o', path('b.pdf')]);
  expect([status, existsSync(path('b.pdf'))]).toEqual([2, false]);
  expect(stderr).toContain('3/2024, 2/2026');
});

test('stocktake writes its protocol, and still says by its status that copies are missing', async () => {
  const path = scratch();
  const args = ['stocktake', ...LIBRARY, '--scanned', path('s.txt', '0000005\n'), '--in', 'EUR'];
  const { status, stdout, stderr } = await cli([...args, '-o', path('p.pdf')]);
  expect([status, stdout, startOf(path('p.pdf'))]).toEqual([1, '', '%PDF']);
  expect(stderr).toContain('Found 1 of');
  expect(await cli(args)).toMatchObject({ status: 2, stderr: expect.stringContaining('protocol') });
});

test('an act that apply records is printed, and agrees with the movement of its year', async () => {
  const path = scratch();
  const writeOff = (file: string, numbers: string, ...rest: string[]) =>
    cli(['apply', file, '--event', 'write-off', '--number', numbers, '--act', '2', ...rest]);
  const worn = ['--reason', 'worn', '--date', '2027-02-01'];
  await writeOff(LIBRARY[0], '0000005,0000007', ...worn, '--locale', 'bg', '-o', path('a.mrc'));
  const json = async (...args: string[]) =>
    JSON.parse((await cli([...args, path('a.mrc'), '--year', '2027', '--format', 'json'])).stdout);
  // The two prices are 2.10 and 14.90.
  const total = { copies: 2, values: [{ amount: '17.00', currency: 'BGN' }] };
  expect(await json('act', '--act', '2')).toMatchObject({ total, reason: 'worn' });
  expect((await json('movement')).writtenOff).toMatchObject(total);

  for (const [words, ...flags] of [
    ['an act has only one', '--reason', 'missing', '--date', '2027-02-01'],
    ['already exists', '--reason', 'worn', '--date', '2027-03-01'],
    // The profile finds an act 2 of 2026 that was noted by hand.
    ['already exists', '--reason', 'worn', '--date', '2026-12-18', ...LIBRARY.slice(1)],
  ]) {
    const refused = await writeOff(path('a.mrc'), '0000008', ...flags, '-o', path('b.mrc'));
    expect([refused.status, existsSync(path('b.mrc'))]).toEqual([1, false]);
    expect(refused.stderr).toContain(words);
  }
});
