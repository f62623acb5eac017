import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { createRecord } from '../src/index.ts';
import { createRecordWriter } from '../src/output/write.ts';
import { chunkSize, records } from './arbitraries.ts';
import { field, inChunks, read, write } from './support.ts';

function kept(format, list, onFinding = undefined) {
  const writer = createRecordWriter(format, { keepBytes: true, onFinding });
  return Buffer.concat([
    writer.start(),
    ...list.flatMap((item) => writer.write(item) ?? []),
    writer.end(),
  ]);
}

const lines =
  (record, between = '\n') =>
  (copies) =>
    copies.map(record).join(between);
const marcJson = (values) => ({
  leader: '00000nam  2200000   450 ',
  fields: [
    { 200: { ind1: '1', ind2: ' ', subfields: [{ a: 'Čaša' }, { f: 'X' }] } },
    {
      996: { ind1: ' ', ind2: '7', subfields: values.map(([code, value]) => ({ [code]: value })) },
    },
  ],
});
const each = (values, spell, between = '') =>
  values.map(([code, value]) => spell(code, value)).join(between);
const marcXml = (values) =>
  `<m:record xmlns:m='urn:m'>\r\n\t<m:datafield ind1='1' ind2=' ' tag='200'>\r\n\t\t<m:subfield code='a'>Čaša</m:subfield>\r\n\t\t<m:subfield code='f'>X</m:subfield>\r\n\t</m:datafield>\r\n\t<m:datafield ind1=' ' ind2='7' tag='996'>${each(values, (code, value) => `\r\n\t\t<m:subfield code='${code}'>${value}</m:subfield>`)}\r\n\t</m:datafield>\r\n</m:record>`;
const plainXml = (values) =>
  `<record><datafield tag="200" ind1="1" ind2=" "><subfield code="a">Čaša</subfield><subfield code="f">X</subfield></datafield><datafield tag="996" ind1=" " ind2="7">${each(values, (code, value) => `<subfield code="${code}">${value}</subfield>`)}</datafield></record>`;

/** Each spells a file from the subfields of its copies, apart from the product's writers. */
const DIALECTS = {
  ours: lines((v) => `200 1# $a Čaša $f X\n996 #7 ${each(v, (c, x) => `$${c} ${x}`, ' ')}\n`),
  YAZ: lines(
    (v) =>
      `00000nam  2200000   450 \n200 1  $a Čaša $f X\n996  7 ${each(v, (c, x) => `$${c} ${x}`, ' ')}\n\n`,
    '',
  ),
  MarcEdit: lines(
    (v) =>
      `=LDR  00000nam\\\\2200000\\\\\\450\\\r\n=200  1\\$aČaša$fX\r\n=996  \\7${each(v, (c, x) => `$${c}${x}`)}\r\n`,
    '\r\n',
  ),
  brackets: lines(
    (v) => `2001□ [a]Čaša  [f]X\n996□7 ${each(v, (c, x) => `[${c}]${x}`, '  ')}\n`,
    '-----\n',
  ),
  underscores: lines(
    (v) => `200 1  _aČaša\n       _fX\n996  7 ${each(v, (c, x) => `_${c}${x}`, '\n       ')}\n`,
  ),
  OCLC: lines((v) => `200 1  ǂa Čaša ǂf X\n996  7 ${each(v, (c, x) => `ǂ${c} ${x}`, ' ')}\n`),
  Aleph: lines(
    (v, at) =>
      `00000000${at + 1} 001   L 1\n00000000${at + 1} 2001  L $$aČaša$$fX\n00000000${at + 1} 996 7 L ${each(v, (c, x) => `$$${c}${x}`)}\n`,
    '',
  ),
  'prefixed XML': (copies) =>
    `<?xml version='1.0'?>\r\n<!-- izvoz -->\r\n<all n='1'>\r\n${copies.map(marcXml).join('\r\n')}\r\n</all>\r\n`,
  'plain XML': (copies) => `<collection>${copies.map(plainXml).join('')}</collection>`,
  'JSON lines': lines((v) => `${JSON.stringify(marcJson(v))}\n`, ''),
  'a JSON array': (copies) => JSON.stringify(copies.map(marcJson), null, 2),
  'wrapped JSON': (copies) => JSON.stringify({ records: copies.map(marcJson), next: null }),
};

const OLD = [
  ['d', 'lČ\\n1'],
  ['f', '01'],
];
const NEW = [
  ['d', 'lŽ\\n1'],
  ['f', '01'],
  ['r', 'Akt 4'],
];
const NEW_COPY = field('996', ' 7', ...NEW.map((pair) => pair.join('')));
const changed = (record) =>
  createRecord(
    record.fields.map((item) => (item.tag === '996' ? NEW_COPY : item)),
    record,
  );

