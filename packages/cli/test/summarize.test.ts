import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli, jsonLines, sample, scratch } from './run-cli.ts';

const PROFILE = ['--profile', sample('profile.json')];

test('the sample becomes ready for the online catalogue, and a second run changes nothing', async () => {
  const original = readFileSync(sample('library.txt'), 'utf8');
  const file = scratch()('library.txt', original);
  const run = (date) =>
    cli(['summarize', file, '--institution', '80000', '--date', date, '-o', file, ...PROFILE]);
  expect(await run('2026-12-20')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('31 of 31'),
  });
  const once = readFileSync(file, 'utf8');
  const without998 = (text) => text.replace(/^998 .*\n/gm, '');
  expect(without998(once)).toBe(without998(original));

  const { stdout, status } = await cli(['check', file, '--for', 'online-catalogue', ...PROFILE]);
  expect([status, stdout]).toEqual([0, expect.stringContaining('31 of 31 records')]);

  expect(await run('2026-12-21')).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining(' 0 of 31'),
  });
  expect(readFileSync(file, 'utf8')).toBe(once);
});

test('a dry run lists the changes, and writes no records', async () => {
  const input = '996 #1 $d n5\n998 #1 $b 1 $c 2 $d 5\n';
  const run = (format) => cli(['summarize', '--dry-run', '--format', format], input);
  expect((await run('text')).stdout).toBe('record 1  998 $c  2 → 1\n');
  expect((await run('tsv')).stdout).toBe('1\t998c\t2\t1\n');
  expect(jsonLines((await run('json')).stdout)).toEqual([
    { record: '1', changes: [{ path: '998c', before: ['2'], after: ['1'] }] },
  ]);
});

test('without an institution it says what is missing', async () => {
  const { stdout, stderr } = await cli(['summarize'], '996 #1 $d n5\n');
  expect(stdout).toBe('996 #1 $d n5\n998 #1 $c 1 $d 5\n');
  expect(stderr).toContain('--institution');
});

test('a wrong date stops it', async () => {
  const result = await cli(['summarize', '--date', 'soon'], '996 #1 $d n5\n');
  expect(result).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('"soon"'),
  });
});

test('apply says when it has left a 998 out of date', async () => {
  const writeOff = (summary) =>
    cli(
      ['apply', '--event', 'write-off', '--number', '2', '--date', '2026-03-31'],
      `996 #1 $d n5 $f 1\n996 #1 $d n5\\da $f 2\n${summary}`,
    );
  expect((await writeOff('998 #1 $b 1 $c 2 $d 5 a\n')).stderr).toContain('signatura summarize');
  expect((await writeOff('')).stderr).toBe('Applied 1 event.\n');
});

test.each(['iso2709', 'marcxml', 'json'])('%s is refreshed in place', async (format) => {
  const text = '996 #1 $d n5\n998 #1 $b 1 $c 2 $d 4\n999 ## $a x\n\n996 #1 $d n6\n999 ## $a y\n';
  const file = scratch()('records', (await cli(['convert', '--to', format], text)).bytes);
  expect((await cli(['summarize', file, '--institution', '1', '-o', file])).status).toBe(0);
  const { stdout } = await cli(['convert', file, '--to', 'text']);
  expect(stdout.match(/^99.*/gm)).toEqual([
    ...['996 #1 $d n5', '998 #1 $b 1 $c 1 $d 5', '999 ## $a x'],
    ...['996 #1 $d n6', '998 #1 $b 1 $c 1 $d 6', '999 ## $a y'],
  ]);
});
