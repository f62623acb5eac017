import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { workbook } from '../../collection/test/import/support.ts';
import { cli, jsonLines, sample, scratch } from './run-cli.ts';

const SHEET = sample('sheet.csv');
const BAD = 'No.;Title;Price\n1;Zora;3,20\n2;Iskra;dear\n';
const shelf = async (file, input?) =>
  (await cli(['render', file, '--copies', '--format', 'tsv'], input)).stdout;

describe('import', () => {
  test('writes the format of the ending, and prints the mapping', async () => {
    const file = scratch()('out.mrc');
    const { status, stdout, stderr } = await cli(['import', SHEET, '-o', file]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/F +Цена \(€\) +→ +price\n/);
    expect(stderr).toMatch(
      /Row 10: "Общо: 34,75" is read as a caption or a total.*\nCopies added: 6\.\n$/,
    );
    expect(readFileSync(file, 'latin1')).toMatch(/^\d{5}/);
    const rows = readFileSync(SHEET, 'utf8')
      .split('\n')
      .slice(3, 9)
      .map((row) => row.split(';'));
    expect(await shelf(file)).toBe(rows.map((cells) => `${cells[0]}\t${cells[7]}\n`).join(''));
    expect((await cli(['check', file])).stdout).toMatch(/^0 errors/m);
  });

  test('writes nothing after a bad row, unless that is accepted', async () => {
    const file = scratch()('out.txt');
    const refused = await cli(['import', '-o', file], BAD);
    expect(refused).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Row 3, column "Price".*\nNothing was written/),
    });
    expect(existsSync(file)).toBe(false);
    expect((await cli(['import', '-o', file, '--skip-bad-rows'], BAD)).status).toBe(1);
    expect(await shelf(file)).toBe('1\t\n');
  });

  test('a delivery does not replace the library when --into is forgotten', async () => {
    const before = readFileSync(sample('library.txt'), 'utf8');
    const file = scratch()('library.txt', before);
    const { status, stderr } = await cli(['import', SHEET, '--assign', '-o', file]);
    expect([status, readFileSync(file, 'utf8')]).toEqual([2, before]);
    expect(stderr).toContain(`give --into ${file}`);
  });

  test('says when a new volume leaves 998 out of date', async () => {
    const args = ['import', '--into', sample('library.txt'), '-o', scratch()('out.txt')];
    const { stderr } = await cli(args, 'No.;ISSN;Year;Issues\n77;0005-4283;2026;1-4\n');
    expect(stderr).toMatch(/998 is out of date in 1 changed record/);
  });

  test('adds to a file in place, keeps its other bytes, and adds nothing the second time', async () => {
    const before = readFileSync(sample('library.txt'), 'utf8');
    const file = scratch()('library.txt', before);
    const shared = ['v=purchase', 'supplier=Хеликон', '1\\m=41', '1\\q=18.12.2026'].flatMap(
      (pair) => ['--set', pair],
    );
    const args = [
      'import',
      sample('delivery.csv'),
      '--into',
      file,
      '--assign',
      '--date',
      '20261220',
      ...shared,
      '-o',
      file,
      '--format',
      'json',
    ];
    const [first] = jsonLines((await cli(args)).stdout);
    expect(first.assigned.map(({ inventoryNumber }) => inventoryNumber)).toEqual([
      '0000051',
      '0000052',
      '0000053',
    ]);
    const after = readFileSync(file, 'utf8');
    expect(after.replace(/^.*0000051.*\n/m, '').startsWith(before)).toBe(true);
    expect(jsonLines((await cli(args)).stdout)).toMatchObject([{ added: 0, alreadyThere: 3 }]);
    expect(readFileSync(file, 'utf8')).toBe(after);
  });

  test('says how to give a delivery what the accession needs', async () => {
    expect(await cli(['import', '--assign'], 'Title\nZora\n')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('--set v=purchase'),
    });
  });

  test('reads a legacy code page', async () => {
    // "Заглавие;Цена" and "Под игото;3" in Windows-1251.
    const bytes = Buffer.from('c7e0e3ebe0e2e8e53bd6e5ede00d0acfeee420e8e3eef2ee3b33', 'hex');
    expect((await cli(['import'], bytes)).stdout).toContain('$a Под игото');
  });

  test('never writes over its table, and refuses what is no table', async () => {
    const path = scratch();
    const table = path('books.txt', BAD);
    expect((await cli(['import', table, '-o', table])).status).toBe(2);
    const old = path('old.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'));
    for (const command of ['import', 'render'])
      expect(await cli([command, old])).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('save it as .xlsx or CSV'),
      });
    expect((await cli(['import', table, '--column', 'Title'])).status).toBe(2);
  });

  test('takes the mapping from a profile', async () => {
    const profile = scratch()(
      'p.json',
      JSON.stringify({ import: { columns: { Shelf: 'callNumber' }, numberDigits: 3 } }),
    );
    const { stdout } = await cli(
      ['render', '--copies', '--format', 'tsv', '--profile', profile],
      'No.;Shelf\n7;Č II 5\n',
    );
    expect(stdout).toBe('007\tČ II 5\n');
  });
});

describe('a command that only reads', () => {
  test('takes a table', async () => {
    const scans = scratch()('scans.txt', '0000101\n');
    expect((await cli(['inventory', SHEET])).stderr).toContain('Entered: 6 copies; 34.75 EUR');
    expect(
      (await cli(['labels', SHEET, '--type', 'zpl', '--stock', '50x30'])).stdout.match(/\^XZ/g),
    ).toHaveLength(6);
    expect(
      (await cli(['stocktake', SHEET, '--scanned', scans, '--format', 'tsv'])).stdout,
    ).toContain('0000104');
    expect((await cli(['check', SHEET, '--for', 'inventory-book'])).stdout).toContain(
      '0 of 6 copies ready',
    );
    expect(
      await shelf(
        '-',
        await workbook({
          A: [
            ['No.', 'Call number'],
            [7, 'Č II 5'],
          ],
        }),
      ),
    ).toBe('7\tČ II 5\n');
  });

  test('reports a bad row, and goes on', async () => {
    expect(await cli(['render', '--copies', '--format', 'tsv'], BAD)).toMatchObject({
      status: 1,
      stdout: '1\t\n',
    });
  });

  test('points to import when the headings are not known', async () => {
    expect(await cli(['render'], 'a;b\n1;2\n')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('signatura import'),
    });
  });

  test('is the only kind that does', async () => {
    expect((await cli(['convert', SHEET, '--to', 'text'])).status).toBe(2);
  });
});