describe.each(Object.entries(DIALECTS))('%s', (name, spell) => {
  const hasOwnLetters = name === 'brackets' || name === 'OCLC';
  const isXml = name.includes('XML');
  it.each([
    ['utf-8', false],
    ['utf-8', true],
    ['utf-16le', true],
    ...(hasOwnLetters ? [] : [['windows-1250', false]]),
  ])('is followed in %s, with a mark: %s', async (encoding, addBOM) => {
    const declare = (text) =>
      isXml
        ? `<?xml version="1.0" encoding="${encoding}"?>${text.replace(/^<\?.*?\?>/, '')}`
        : text;
    const file = (...copies) => iconv.encode(declare(spell(copies)), encoding, { addBOM });
    const shown = (bytes) => bytes.toString('latin1');
    for (const size of [1, 65_536]) {
      const { records, format } = await read(inChunks(file(OLD, OLD), size), { encoding });
      const [first, second] = records;
      const added = createRecord(changed(first).fields, { leader: first.leader });
      expect(shown(kept(format, records))).toBe(shown(file(OLD, OLD)));
      expect(shown(kept(format, [changed(first), second]))).toBe(shown(file(NEW, OLD)));
      expect(shown(kept(format, [first, second, added]))).toBe(shown(file(OLD, OLD, NEW)));
    }
  });

  it('holds any fields that a record is given', async () => {
    await fc.assert(
      fc.asyncProperty(records, async ([{ fields }, ...added]) => {
        const {
          records: [first, second],
          format,
        } = await read(spell([OLD, OLD]));
        const list = [createRecord([...first.fields, ...fields], first), ...added, second];
        const refusals = [];
        const bytes = kept(format, list, (finding) => refusals.push(finding));
        fc.pre(name !== 'Aleph' || refusals.length === 0);
        const result = await read(bytes);
        // Aleph gives its system number to a record without an ID.
        const own = (all, at) => (name === 'Aleph' ? all.slice(-list[at].fields.length) : all);
        expect(result.fields.map(own)).toEqual(list.map((record) => record.fields));
      }),
      { numRuns: 20 },
    );
  });
});

it.each(['marcxml', 'json', 'text'])(
  'unchanged records give the bytes of any %s',
  async (format) => {
    const noise = fc.array(
      fc.tuple(
        fc.nat(),
        fc.constantFrom('\n', '\r\n', ' ', '\xff', '\xc4', '<!-- x -->', '}', '\xe2\x80\x8e'),
      ),
      { maxLength: 4 },
    );
    await fc.assert(
      fc.asyncProperty(records, noise, chunkSize, async (written, insertions, size) => {
        const text = insertions.reduce(
          (all, [place, extra]) => {
            const at = place % (all.length + 1);
            return all.slice(0, at) + extra + all.slice(at);
          },
          (await write(written, format)).toString('latin1'),
        );
        const result = await read(inChunks(Buffer.from(text, 'latin1'), size), {
          encoding: 'utf-8',
        });
        fc.pre(result.records.length > 0);
        expect(kept(result.format, result.records).toString('latin1')).toBe(text);
        const copies = result.records.map((record) => createRecord([...record.fields], record));
        expect(kept(result.format, copies).toString('latin1')).toBe(text);
      }),
    );
  },
);

it.each([
  [
    'the bytes of ISO 5426',
    'iso-5426',
    '200 1# $a M\xc9uller \xc8a\n996 #7 $f 01\n',
    '200 1# $a M\xc9uller \xc8a\n996 #7 $d l\xcfZ\\n1 $f 01 $r Akt 4\n',
  ],
  [
    'an ID line, a wrapped field and a bad byte',
    'utf-8',
    'Izvoz\n\nID=7 LN=1\n200 1# $a A\xff\n    b\n996 #7 $f 01',
    'Izvoz\n\nID=7 LN=1\n200 1# $a A\xff\n    b\n996 #7 $d l\xc5\xbd\\n1 $f 01 $r Akt 4',
  ],
  [
    'comments, attributes and the declared encoding',
    undefined,
    '<?xml version="1.0" encoding="ISO-8859-1"?><record id="r"><datafield tag="996" ind1=" " ind2="7" id="c"><subfield code="d">x</subfield><!-- y --><subfield code="f">&#48;1</subfield></datafield></record>',
    '<?xml version="1.0" encoding="ISO-8859-1"?><record id="r"><datafield tag="996" ind1=" " ind2="7" id="c"><subfield code="d">l&#381;\\n1</subfield><!-- y --><subfield code="f">&#48;1</subfield><subfield code="r">Akt 4</subfield></datafield></record>',
  ],
  [
    'the packing of SRU',
    undefined,
    `<recordData>${plainXml([['f', '01']])
      .replace('Čaša', 'A')
      .replaceAll('<', '&lt;')
      .replaceAll('>', '&gt;')}</recordData>`,
    `<recordData>${plainXml(NEW).replace('Čaša', 'A').replace('Ž', '\xc5\xbd').replaceAll('<', '&lt;').replaceAll('>', '&gt;')}</recordData>`,
  ],
])('a changed record keeps %s', async (_, encoding, before, after) => {
  const { records, format } = await read(Buffer.from(before, 'latin1'), { encoding });
  expect(kept(format, records.map(changed)).toString('latin1')).toBe(after);
});

it.each([
  ['IRBIS', '#996: ^f01\n*****\n', /no indicators/],
  ['a lone record in XML', plainXml(OLD), /no <collection>/],
])('%s refuses a record that it cannot hold', async (_, text, message) => {
  const { records, format } = await read(text);
  expect(() => kept(format, [...records, createRecord([NEW_COPY])])).toThrow(message);
});
