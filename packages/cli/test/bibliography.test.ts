import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { cli, jsonLines, sample, scratch } from './run-cli.ts';

const CATALOGUE = ['--catalogue', sample('cores-serials.txt')];
const bibliography = (...flags) =>
  cli(['bibliography', sample('cores.txt'), ...CATALOGUE, ...flags]);

it("prints the manual's entry", async () => {
  const { status, stdout, stderr } = await bibliography('--researcher', '02596', '--locale', 'sl');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toContain(
    '\n1. Arheološki vestnik. Kastelic, Jože (urednik 1959-1966, član uredniškega odbora 1973-1983). Ljubljana: Slovenska akademija znanosti in umetnosti, 1950-. ISSN 0570-8966. [COBISS.SI-ID 6431490]\n',
  );
});

it('reads CORES from standard input and writes JSON', async () => {
  const args = [
    'bibliography',
    ...CATALOGUE,
    '--researcher',
    '09810',
    '--format',
    'json',
    '--locale',
    'bg',
  ];
  const { stdout } = await cli(args, readFileSync(sample('cores.txt')));
  expect(jsonLines(stdout).map(({ heading, title }) => [heading, title])).toEqual([
    ['Редактор', 'AB. Arhitektov bilten'],
    ['Преводач', 'AB. Arhitektov bilten'],
  ]);
});

it('writes a span of years as a page', async () => {
  const page = scratch()('list.html');
  await bibliography(
    '--name',
    'Jože Kastelic',
    '--from',
    '1970',
    '--to',
    '1975',
    '--format',
    'html',
    '-o',
    page,
  );
  expect(readFileSync(page, 'utf8')).toContain(
    '<cite>Arheološki vestnik</cite>. Kastelic, Jože (member of editorial board 1973-1983).',
  );
});

it.each([
  ['no person', [], 2, /--researcher CODE or --name NAME/],
  ['two persons', ['--name', 'Lobnik', '--researcher', '1'], 2, /cannot be used with/],
  ['a code for a name', ['--name', '02596'], 2, /use --researcher 02596/],
  ['a short year', ['--name', 'Lobnik', '--from', '99'], 2, /four digits/],
  [
    'a span that runs backwards',
    ['--name', 'Lobnik', '--from', '2000', '--to', '1990'],
    2,
    /Swap them/,
  ],
  ['an unknown person', ['--researcher', '99999'], 1, /matches "99999"/],
  ['a span with no work', ['--name', 'Lobnik', '--from', '2000'], 0, /no role in the years/],
])('explains %s', async (_, flags, status, message) => {
  expect(await bibliography(...flags)).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
});

const TWO_PEOPLE = `011 ## $e 0570-8966
200 ## $a Vestnik
702 01 $a Novak $4 340 $7 1 $0 1970
702 01 $a Novak $4 340 $0 1980`;

it('names a record once in a warning', async () => {
  const { stderr } = await cli(['bibliography', ...CATALOGUE, '--researcher', '1'], TWO_PEOPLE);
  expect(stderr).toMatch(/^warning: Record 1: A field 702 for Novak has no researcher code/);
});

it('describe gives each person a heading', async () => {
  const { stdout } = await cli(['describe'], TWO_PEOPLE);
  expect(stdout).toMatch(/\n {2}702 \(1\)\n( {4}702.*\n){4} {2}702 \(2\)\n( {4}702.*\n){3}/);
});
