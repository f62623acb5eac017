import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { createRecord } from '../src/index.ts';
import { withoutNonFilingMarks } from '../src/model/non-filing.ts';
import { book, FORMATS, field, inChunks, iso, read, write } from './support.ts';

const LATIN = book(1, 'Priručnik za učitelje osnovne škole, Đukić i Krleža');
const CYRILLIC = book(1, 'Под игото: роман из живота на българите', 'lЧ\\iдл\\n129340');
const asText = async (fields, format = 'text') =>
  String(await write([createRecord(fields)], format));
const latin1 = (text) => Buffer.from(text, 'latin1');

describe.each([
  ['windows-1250', LATIN],
  ['iso-8859-2', LATIN],
  ['cp852', LATIN],
  ['windows-1251', CYRILLIC],
  ['iso-8859-5', CYRILLIC],
  ['cp866', CYRILLIC],
  ['koi8-r', CYRILLIC],
  [
    'windows-1252',
    book(1, 'Théâtre complet, précédé d’une étude où règne la poésie à Noël, père et mère', 'n1'),
  ],
])('%s', (encoding, fields) => {
  const encode = (text) => iconv.encode(text, encoding);

  it.each(FORMATS)('is guessed in %s, whatever the file declares', async (format) => {
    const bytes =
      format === 'iso2709' ? iso(fields, { encode }) : encode(await asText(fields, format));
    const result = await read(inChunks(bytes, 7));
    expect(result).toMatchObject({
      fields: [fields],
      encoding,
      rules: ['warning encoding-guessed'],
    });
    expect(result.findings[0].message).toContain(encoding);
  });

  it('is no guess when the caller names it', async () => {
    expect(await read(iso(fields, { encode }), { encoding })).toMatchObject({
      fields: [fields],
      rules: [],
    });
  });

  it('is no guess when XML declares it and the bytes agree', async () => {
    const xml = (await asText(fields, 'marcxml')).replace('UTF-8', encoding);
    expect(await read(encode(xml))).toMatchObject({ fields: [fields], encoding, rules: [] });
  });
});

describe.each(['utf-8', 'utf-16le', 'utf-16be'])('%s', (encoding) => {
  const fields = book(1, 'Под игото 📚');
  it.each(FORMATS)('is read in %s, with and without a mark, a byte at a time', async (format) => {
    for (const addBOM of [true, false]) {
      const bytes = iconv.encode(await asText(fields, format), encoding, { addBOM });
      expect(await read(inChunks(bytes, 1))).toMatchObject({
        fields: [fields],
        encoding,
        rules: [],
      });
    }
  });
});

it('ISO 5426 puts accents before their letters, and is read to NFC', async () => {
  const stored = '200 0# $a Andri\xc2c i Krle\xcfza, \xe2uki\xc2c';
  const result = await read(inChunks(latin1(stored), 1));
  expect(result).toMatchObject({
    fields: [[field('200', '0 ', 'aAndrić i Krleža, Đukić')]],
    encoding: 'iso-5426',
  });
});

it.each([
  ['UTF-8 that declares a code page', 'utf-8', 'windows-1250'],
  ['one code page that declares another', 'windows-1251', 'ISO-8859-1'],
])('the bytes outweigh the declaration: %s', async (_, encoding, declared) => {
  const xml = (await asText(CYRILLIC, 'marcxml')).replace('UTF-8', declared);
  expect(await read(iconv.encode(xml, encoding))).toMatchObject({ fields: [CYRILLIC], encoding });
});

describe('with one letter to go by', () => {
  it.each([
    ['lČ', 'windows-1250'],
    ['lČ', 'iso-8859-2'],
    ['lČ', 'cp852'],
    ['lЧ', 'windows-1251'],
  ])('%s in %s is guessed', async (value, encoding) => {
    const result = await read(iconv.encode(`996 #7 $d ${value}`, encoding));
    expect(result).toMatchObject({
      fields: [[field('996', ' 7', `d${value}`)]],
      rules: ['warning encoding-guessed'],
    });
  });

  it('Ч in ISO 8859-5 is З in Windows-1251, so the reader asks, however often it recurs', async () => {
    const { records, findings } = await read(
      iconv.encode('996 #7 $d lЧ\n\n'.repeat(500), 'iso-8859-5'),
    );
    expect(records).toEqual([]);
    expect(findings).toMatchObject([{ rule: 'encoding-ambiguous', severity: 'error' }]);
    expect(findings[0].message).toMatch(/windows-1251 \("lЗ"\).*iso-8859-5 \("lЧ"\).*--encoding/);
  });
});

describe('a long file', () => {
  const encode = (text) => iconv.encode(text, 'iso-8859-2');
  it.each([
    ['is ASCII for megabytes', book(1, 'x'.repeat(900), 'n1')],
    ['has for megabytes only a letter that two pages share', book(1, 'x'.repeat(900), 'lČ')],
  ])('%s', async (_, opening) => {
    const bytes = Buffer.concat([
      ...Array(5000).fill(iso(opening, { encode })),
      iso(LATIN, { encode }),
    ]);
    const { records, encoding, rules } = await read(bytes);
    expect([records.length, records[0].fields, records.at(-1).fields]).toEqual([
      5001,
      opening,
      LATIN,
    ]);
    expect([encoding, rules]).toEqual(['iso-8859-2', ['warning encoding-guessed']]);
  });
});

