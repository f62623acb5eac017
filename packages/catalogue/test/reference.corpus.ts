import { readFileSync } from 'node:fs';
import { readRecords } from '@signatura/records';
import { expect, it } from 'vitest';
import { shared } from '../../../test/shared.ts';
import { checkCatalogue } from '../src/check/check.ts';
import { AUTHORITY_DATA, GENERAL_DATA, TEXT_DATA } from '../src/coded/fields.ts';
import { ROLES } from '../src/coded/role-codes.ts';
import { buildBibliography, summarizeRecord } from '../src/index.ts';

async function read(...path: string[]) {
  const records = [];
  for await (const record of readRecords(readFileSync(shared(...path)))) records.push(record);
  return records;
}

/** The codes that a page lists between two headings. */
function printedCodes(page: string, from: string, to: string) {
  const text = readFileSync(shared('manual', page), 'utf8');
  const start = text.search(new RegExp(`^(#+ )?${from} `, 'm'));
  const section = text.slice(start, text.indexOf(to, start + 200));
  const rows = section.matchAll(
    /^(?:\| \*\*|\| |<b>)?([a-z\d]{1,4})(?:\*\*|<\/b>)?(?: \| |\t)(?:<p>)?<i>/gm,
  );
  return [...rows].map(([, code]) => code).sort();
}

it.each([
  ['bibliographic-100.txt', '100b', '100с Година', GENERAL_DATA.subfields.b.codes],
  ['bibliographic-100.txt', '100е', '100f', GENERAL_DATA.subfields.e.codes],
  ['bibliographic-100.txt', '100f', '100g', GENERAL_DATA.subfields.f.codes],
  ['bibliographic-100.txt', '100g', '100h', GENERAL_DATA.subfields.g.codes],
  ['bibliographic-100.txt', '100i', '1001', GENERAL_DATA.subfields.i.codes],
  ['bibliographic-100.txt', '1001', 'СВЪРЗАНИ', GENERAL_DATA.subfields.l.codes],
  ...[...'abcdef'].map((code, at) => [
    'bibliographic-105.txt',
    `105${code}`,
    `# 105${'bcdefg'[at]}`,
    TEXT_DATA.subfields[code].codes,
  ]),
  ['bibliographic-105.txt', '105g', 'СВЪРЗАНИ', TEXT_DATA.subfields.g.codes],
  ['authority-100.txt', '100b', '100c', AUTHORITY_DATA.subfields.b.codes],
  ['authority-100.txt', '100d', '100g', AUTHORITY_DATA.subfields.d.codes],
  ['cores-serials.txt', '7024', '7029', ROLES],
])('has the codes that %s prints for %s', (page, from, to, codes) => {
  expect(
    Object.keys(codes)
      .filter((code) => code !== 'a6')
      .sort(),
  ).toEqual(printedCodes(page, from, to));
});

it("finds nothing in the holdings page's examples, and shows the third in Cyrillic", async () => {
  const records = await read('examples/holdings.txt');
  expect(records.flatMap((record) => checkCatalogue(record))).toEqual([]);
  expect(summarizeRecord(records[2])).toMatchObject({
    title: 'Поетски творби',
    author: 'Рацин, Кочо',
  });
});

it('joins the CORES examples to their serials', async () => {
  const [cores, serials] = [
    await read('examples/cores.txt'),
    await read('examples/cores-serials.txt'),
  ];
  expect([...cores, ...serials].flatMap((record) => checkCatalogue(record))).toEqual([]);
  const { sections } = await buildBibliography(cores, serials, { researcher: '09810' });
  expect(sections.map(({ heading, entries }) => [heading, entries[0].id])).toEqual([
    ['Editor', '6878208'],
    ['Translator', '6878208'],
  ]);
});

it.each([
  'marc4j-unordered-directory-entries.mrc',
  'marcjs-bib.mrc',
  'marcjs-bib.xml',
  'marcperl-filler.usmarc',
  'pymarc-1251.dat',
  'pymarc-batch.xml',
  'pymarc-testunimarc.dat',
  'qa-serial.bnr.1993.mrc',
  'rubymarc-cp866_unimarc.marc',
  'rusmarc-TEST1.ISO',
  'xbib-rusmarc.xml',
])('gives each record of %s one finding', async (file) => {
  const records = await read('corpus/records', file);
  expect(records.length).toBeGreaterThan(0);
  for (const record of records)
    expect(checkCatalogue(record).map(({ rule }) => rule)).toEqual(['not-comarc']);
});
