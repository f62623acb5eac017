import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { field, inChunks, read, write } from './support.ts';

const TITLE = field('200', '1 ', 'aPesme', 'fPisac');
const COPY = field('996', ' 7', 'dlZ\\f2\\n1', 'f0001');
const SPACED = '200 1# $a Pesme $f Pisac\n996 #7 $d lZ\\f2\\n1 $f 0001\n';
const MARCEDIT = '=200  1\\$aPesme$fPisac\n=996  \\7$dlZ\\f2\\n1$f0001\n';
const xml = (content) => `<record>${content}</record>`;

describe('the same record comes from', () => {
  const signs = (list, text) => list.map((sign) => text.split('$').join(sign));
  it.each([
    ...signs(['‡', 'ǂ', '▼', '\x1f', '$$', '^', '|', '_', '*', '¤', '@'], SPACED),
    ...signs(['‡', 'ǂ', '▼', '\x1f', '$$', '^', '|'], MARCEDIT),
    ...signs(['‡', '^', '|'], SPACED.replace(/ ?\$(\w) /g, '$$$1')),
    ...[...'\u200e\u200f\u200b\u202a\u2066\ufeff\u00ad'].flatMap((mark) => [
      MARCEDIT.replaceAll('$', `${mark}$`),
      MARCEDIT.replaceAll('$', `$${mark}`),
      SPACED.replaceAll('$', `${mark}$`),
      SPACED.replace(/^.+$/gm, `${mark}$&${mark}`),
    ]),
    '200 1  _aPesme\n       _fPisac\n996  7 _dlZ\\f2\\n1\n       _f0001\n',
    '200 1  Pesme ǂf Pisac\n996  7 ǂd lZ\\f2\\n1 ǂf 0001\n',
    '200 1_ |a Pesme |f Pisac\n996 _7 |d lZ\\f2\\n1 |f 0001\n',
    SPACED.replaceAll('$', '‡').replaceAll(' ', '\u00a0'),
  ])('%j', async (text) => {
    for (const size of [1, 65_536]) {
      const result = await read(inChunks(Buffer.from(text), size));
      expect(result).toMatchObject({ fields: [[TITLE, COPY]], findings: [] });
    }
  });
});

const YAZ = '00000nam  2200000   450 \n';
it.each([
  ['856 40 _uhttp://a/b_c\n       _zUS$ 5', field('856', '40', 'uhttp://a/b_c', 'zUS$ 5'), []],
  ['996 #7 _dlZ_f01', field('996', ' 7', 'dlZ', 'f01'), ['delimiter-in-value']],
  ['996 #7 $d lZ ǂf 1', field('996', ' 7', 'dlZ ǂf 1'), ['delimiter-in-value']],
  ['996 _7 $d a_b', field('996', ' 7', 'da_b'), []],
  ['020 ## $$cUS$$$qpbk', field('020', '  ', 'cUS$', 'qpbk'), []],
  ['=200  1\\$aשיר\u200f$fX', field('200', '1 ', 'aשיר\u200f', 'fX'), []],
  [`LDR ${YAZ}007 cr|n|||_a`, { tag: '007', value: 'cr|n|||_a' }, []],
  [`${YAZ}200 1  $= x $a y`, field('200', '1 ', '=x', 'ay'), ['subfield-code']],
  [`${YAZ}200 1  $a y $< x`, field('200', '1 ', 'ay', '<x'), ['subfield-code']],
  ['200 1# $a Win $5 now', field('200', '1 ', 'aWin', '5now'), ['dollar-in-value']],
  ['336 ## $a text $2 rdacontent', field('336', '  ', 'atext', '2rdacontent'), []],
  ['=996  \\7$dlZ$о2020', field('996', ' 7', 'dlZ$о2020'), ['dollar-in-value']],
])('%j', async (text, expected, rules) => {
  const { fields, findings } = await read(text);
  expect([fields, findings.map(({ rule }) => rule)]).toEqual([[[expected]], rules]);
  expect((await read(await write((await read(text)).records, 'text'))).fields).toEqual(fields);
});

it.each([
  ['an unknown delimiter', '200 1# $a A\n996 #7 »d lZ', 'error'],
  ['text alone', '200 1# $a A\n997 lZ 5', 'error'],
  ['a control field in XML', xml('<controlfield tag="996">lZ</controlfield>'), 'error'],
  ['an empty field in XML', xml('<datafield tag="996" ind1=" " ind2="7"></datafield>'), 'warning'],
  ['a string in JSON', '{"fields":[{"996":"lZ"}]}', 'error'],
  ['a summary', '{"fields":[{"998":"lZ"}]}', 'warning'],
])('a holding without subfields is kept and reported: %s', async (_, text, severity) => {
  const { records, rules } = await read(text);
  expect([records.length, rules]).toEqual([1, [`${severity} missing-subfield-code`]]);
});

