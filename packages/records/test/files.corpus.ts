import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { shared } from '../../../test/shared.ts';
import { codePage } from '../src/encoding/code-page.ts';
import { createRecord } from '../src/index.ts';
import { createRecordWriter } from '../src/output/write.ts';
import { FORMATS, field, read, write } from './support.ts';

const folder = mkdtempSync(join(tmpdir(), 'signatura-'));
afterAll(() => rmSync(folder, { recursive: true }));

const corpus = (name) => readFileSync(shared('corpus/records', name));
const YAZ_FORMATS = { iso2709: 'marc', marcxml: 'marcxml', json: 'json' };

function yaz(bytes, ...options) {
  const path = join(folder, 'records');
  writeFileSync(path, bytes);
  return execFileSync('yaz-marcdump', [...options, path], { maxBuffer: 1 << 26 });
}

const readByYaz = async (bytes, ...options) =>
  (await read(yaz(bytes, '-o', 'json', ...options))).fields;

describe.each([
  ['marcjs-bib.mrc', 6, 'utf-8', []],
  ['marcjs-bib.xml', 6, 'utf-8', []],
  ['derived-marcjs-bib.iso5426.mrc', 3, 'iso-5426', ['encoding-guessed']],
  ['pymarc-testunimarc.dat', 1, 'utf-8', []],
  ['pymarc-1251.dat', 6, 'windows-1251', ['encoding-guessed']],
  ['pymarc-batch.xml', 2, 'utf-8', []],
  ['marcperl-filler.usmarc', 3, 'utf-8', ['filler']],
  ['marc4j-unordered-directory-entries.mrc', 1, 'utf-8', ['directory-order']],
  ['rubymarc-cp866_unimarc.marc', 1, 'cp866', ['encoding-guessed', 'wrong-length']],
  ['rusmarc-TEST1.ISO', 81, 'windows-1251', ['encoding-guessed']],
  ['qa-serial.bnr.1993.mrc', 11, 'utf-8', ['double-encoded']],
  ['xbib-rusmarc.xml', 1, 'utf-8', []],
  ['novi-sad.txt', 13, 'utf-8', []],
  ['../../examples/holdings.txt', 6, 'utf-8', []],
])('%s', (name, count, encoding, rules) => {
  // UNIMARC's 100a says Unicode once the record has been recoded.
  const declared = (subfield) => ({
    ...subfield,
    value: subfield.value.replace(/^(\d{8}.{18}).{8}/, '$150      '),
  });
  const recoded = (fields) =>
    fields.map((item) =>
      item.tag === '100' && encoding !== 'utf-8'
        ? { ...item, subfields: item.subfields.map(declared) }
        : item,
    );

  it('is written back byte for byte', async () => {
    const { records, format } = await read(corpus(name));
    const writer = createRecordWriter(format, { keepBytes: true });
    const pieces = [writer.start(), ...records.map((record) => writer.write(record)), writer.end()];
    expect(Buffer.concat(pieces).equals(corpus(name))).toBe(true);
  });

  it('is read with no option', async () => {
    const result = await read(corpus(name));
    expect([result.records.length, result.encoding]).toEqual([count, encoding]);
    expect(result.rules).toEqual(rules.map((rule) => `warning ${rule}`));
  });

  it.each(FORMATS)('converts to %s and back', async (format) => {
    const { records, fields } = await read(corpus(name));
    expect((await read(await write(records, format))).fields).toEqual(fields.map(recoded));
  });

  it.each(Object.entries(YAZ_FORMATS))(
    'is read by YAZ once written as %s',
    async (format, yazFormat) => {
      const { records } = await read(corpus(name));
      // YAZ takes one JSON record from a file.
      const written = format === 'json' ? records.slice(0, 1) : records;
      const found = await readByYaz(await write(written, format), '-i', yazFormat);
      // In ISO 2709 it takes the first two characters of any field past 009 for indicators.
      const comparable = (fields) =>
        name.includes('cp866') ? fields.map(({ tag }) => tag) : fields;
      expect(found.map(comparable)).toEqual(
        written.map((record) => comparable(recoded(record.fields))),
      );
    },
  );
});

it.each([
  ['marcjs-bib.mrc', 'utf-8'],
  ['pymarc-testunimarc.dat', 'utf-8'],
  ['qa-serial.bnr.1993.mrc', 'utf-8'],
  ['marc4j-unordered-directory-entries.mrc', 'utf-8'],
  ['pymarc-1251.dat', 'cp1251'],
  ['rusmarc-TEST1.ISO', 'cp1251'],
])('%s has the text that YAZ finds, in its JSON and in its line dump', async (name, encoding) => {
  const { fields } = await read(corpus(name));
  const options = ['-f', encoding, '-t', 'utf-8'];
  expect(await readByYaz(corpus(name), ...options)).toEqual(fields);
  expect((await read(yaz(corpus(name), ...options))).fields).toEqual(fields);
});

it('ISO 5426 gives the text of the records that it was made from', async () => {
  const { fields } = await read(corpus('derived-marcjs-bib.iso5426.mrc'));
  expect(fields).toEqual((await read(corpus('marcjs-bib.mrc'))).fields.slice(3));
});

it('MARC-8 is named', async () => {
  const result = await read(corpus('marc4j-cyrillic_capital_e.mrc'));
  expect(result).toMatchObject({ records: [], rules: ['error marc-8'] });
});

it('every byte of ISO 5426 is what yaz-iconv makes of it', () => {
  for (let byte = 0x80; byte <= 0xff; byte++) {
    const input = Buffer.of(byte, 0x61);
    const expected = String(execFileSync('yaz-iconv', ['-f', 'iso5426', '-t', 'utf-8'], { input }));
    // YAZ drops a byte that means nothing.
    expect(codePage('iso-5426').decode(input, 0, 2).replace('\ufffd', '')).toBe(
      expected.normalize('NFC'),
    );
  }
});

it.each(Object.entries(YAZ_FORMATS))(
  'YAZ reads empty subfields and fields in %s',
  async (format, yazFormat) => {
    // The JSON reader of YAZ 5.34 crashes on a field without subfields.
    const bare = format === 'json' ? [] : [field('300', '  ')];
    const fields = [field('200', '1 ', 'a', 'b x '), ...bare, field('996', '07', 'f1')];
    expect(await readByYaz(await write([createRecord(fields)], format), '-i', yazFormat)).toEqual([
      fields,
    ]);
  },
);
