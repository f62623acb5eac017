import { readFileSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';
import { sortKey } from '@signatura/shelfmark';
import { expect, onTestFinished, test } from 'vitest';
import { cli, jsonLines, sample, scratch } from './run-cli.ts';

// PGlite has only ICU's root locale, so the languages' letters are given as rules.
// Each collation comes with two texts that it orders against their bytes, to show that it works.
const COLLATIONS = [
  ["locale = 'und'", 'a', 'B'],
  ["locale = '@colNumeric=yes'", '9', '10'],
  ["locale = '@colAlternate=shifted;colStrength=primary', deterministic = false", 'a', '-b'],
  ["locale = 'und', rules = '&h<ch &l<lj &n<nj'", 'lz', 'lj'],
  ["locale = 'und', rules = '&i<<y &s<z &x<aa'", 'z', 't'],
];

async function shelved(portable: boolean, ...flags: string[]) {
  const profile = { ...JSON.parse(readFileSync(sample('profile.json'), 'utf8')), portable };
  const file = scratch()('profile.json', JSON.stringify(profile));
  const command = ['render', sample('library.txt'), '--copies', '--format', 'json'];
  return jsonLines((await cli([...command, '--profile', file, ...flags])).stdout);
}

test('PostgreSQL shelves the sample library by portable keys under every collation', async () => {
  const db = new PGlite();
  onTestFinished(() => db.close());
  const ordered = async (keys: string[], by: string) => {
    const sql = `select n::int from unnest($1::text[]) with ordinality as t(key, n) order by ${by}, n`;
    return (await db.query<{ n: number }>(sql, [keys])).rows.map(({ n }) => n - 1);
  };
  const [plain, portable] = [await shelved(false), await shelved(true)];
  const keys = (copies) => copies.map((copy) => copy.sortKey);
  const shelf = await ordered(keys(plain), 'key collate "C"');
  expect(shelf.length).toBeGreaterThan(40);
  expect(await ordered(keys(portable), 'key collate "C"')).toEqual(shelf);
  for (const [at, [definition, first, second]] of COLLATIONS.entries()) {
    await db.exec(`create collation c${at} (provider = icu, ${definition})`);
    expect(await ordered([second, first], `key collate c${at}`)).toEqual([1, 0]);
    expect(await ordered(keys(portable), `key collate c${at}`)).toEqual(shelf);
    expect(await ordered(keys(portable), `key::char(255) collate c${at}`)).toEqual(shelf);
  }
  expect(await ordered(keys(plain), 'key collate c1')).not.toEqual(shelf);
});

test('a range and shelf order hold the same copies with either key', async () => {
  const numbers = async (portable: boolean) => {
    const all = await shelved(portable, '--sort', 'shelf');
    const range = ['--from', all[5].display, '--to', all[30].display];
    return [all, await shelved(portable, ...range)].map((copies) =>
      copies.map((copy) => copy.inventoryNumber),
    );
  };
  const plain = await numbers(false);
  expect(plain[1].length).toBeGreaterThan(10);
  expect(await numbers(true)).toEqual(plain);
});

test('sort prints portable keys when the profile asks', async () => {
  const profile = scratch()('profile.json', '{ "version": 1, "portable": true }');
  const { stdout } = await cli(['sort', '--format', 'tsv', '--profile', profile], 'II 9\n');
  expect(stdout).toBe(`II 9\t${sortKey('f2\\n9', { portable: true })}\n`);
});