it('reads Aleph sequential', async () => {
  const { records, findings } = await read(
    [
      '000000001 FMT   L BK',
      '000000001 LDR   L ^^^^^nam^^22^^^^^^^^450^',
      '000000001 001   L A1',
      '000000001 008   L 860506s^^1986',
      '000000001 2001  L $$aPesme$$fPisac',
      '000000002 330   L $$aOne^',
      '000000002 330   L $$9^^$$atwo',
      '000000002 330   L $$9^$$zsrp',
      '000000002 996 7 L $$dlZ\\f2\\n1$$f0001',
    ].join('\n'),
  );
  expect(findings).toEqual([]);
  expect(records).toMatchObject([
    {
      id: 'A1',
      leader: '     nam  22        450 ',
      fields: [{ tag: 'FMT', value: 'BK' }, { value: 'A1' }, { value: '860506s  1986' }, TITLE],
    },
    { id: '000000002', fields: [{ tag: '000' }, field('330', '  ', 'aOne two', 'zsrp'), COPY] },
  ]);
});

it('reads the text of IRBIS', async () => {
  const text = '#920: PAZK\n#10: ^A86-1\n#1119: x\n*****\n#996: ^dlZ^F01\n*****\n';
  expect(await read(text)).toMatchObject({
    fields: [
      [{ tag: '920', value: 'PAZK' }, field('010', '  ', 'a86-1')],
      [field('996', '  ', 'dlZ', 'f01')],
    ],
    rules: ['warning ignored-text'],
  });
});

it.each([
  xml('<datafield tag="200" ind1="1" ind2=" "><subfield code="ab">X</subfield></datafield>'),
  '{"fields":[{"200":{"ind1":"1","ind2":" ","subfields":[{"ab":"X"}]}}]}',
])('a code of several letters is kept: %s', async (text) => {
  const { records, fields, rules } = await read(text);
  expect(fields).toMatchObject([[{ subfields: [{ code: 'ab', value: 'X' }] }]]);
  expect(rules).toEqual(['warning subfield-code']);
  for (const format of ['marcxml', 'json', 'text'])
    expect((await read(await write(records, format))).fields).toEqual(fields);
  expect((await read(await write(records, 'iso2709'))).fields).toEqual([
    [field('200', '1 ', 'abX')],
  ]);
});

describe('XML that declares', () => {
  const file = (name, title) =>
    iconv.encode(
      `<?xml version="1.0" encoding="${name}"?>${xml(`<controlfield tag="001">${title}</controlfield>`)}`,
      name === 'UTF-7' ? 'ascii' : name,
    );
  it.each([
    ['ISO-8859-9', 'Çalıkuşu, Doğan'],
    ['ISO-8859-15', 'Œuvres, 10 €'],
    ['KOI8-U', 'Їжак і ґава'],
    ['windows-1253', 'Οδύσσεια'],
  ])('%s is decoded', async (name, title) => {
    expect(await read(file(name, title))).toMatchObject({ records: [{ id: title }], rules: [] });
  });

  it.each([
    ['ISO-8859-16', 'Țară și'],
    ['Shift_JIS', '源氏物語'],
    ['UTF-7', '+AQw-a'],
    ['cp855', 'Под игото'],
  ])('%s is refused by name', async (name, title) => {
    expect(await read(file(name, title))).toMatchObject({
      records: [],
      findings: [{ severity: 'error', message: expect.stringContaining(name) }],
    });
  });
});

it.each(['£', '†', '■', '¦'])(
  'reads a file whose only holding has the delimiter %s',
  async (sign) => {
    const { fields } = await read(`996 #7 ${sign}d lZ\\f2\\n1 ${sign}f 0001\n`);
    expect(fields).toEqual([[COPY]]);
  },
);

it.each(['.996. |dlČ|f1', '!v996!^dlČ^f1', '996: #1 $d lČ $f 1', '996 #1 {d}lČ {f}1'])(
  'quotes the holding %s, whose dialect it does not know',
  async (line) => {
    const { findings } = await read(`${line}\n`);
    expect(findings).toMatchObject([{ severity: 'error' }]);
    expect(findings[0].message).toContain(`"${line}"`);
    expect(findings[0].message).not.toContain('Begin it with a tag');
  },
);

it('warns of two records with no blank line between them', async () => {
  const { findings } = await read(`${SPACED}\n${SPACED}${SPACED}\n${SPACED}\n`);
  expect(findings).toMatchObject([{ record: '2', rule: 'joined-records', severity: 'warning' }]);
  expect(findings[0].message).toContain('line 6');
});
