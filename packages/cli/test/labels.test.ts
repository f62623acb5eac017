import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, sample, scratch } from './run-cli.ts';

const LIBRARY = sample('library.txt');
const numbersIn = (svg: string) => [...svg.matchAll(/, (\S+)<\/title>/g)].map(([, text]) => text);

describe('the ending picks the format, and no other flag is needed', () => {
  test.each([
    ['labels.pdf', '%PDF-', 'labels of 63.5 × 38.1 mm on 3 sheets'],
    ['labels.ZPL', '^XA\n^PW480^LL320', 'labels of 60 × 40 mm, for a printer of 203 dpi'],
    ['labels.svg', '<svg ', 'labels of 60 × 40 mm.'],
  ])('%s', async (name, opening, summary) => {
    const file = scratch()(name);
    const { status, stdout, stderr } = await cli(['labels', LIBRARY, '-o', file]);
    expect([status, stdout]).toEqual([0, '']);
    expect(readFileSync(file, 'latin1').slice(0, opening.length)).toBe(opening);
    expect(stderr).toContain(summary);
    expect(stderr).toContain('0000002: no label, because the copy is written off');
  });
});

test('a list as Excel saves it chooses the copies, in its order', async () => {
  const list = scratch()('list.txt', Buffer.from('\ufeffИнв. №\r\n19\r\n4\r\n999\r\n', 'utf16le'));
  const { status, stdout, stderr } = await cli([
    'labels',
    LIBRARY,
    '--list',
    list,
    '--type',
    'svg',
  ]);
  expect(numbersIn(stdout)).toEqual(['0000019', '0000004']);
  expect(stderr).toContain('error: Line 4 of the list: no copy has the number "999"');
  expect(status).toBe(1);
});

test("flags go before the profile's settings", async () => {
  const labels = {
    barcode: 'loan',
    heading: 'Ours',
    title: true,
    stock: { width: 50, height: 30 },
  };
  const profile = scratch()('profile.json', JSON.stringify({ labels }));
  const args = ['labels', LIBRARY, '--profile', profile, '--type', 'svg', '--number', '4'];
  const { stdout } = await cli([...args, '--stock', '55,5х30', '--no-title']);
  expect((await cli(args)).stdout).toContain('Записки');
  expect(stdout).not.toContain('Записки');
  expect(stdout).toContain('width="55.5mm"');
  expect(stdout).toContain('data-text="Ours"');
  expect(numbersIn(stdout)).toEqual(['500004']);
});

test('a sheet of your own, and its calibration page, which reads no records', async () => {
  const measures = '--stock 48x30 --columns 4 --rows 9 --gap 2x0 --margin 6x13,5 --offset-y -0,5';
  const args = ['labels', '--calibrate', '--type', 'pdf', ...measures.split(' ')];
  const { status, stdout, stderr } = await cli(args);
  expect([status, stdout.slice(0, 5)]).toEqual([0, '%PDF-']);
  expect(stderr).toContain('36 labels of 48 × 30 mm on 1 sheet.');
});

test('a copy that cannot be printed gives status 1, and the rest are written', async () => {
  const input = '996 #1 $d n1 $f 001\n996 #1 $d n2 $f Ч-2\n';
  const { status, stdout, stderr } = await cli(
    ['labels', '--type', 'svg', '--locale', 'bg'],
    input,
  );
  expect([status, numbersIn(stdout)]).toEqual([1, ['001']]);
  expect(stderr).toMatch(/^грешка: .*Ч-2: няма етикет.*\n1 етикет/);
});

describe('a run that makes nothing keeps the old file', () => {
  test.each([
    ['no copy is chosen', [LIBRARY, '--location', 'X'], 1, 'nothing is written'],
    ['no holdings', [sample('cores.txt')], 1, 'found no field 996, 997'],
    ['no such input', ['missing.mrc'], 2, 'Cannot read missing.mrc'],
    ['an unknown sheet', [LIBRARY, '--stock', 'L7160'], 2, 'Unknown stock'],
    ['a start beyond the sheet', [LIBRARY, '--start', '40'], 2, 'Give 1 to 21'],
    ['a unit in a number', [LIBRARY, '--offset-x', '2mm'], 2, 'without its unit'],
    ['two formats', [LIBRARY, '--type', 'zpl'], 2, 'cannot hold --type zpl'],
  ])('%s', async (_, args, expected, words) => {
    const file = scratch()('labels.pdf', 'old');
    const { status, stderr } = await cli(['labels', ...args, '-o', file]);
    expect(stderr).toContain(words);
    expect(status).toBe(expected);
    expect(readFileSync(file, 'utf8')).toBe('old');
    expect(readdirSync(dirname(file))).toEqual(['labels.pdf']);
  });
});

test('with no format, it says how to name one', async () => {
  const { status, stderr } = await cli(['labels', LIBRARY]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('-o labels.pdf')]);
});

test.each([
  [{ stock: 'big' }, 'labels.stock'],
  [{ stock: { width: 50, height: 30, colums: 2 } }, 'columns'],
  [{ dpi: 600 }, 'labels.dpi'],
])('a profile with the labels %j is refused', async (labels, words) => {
  const profile = scratch()('profile.json', JSON.stringify({ labels }));
  const { status, stderr } = await cli(['labels', LIBRARY, '--profile', profile, '--type', 'zpl']);
  expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
});

test.each([
  ['--offset-x 30', '--offset-x is 30'],
  ['--stock 50x30 --offset-y 5', '--offset-y is 5 mm'],
  ['--font-size 8 --min-font-size 9', '--min-font-size is 9. Keep it within --font-size'],
  ['--gap 200x0', 'from --gap'],
  ['--columns 0', '--columns is 0'],
])('%s is refused by the name of its flag', async (flags, words) => {
  const { status, stderr } = await cli(['labels', LIBRARY, '--type', 'zpl', ...flags.split(' ')]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
});

test('--number takes the exact inventory number first, and has no lines', async () => {
  const input = '996 #1 $d n1 $f 016\n996 #1 $d n2 $f 16\n996 #1 $d n3 $f 3 $9 16\n';
  const { stdout, stderr } = await cli(['labels', '--type', 'svg', '--number', '16,99'], input);
  expect(numbersIn(stdout)).toEqual(['16']);
  expect(stderr).toMatch(/^error: No copy has the number "99"/);
});

test('a second inventory number in one field is named', async () => {
  const { status, stderr } = await cli(['labels', '--type', 'svg'], '996 #1 $d n1 $f 01 $f 02');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: .*"01".* not 02/)]);
});