it.each(FORMATS)('one bad byte in UTF-8 costs one letter in %s', async (format) => {
  const bytes = await write([createRecord(book(1, 'Andrić X Krleža'))], format);
  const at = bytes.indexOf(' X ') + 1;
  bytes[at] = 0xe8;
  const result = await read(bytes);
  expect(result).toMatchObject({
    fields: [book(1, 'Andrić \ufffd Krleža')],
    rules: ['warning invalid-bytes'],
  });
  expect(result.findings[0].message).toMatch(new RegExp(`byte ${at}\\b`, 'i'));
});

it.each([
  ['escapes to Cyrillic', '\x1b(NbUJDA\x1b(B'],
  ['accents', 'Dvo\xe9r\xe2ak, Anton\xe2in'],
])('MARC-8 is named by its %s', async (_, name) => {
  const fields = [{ tag: '008', value: '860506s1986' }, field('100', '1 ', `a${name}`)];
  const result = await read(iso(fields, { encode: latin1, tail: '4500' }));
  expect(result).toMatchObject({ records: [], rules: ['error marc-8'] });
});

it.each([
  ['latin1', 'Krleža'],
  ['windows-1252', 'Krleža'],
  ['windows-1250', 'Krleža'],
  ['windows-1251', 'Вазов'],
])('UTF-8 encoded again from %s is named, and kept as stored', async (page, word) => {
  const fields = book(1, iconv.decode(Buffer.from(word), page), 'n1');
  const result = await read(iso(fields));
  expect(result).toMatchObject({ fields: [fields], rules: ['warning double-encoded'] });
  expect(result.findings[0].message).toContain(`"${word}"`);
});

describe('MARC-8 in COMARC, which has no 008', () => {
  const titled = (title, encode = latin1) => iso(book(1, title, 'n1'), { encode });

  // The bytes are those of `yaz-iconv -f utf8 -t marc8`.
  it.each([
    'Na Drini \xe2cuprija, Andri\xe2c, Krle\xe9za',
    'Pre\xe9seren, \xe9Zupan\xe9ci\xe9c',
    'Hi\xe9sa, \xe9sola, no\xe9c, ro\xe9za',
  ])('is named in %j', async (title) => {
    expect(await read(titled(title))).toMatchObject({ records: [], rules: ['error marc-8'] });
  });

  it('is only suspected in one word, which may be French', async () => {
    const { records, findings } = await read(titled('Hi\xe9sa'));
    expect(records).toHaveLength(1);
    expect(findings[0]).toMatchObject({ rule: 'marc-8', severity: 'warning' });
    expect(findings[0].message).toContain('"Hiésa" should be "Hiša"');
  });

  it.each([
    'Kočo, račun, čas, ručak, čovek, čudo, pčela, učenje, večer, priča, oči, ćuprija, kuća',
    'România, când, pâine, râu, mâine, cântec, ţară',
    'Récits, César, présent, école, été, théâtre',
    'Pécs, egész, kész, művészet, történet',
  ])('is not seen in "%s"', async (title) => {
    const result = await read(titled(title, (text) => iconv.encode(text, 'windows-1250')));
    expect(result).toMatchObject({
      fields: [book(1, title, 'n1')],
      rules: ['warning encoding-guessed'],
    });
  });
});

it('does not ask between encodings that differ only in their non-filing marks', async () => {
  const { records, rules } = await read(latin1('200 0# $a \x88The \x89rise'));
  expect(withoutNonFilingMarks(records[0].value('200', 'a'))).toBe('The rise');
  expect(rules).toEqual(['warning encoding-guessed']);
});

it('a question about the encoding shows a different, visible sample for each answer', async () => {
  let questions = 0;
  for (let byte = 0x80; byte <= 0xff; byte++) {
    const { findings } = await read(Buffer.concat([latin1('200 0# $a 5 '), Buffer.of(byte)]));
    if (findings[0]?.rule !== 'encoding-ambiguous') continue;
    const samples = [...findings[0].message.matchAll(/\("(.*?)"\)/g)].map((match) => match[1]);
    expect(new Set(samples).size).toBe(Math.max(2, samples.length));
    for (const sample of samples) expect(sample).toMatch(/^[^\p{C}\s]+$/u);
    questions++;
  }
  expect(questions).toBeGreaterThan(20);
});

describe('two exports joined into one file', () => {
  const record = (title) => `200 1# $a ${title}\n\n`;
  const joined = (page, first, last) =>
    Buffer.concat([iconv.encode(record(first).repeat(20), page), Buffer.from(record(last))]);

  it.each([
    ['windows-1251', 'Под игото роман из живота', 'Бай Ганьо', '"Р‘Р°Р№" should be "Бай"'],
    ['windows-1250', 'Priručnik za učitelje škole', 'Krleža', '"KrleĹľa" should be "Krleža"'],
  ])('get a warning in %s, named or guessed', async (page, first, last, said) => {
    const bytes = joined(page, first, last);
    for (const size of [1, 7, bytes.length]) {
      const named = await read(inChunks(bytes, size), { encoding: page });
      expect(named.rules).toEqual(['warning encoding-mixed']);
      expect(named.findings[0].message).toContain(said);
    }
    expect((await read(bytes)).rules).toContain('warning encoding-mixed');
  });

  it.each([
    ['windows-1251', 'Под игото Р–12 aГ–13 „Витамин С“ СРЕДЊИ РЈ aЕ\u00a023'],
    ['windows-1250', 'Priručnik za učitelje, Đukić, Krleža, čaša, kuća PAMÄŤ PÄŤ CASĂ”'],
    ['iso-8859-5', 'Под игото УЛ lХО ФАХА'],
  ])('are not seen in words of %s that happen to be UTF-8', async (encoding, title) => {
    expect((await read(iconv.encode(record(title), encoding), { encoding })).rules).toEqual([]);
  });
});
