import { expect, test } from 'vitest';
import { cli, jsonLines, sample } from './run-cli.ts';

const JOURNAL = String.raw`000 ## $x 7
001 ## $c s
100 ## $h srp $i b1 $l cb
101 0# $a srp
102 ## $a yug
200 1# $a Letopis
997 07 $c 1 $d lČ\n5\s2024 $f 3 $j God.\XIV $k 2024<<check>> $m br.\1-2,4<<torn>>+5/6 $o 20250101 $z k20240601\Zbr. 3
997 27 $d lČ\n5\s2021 $f 1 $k 2021 $m 1-4;7 $o 20220101
997 07 $c 2 $d lČ\n5\s2024\da $f 4 $k 2024 $m 1-3# $o 20250101
`;

test("the sample's journal has a bound year, a double issue and a gap", async () => {
  const { stdout, status } = await cli(['issues', sample('library.txt'), '--format', 'json']);
  expect(status).toBe(0);
  expect(jsonLines(stdout)).toMatchObject([
    { record: '1031', inventoryNumber: '0000025', year: '2023', isBound: true, missing: [] },
    { year: '2024', held: ['1', '2/3', '4'], missing: [] },
    { year: '2025', held: ['1', '2', '4'], missing: ['3'], isBound: false },
  ]);
});

test('the text shows whole years, claims, and what only another copy has', async () => {
  expect((await cli(['issues'], JOURNAL)).stdout).toBe(`Летопис [record 7]
  2021  1  bound
    Held: 1-4, 7
    Never published: 5-6
  2022-2023  not held
  2024  Год. XIV  3  copy 1
    Held: 1-2, 4, 5/6
    Missing: 3
    In another copy: 3
    Claimed: 3
  2024  4  copy 2
    Held: 1-3
    Missing: 4, 5/6
    In another copy: 4, 5/6
    More are expected

`);
});

test('--missing leaves out a complete volume', async () => {
  const { stdout } = await cli(['issues', '--missing', '--format', 'tsv'], JOURNAL);
  expect(stdout).toBe(
    '7\t3\t2024\t1-2, 4, 5/6\t3\t3\t2022-2023\n7\t4\t2024\t1-3\t4, 5/6\t4, 5/6\t\n',
  );
});

test('text that is not understood is shown, and is no error', async () => {
  const { stdout, status } = await cli(['issues'], '997 07 $k 2024 $m 1-4 bez priloga');
  expect([status, stdout]).toEqual([
    0,
    expect.stringContaining('Not fully understood: 1-4 bez priloga'),
  ]);
});

test('a file with no serials says so', async () => {
  expect((await cli(['issues'], '996 #1 $f 1')).stderr).toContain('997');
});

test("describe shows the numbering in the title's script, without notes for staff", async () => {
  const { stdout } = await cli(['describe', '--format', 'json'], JOURNAL);
  const { values } = jsonLines(stdout)[0].holdings[0];
  const shown = values.filter(({ path }) => /^997[jkm]/.test(path)).map(({ value }) => value);
  expect(shown).toEqual(['Год. XIV', '2024', 'бр. 1-2,4+5/6']);
});

test('the Serbian register counts the issues, and names the country', async () => {
  const register = async (records) => (await cli(['inventory', '--layout', 'rs'], records)).stdout;
  expect(await register(JOURNAL)).toContain('Југославија,Год. XIV,2024,"бр. 1-2,4+5/6",4,');
  expect(await register(JOURNAL.replace('yug', 'bgr'))).toContain(',Бугарска,');
  expect(await register(JOURNAL.replace('yug', 'srb'))).toContain(',Србија,');
  expect(await register(JOURNAL.replace('yug', 'int'))).toContain(',int,');
});

test('the Bulgarian book shows no note for staff', async () => {
  const { stdout } = await cli(['inventory', '--layout', 'bg'], JOURNAL);
  expect(stdout).toContain('Летопис. Год. XIV, бр. 1-2,4+5/6');
  expect(stdout).not.toContain('<<');
});
