import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cli, jsonLines, sample, scratch } from './run-cli.ts';

const MANUAL = sample('manual.txt');

/** As the manual prints them under its six examples. */
const PRINTED = [
  '1\t996\tЧ дл II 129340 а-ц',
  '2\t996\tČ дл II 129340 а-ц',
  '3\t996\tЧ по 821-1А-Ж РАЦИН К. Поетски',
  '4\t996\tČ дл 821.163.4.09 ПРЕЛЕВИЋ Р. Андрић',
  '5\t996\tČ пр 372 ŽIC J. Igra brojeva',
  '6\t997\tЦО п II 2771\\2006 а-б',
  '6\t998\tЦО п II 2771 а,б\n',
].join('\n');

test.each(['iso2709', 'marcxml', 'text', 'json'])(
  "the manual's examples, after converting to %s",
  async (format) => {
    const { bytes } = await cli(['convert', MANUAL, '--to', format]);
    expect(
      await cli(['render', '--format', 'tsv', '--profile', 'as-printed'], bytes),
    ).toMatchObject({ stdout: PRINTED, stderr: '', status: 0 });
  },
);

test('text is for people: title, call numbers and counts', async () => {
  const { stdout } = await cli(['render', MANUAL]);
  expect(stdout).toContain(
    'Поетски творби / Рацин, Кочо [record 3]\n  Ч по 821-1А-Ж РАЦИН К. Поетски  1 copy\n',
  );
  expect(stdout).toMatch(/6 records, 14 copies\n$/);
});

test('a profile file turns the script of titles off', async () => {
  const profile = scratch()('profile.json', '{ "titleScript": "as-stored" }');
  expect((await cli(['render', MANUAL, '--profile', profile])).stdout).toContain(
    'Poetski tvorbi / Racin, Kočo',
  );
});

test('record text cannot steer the terminal or break a row', async () => {
  const record = '200 ## $a A{U+001B}[2J\n996 #1 $d aB{U+0009}C{U+000A}D $f 1\n';
  expect((await cli(['render'], record)).stdout).not.toContain('\x1b');
  expect((await cli(['render', '--copies', '--format', 'tsv'], record)).stdout).toBe('1\tB C D\n');
});

describe('the shelf list', () => {
  const SHELF = ['n10 $f c', 'n9\\da $f b', 'n9 $f a', 'n100 $f e', 'n11 $f d']
    .map((rest) => `996 #1 $d lČ\\f2\\${rest}`)
    .join('\n');
  const numbers = async (...flags: string[]) =>
    jsonLines(
      (await cli(['render', '--copies', '--sort', 'shelf', '--format', 'json', ...flags], SHELF))
        .stdout,
    )
      .map(({ inventoryNumber }) => inventoryNumber)
      .join('');

  test.each([
    [[], 'abcde'],
    [['--from', 'ч ii 10'], 'cde'],
    [['--to', 'Č II 9'], 'ab'],
    [['--from', 'Č II 10', '--to', 'Č II 11'], 'cd'],
    [['--from', 'Č', '--to', 'Č'], 'abcde'],
  ])('%j', async (flags, expected) => expect(await numbers(...flags)).toBe(expected));

  test.each([
    [['--from', 'B 9', '--to', 'B 10', '--digits', 'running-number'], '1\tB 9\n2\tB 10\n'],
    [['--from', 'A 821 B', '--to', 'A 821 M'], '4\tA 821 MANN T.\n'],
    [['--from', 'II 1', '--to', 'II 5'], ''],
  ])('%j', async (flags, expected) => {
    const file = ['lB\\n9', 'lB\\n10', 'lB\\n100', 'lA\\u821\\aMANN T.', 'lA\\u821\\aNUŠIĆ B.']
      .map((callNumber, at) => `996 #1 $d ${callNumber} $f ${at + 1}`)
      .join('\n');
    const { stdout, stderr } = await cli(['render', '--copies', '--format', 'tsv', ...flags], file);
    expect(stdout).toBe(expected);
    expect(stderr.includes('No copy stands in this range')).toBe(expected === '');
  });

  test('JSON has the sort key', async () => {
    const rows = jsonLines((await cli(['render', '--copies', '--format', 'json'], SHELF)).stdout);
    expect(
      rows
        .sort((a, b) => (a.sortKey < b.sortKey ? -1 : 1))
        .map(({ inventoryNumber }) => inventoryNumber),
    ).toEqual([...'abcde']);
  });
});

describe('bad input', () => {
  test('a malformed subfield prints as well as it can, with a finding', async () => {
    expect(await cli(['render', '--format', 'tsv'], '996 #7 $d Č\\idl\\n1 $f 5')).toMatchObject({
      stdout: '1\t996\tЧ дл 1\n',
      stderr: expect.stringMatching(/Record 1, inventory number 5: .*"Č"/),
      status: 1,
    });
  });

  const BROKEN = '996 #1 $d n1\n\n996 #1 $d n2\nnot a field\n\n996 #1 $d n3\n';
  test('a broken record is named and skipped', async () => {
    expect(await cli(['render', '--format', 'tsv'], BROKEN)).toMatchObject({
      stdout: '1\t996\t1\n3\t996\t3\n',
      stderr: expect.stringMatching(/Record 2 .*line 4/),
      status: 1,
    });
  });

  test('a file with a skipped record is not converted over itself', async () => {
    const file = scratch()('records.txt', BROKEN);
    expect((await cli(['convert', file, '--to', 'json', '-o', file])).status).toBe(2);
    expect(readFileSync(file, 'utf8')).toBe(BROKEN);
  });

  test('records with no holdings say so', async () => {
    expect(await cli(['render'], '200 ## $a Title')).toMatchObject({
      stdout: '',
      stderr: expect.stringContaining('no field 996, 997, 998'),
      status: 0,
    });
  });

  test.each([
    [['render'], '', /empty/],
    [['render'], '123', /no record/i],
    [['render'], '%PDF-1.7 …', /PDF/],
    [['render', 'nowhere.mrc'], '', /Cannot read nowhere.mrc: there is no such file/],
    [['render', '.'], '', /it is a folder/],
    [['render', MANUAL, '--profile', 'printed'], '', /neither a file nor a built-in profile/],
    [['render', MANUAL, '--encoding', 'klingon'], '', /windows-1251/],
    [['render', MANUAL, '--sort', 'shelf'], '', /Add --copies/],
    [['render', MANUAL, '--copies', '--from', 'II 9', '--to', 'II 1'], '', /range is empty/],
    [['convert', MANUAL], '', /--to/],
    [['rendr'], '', /Did you mean render/],
  ])('%j with %j cannot run', async (args, input, message) => {
    const { status, stderr, stdout } = await cli(args, input);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test('a failed run keeps the old output and leaves nothing beside it', async () => {
    const path = scratch();
    const { status } = await cli(['render', MANUAL, 'nowhere.mrc', '-o', path('list.txt', 'old')]);
    expect([status, readdirSync(path('.')), readFileSync(path('list.txt'), 'utf8')]).toEqual([
      2,
      ['list.txt'],
      'old',
    ]);
  });

  test.runIf(existsSync('/dev/full'))('a full disk is an error', async () => {
    expect(await cli(['render', MANUAL, '-o', '/dev/full'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('the disk is full'),
    });
  });
});

test.each(
  'render convert transliterate check apply sort stocktake inventory labels describe bibliography workbench'.split(
    ' ',
  ),
)('%s --help shows examples', async (command) => {
  expect(await cli([command, '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Examples:\n  signatura ${command}`),
  });
});
