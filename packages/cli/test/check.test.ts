import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli, jsonLines, sample, scratch } from './run-cli.ts';

const EXAMPLES = readFileSync(sample('manual.txt'), 'utf8').trim().split('\n\n');

test.each(EXAMPLES.map((text, at) => [at + 1, text] as const))(
  'example %i of the manual, taken alone, is sound',
  async (_, text) => {
    expect(await cli(['check', '--format', 'json'], text)).toMatchObject({ stdout: '', status: 0 });
  },
);

test('example 1 is ready for circulation', async () => {
  const { status, stdout } = await cli(['check', '--for', 'circulation'], EXAMPLES[0]);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^warning required-for-circulation: 4\n.*… and 2 more in 996 \$9\n.*circulation: 4 of 4 copies ready\n$/s,
  );
});

test('example 1 lacks o, 1, 2, 3 and y for the inventory book', async () => {
  const { status, stdout, stderr } = await cli(
    ['check', '--for', 'inventory-book', '--format', 'json'],
    EXAMPLES[0],
  );
  const first = jsonLines(stdout).filter(({ inventoryNumber }) => inventoryNumber === '019904906');
  expect(first.map(({ path, severity }) => `${severity} ${path}`)).toEqual(
    [...'oy123'].map((code) => `error 996${code}`),
  );
  expect([status, stderr]).toEqual([1, 'inventory-book: 0 of 4 copies ready\n']);
});

test('messages come in Bulgarian', async () => {
  const { stdout } = await cli(['check', '--for', 'inventory-book', '--locale', 'bg'], EXAMPLES[0]);
  expect(stdout).toContain('липсва „Доставчик“ (996 $2)');
  expect(stdout).toContain('инвентарна книга: готови екземпляри: 0 от 4');
});

const BOTH = '100 ## $b d $c 1990 $h slv\n200 ## $a X\n996 #1 $o never';
test.each([
  [[], '{}', ['100l', '996o']],
  [['--only', 'holdings'], '{}', ['996o']],
  [['--only', 'catalogue'], '{}', ['100l']],
  [
    [],
    '{ "rules": { "missing-subfield": "off" }, "functions": ["online-catalogue"] }',
    ['996o', '998'],
  ],
])('%j with the profile %s', async (flags, profile, paths) => {
  const { stdout } = await cli(
    ['check', '--format', 'json', '--profile', scratch()('p.json', profile), ...flags],
    BOTH,
  );
  expect(jsonLines(stdout).map(({ path }) => path)).toEqual(paths);
});

test('plain UNIMARC gets one finding, whatever its 996 holds', async () => {
  const record =
    '001 123\n100 ## $a 19970701d1927    m  y0frey0103    ba\n200 ## $a X\n996 ## $a other $b things';
  expect(
    jsonLines((await cli(['check', '--format', 'json'], record)).stdout).map(({ rule }) => rule),
  ).toEqual(['not-comarc']);
});

test('convert --shared-level does not replace the file that has the copies', async () => {
  const file = scratch()('records.txt', EXAMPLES[5]);
  expect((await cli(['convert', file, '--shared-level', '-o', file])).status).toBe(2);
  expect(readFileSync(file, 'utf8')).toBe(EXAMPLES[5]);
});

test('what convert --shared-level writes passes check --shared-level', async () => {
  expect((await cli(['check', '--shared-level'], EXAMPLES[5])).status).toBe(1);
  const { stdout } = await cli(['convert', '--shared-level'], EXAMPLES[5]);
  expect(stdout.match(/^99.*/gm)).toEqual([
    '998 #7 $a 20060206 $b 70000 $c 2,3 $k 2006- $v d $e o',
  ]);
  expect((await cli(['check', '--shared-level'], stdout)).status).toBe(0);
});

test('describe puts coded data and holdings into words', async () => {
  const { stdout } = await cli(['describe'], EXAMPLES[5]);
  expect(stdout).toMatch(/100d .*9999/);
  expect(stdout).toContain('Availability level: 7 (archival copy)');
});
