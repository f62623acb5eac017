// Programs and profiles know a finding by the name of its rule.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { readRecords } from 'signatura/records';
import { buildInventoryBook, buildLabels, checkRecords, stocktake } from 'signatura/reports';
import { expect, test } from 'vitest';
import { answersIn, fixture } from './answers.ts';
import { BUILD } from './build.ts';
import { all } from './records.ts';

async function reading(source) {
  const records = readRecords(source);
  await all(records);
  return records;
}

const faulty = () => readRecords(fixture('faulty.txt'));
const catalogue = (text: string, kind?: string) =>
  checkRecords(readRecords(text), { only: 'catalogue', kind });
const xml = fixture('records.xml').toString();

// biome-ignore format: a case a line
const CASES = {
  'an empty file': () => reading(''),
  'a PDF': () => reading('%PDF-1.7\n'),
  'a cut gzip file': () => reading(gzipSync(xml).subarray(0, -20)),
  'XML with no end': () => reading(xml.replace('</collection>', '')),
  'XML with an entity and an ampersand': () => reading(xml.replace('Под игото', 'A & B').replace('Ivo Andrić', '&unheard;')),
  'a wrong record length': () => reading(Buffer.concat([Buffer.from('00100'), fixture('records.mrc').subarray(5)])),
  'coded data': () => catalogue('001 ## $c m\n100 ## $b f $c 1990 $d 1980 $h BULG $l ca\n105 ## $a y $a a\n200 0# $a A'),
  'a CORES record': () => catalogue('011 ## $e 0570-8967\n200 ## $a A\n702 01 $a B $4 340 $0 soon', 'cores'),
  'an inventory book': () => buildInventoryBook(faulty()),
  labels: () => buildLabels(faulty(), { numbers: ['7', '404', '11'], barcode: 'loan' }),
  'a stock-taking': () => stocktake(readRecords(fixture('records.txt')), { scanned: ['101'], onLoan: ['101'] }),
};

const expectAsReleased = answersIn('rules');
test.each(Object.keys(CASES))('the rules that %s breaks', async (name) => {
  const { findings } = await CASES[name]();
  const atLeast = [...new Set(findings.map(({ rule }) => rule))].sort();
  expect(atLeast).not.toEqual([]);
  expectAsReleased(name, { atLeast });
});

test('no rule has been renamed', () => {
  const dist = join(BUILD, 'dist');
  const code = readdirSync(dist, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js') && !file.startsWith('workbench'))
    .map((file) => readFileSync(join(dist, file), 'utf8'))
    .join('');
  const names = JSON.parse(fixture('rule-names.json').toString());
  expect(names.filter((name) => !code.includes(`"${name}"`))).toEqual([]);
});
