import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { createRecord, writeRecords } from '../src/index.ts';
import { createRecordWriter } from '../src/output/write.ts';
import { book, field, iso, read, write } from './support.ts';

const leader = '00000nam  2200000   450 ';
const note = (length) => field('300', '  ', `a${'x'.repeat(length)}`);

it('lays out ISO 2709 with lengths in bytes', async () => {
  expect(await write([createRecord(book(1), { leader })], 'iso2709')).toEqual(iso(book(1)));
});

it('writes line text as the manual prints it, and escapes only what would be misread', async () => {
  const records = [
    createRecord([field('996', ' 7', 'dlČ\\idl', '3US$ 12', 'n$5.00 {x}')]),
    createRecord([{ tag: '001', value: 'A1' }, field('300', '  ', 'a x $b y\n')], { leader }),
  ];
  expect(String(await write(records, 'text')).split('\n')).toEqual([
    '996 #7 $d lČ\\idl $3 US$ 12 $n $5.00 {x}',
    '',
    'LDR 00000nam##2200000###450#',
    '001 A1',
    '300 ## $a {U+0020}x {dollar}b y{U+000A}',
    '',
  ]);
});

it('takes a field of exactly 9999 bytes', async () => {
  expect((await read(await write([createRecord([note(9994)])], 'iso2709'))).fields).toEqual([
    [note(9994)],
  ]);
});

describe.each([
  ['a field of 10000 bytes', 'iso2709', [note(9995)], 'field-too-long', '300'],
  ['a record past 99999 bytes', 'iso2709', Array(12).fill(note(9000)), 'record-too-long', ''],
  [
    'a terminator in a value',
    'iso2709',
    [field('300', '  ', 'aa\x1eb')],
    'unwritable-character',
    '300a',
  ],
  [
    'an indicator of two bytes',
    'iso2709',
    [field('300', 'ч ', 'ax')],
    'unwritable-character',
    '300',
  ],
  ['half a character', 'iso2709', [field('300', '  ', 'a\ud83d')], 'unwritable-character', '300a'],
  ['a control character', 'marcxml', [field('300', '  ', 'a\x07')], 'unwritable-character', '300a'],
  ['a short tag', 'json', [field('30', '  ', 'ax')], 'invalid-field', ''],
  ['a line past the limit', 'text', [note(1_000_000)], 'line-too-long', '300'],
])('%s in %s', (_, format, fields, rule, path) => {
  const records = [book(1), [...book(77), ...fields], book(3)].map((list) => createRecord(list));

  it('is refused by name, and the rest are written', async () => {
    const findings = [];
    const bytes = await write(records, format, { onFinding: (finding) => findings.push(finding) });
    expect(findings).toMatchObject([{ record: '77', rule, path, severity: 'error' }]);
    expect((await read(bytes)).fields).toEqual([book(1), book(3)]);
  });

  it('throws when nobody listens', async () => {
    await expect(write(records, format)).rejects.toThrow(/ID 77.*not written/);
  });
});

it('refuses an unknown format at once', () => {
  expect(() => writeRecords([], { format: 'csv' })).toThrow(/"csv".*iso2709, marcxml, text, json/);
});

describe('keeping bytes', () => {
  const encode = (text) => iconv.encode(text, 'windows-1250');
  const findings = [];
  const writerFor = (encoding) =>
    createRecordWriter('iso2709', {
      keepBytes: true,
      encoding,
      onFinding: (finding) => findings.push(finding),
    });

  it.each([
    ['sound', iso(book(1), { encode })],
    ['repaired', iso(book(1), { encode, measure: () => 5 })],
  ])('an untouched %s record is written as it was', async (_, bytes) => {
    const { records, encoding } = await read(bytes);
    expect(Buffer.from(writerFor(encoding).write(records[0]))).toEqual(bytes);
  });

  it.each([
    ['windows-1250', encode],
    [
      'iso-5426',
      (text) =>
        Buffer.from(
          text.replace('ć', '\xc2c').replace('ž', '\xcfz').replace('Č', '\xcfC'),
          'latin1',
        ),
    ],
  ])("a changed record is written in the file's %s", async (encoding, encode) => {
    const { records } = await read(iso(book(1), { encode }), { encoding });
    const bytes = writerFor(encoding).write(createRecord(book(2), records[0]));
    expect(Buffer.from(bytes)).toEqual(iso(book(2), { encode }));
  });

  it('a character that the encoding lacks is refused by name', () => {
    expect(writerFor('windows-1250').write(createRecord(book(1, 'Ч')))).toBeUndefined();
    expect(findings).toMatchObject([{ rule: 'unwritable-character', path: '200a' }]);
    expect(findings[0].message).toMatch(/U\+0427 \(Ч\).*windows-1250/);
  });
});
