import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { createRecord, readRecords } from '../src/index.ts';
import { createRecordWriter } from '../src/output/write.ts';
import { book, FORMATS, field, inChunks, iso, read, write } from './support.ts';

const latin1 = (text) => Buffer.from(text, 'latin1');
const file = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

function kept(records, options = {}) {
  const writer = createRecordWriter('iso2709', { keepBytes: true, ...options });
  return join(writer.start(), ...records.map((record) => writer.write(record) ?? ''), writer.end());
}

const adding = (record, code, value) =>
  createRecord(
    record.fields.map((item) =>
      item.tag === '996' ? { ...item, subfields: [...item.subfields, { code, value }] } : item,
    ),
    record,
  );

/** An export as ISIS lays it out, from each field's tag and content. */
function isis(records, { ends = '##', lineEnd = '\r\n', encoding = 'utf8' } = {}) {
  const digits = (value, width) => String(value).padStart(width, '0');
  const texts = records.map((fields) => {
    let [directory, data] = ['', ''];
    for (const text of fields) {
      const content = iconv.encode(text.slice(4), encoding).toString('latin1') + ends[0];
      directory += text.slice(0, 3) + digits(content.length, 4) + digits(data.length, 5);
      data += content;
    }
    const base = 25 + directory.length;
    const leader = `${digits(base + data.length + 1, 5)}0000000${digits(base, 5)}0004500`;
    return (leader + directory + ends[0] + data + ends[1]).replace(/.{1,80}/gs, `$&${lineEnd}`);
  });
  return latin1(texts.join(''));
}

describe('records that were not changed', () => {
  const [one, two] = [iso(book(1)), iso(book(2))];
  it.each([
    ['line ends', join(one, '\r\n', two, '\r\n')],
    ['padding', join('\0\0', one, '   ', two, '\0'.repeat(2048), '\x1a')],
    ['a byte-order mark', join('\ufeff', one, '\n\ufeff', two)],
    ['stray text', join('Export\n', one, 'Page 2\n', two, 'End')],
    ['wrong lengths', join(iso(book(1), { measure: () => 5 }), '\n', two)],
    ['no last terminator', join(one, two.subarray(0, -1))],
    ['a broken record', join(one, two.subarray(0, 70), two)],
    ['UTF-16', Buffer.from(`\ufeff${one}\n${two}`, 'utf16le')],
    ['carets', file('isis-caret-subfields.iso')],
    ['lines of 80', file('isis-hash-separators-80-column.iso')],
  ])('give back a file with %s', async (_, bytes) => {
    for (const source of [bytes, inChunks(bytes, 7)]) {
      const { records } = await read(source);
      expect(kept(records)).toEqual(bytes);
      expect(kept(records.map((record) => createRecord(record.fields, record)))).toEqual(bytes);
    }
  });

  it('get the line ends of their file around a new record', async () => {
    const { records } = await read(join(one, '\r\n', two, '\r\n'));
    const added = createRecord(book(3), { leader: records[0].leader });
    expect(kept([records[1], added, records[0]])).toEqual(
      join(two, '\r\n', iso(book(3)), '\r\n', one, '\r\n'),
    );
  });
});

describe('a changed record', () => {
  it('keeps the umlaut C9, which reads as the diaeresis C8 does', async () => {
    const bytes = file('iso5426-title.mrc');
    const { records } = await read(bytes, { encoding: 'iso-5426' });
    const expected = bytes
      .toString('latin1')
      .replace('00131', '00134')
      .replace('9960023', '9960026')
      .replace('\x1e\x1d', '\x1fq9\x1e\x1d');
    expect(kept([adding(records[0], 'q', '9')])).toEqual(latin1(expected));
  });

  it.each([
    ['iso-5426', 'M\xc9uller'],
    ['utf-8', 'bad \xff byte'],
  ])('keeps the other subfields of the changed field in %s', async (encoding, note) => {
    const stored = (...more) =>
      iso([field('996', ' 7', `n${note}`, ...more)], { encode: latin1, tail: '  5x' });
    const { records } = await read(stored(), { encoding });
    expect(kept([adding(adding(records[0], 'q', '9'), 'r', 'x')])).toEqual(stored('q9', 'rx'));
  });

  it('is refused if the encoding lacks a new letter', async () => {
    const encode = (text) => iconv.encode(text, 'windows-1250');
    const { records } = await read(iso(book(1), { encode }));
    expect(() => kept([adding(records[0], 'r', 'Акт')])).toThrow(/996 \$r .*U\+0410.*windows-1250/);
  });
});

describe('a record from ISO 2709', () => {
  it('gives the same field objects in any order of calls', async () => {
    const [record] = (await read(iso(book(1)))).records;
    for await (const fresh of readRecords(iso(book(1)))) {
      const [copy] = fresh.dataFields('996');
      expect(fresh.dataFields('200', '996')[1]).toBe(copy);
      expect(fresh.fields[2]).toBe(copy);
    }
    expect(record.dataFields('996')[0]).toBe(record.fields[2]);
  });

  it('reports holdings without subfields', async () => {
    const { rules } = await read(iso([...book(1), { tag: '996', value: ' 7|dlA|f1' }]));
    expect(rules).toEqual(['error missing-subfield-code']);
  });
});

it.each(FORMATS)('a record from %s survives a clone and JSON', async (format) => {
  const leader = '00000nam  2200000   450 ';
  const made = [1, 2].map((id) => createRecord(book(id), { leader }));
  const [, record] = (await read(await write(made, format))).records;
  for (const data of [structuredClone(record), JSON.parse(JSON.stringify(record))]) {
    const again = createRecord(data);
    expect([again.id, again.position, again.fields]).toEqual(['2', 2, book(2)]);
    expect(again.leader.slice(5, 12)).toBe('nam  22');
  }
  expect(() => createRecord({ position: 1 })).toThrow(/list of fields/);
});

describe('ISIS', () => {
  it.each(['isis-caret-subfields.iso', 'isis-hash-separators-80-column.iso'])(
    'reads %s',
    async (name) => {
      const { fields, rules } = await read(file(name));
      expect(rules).toEqual([]);
      expect(fields).toEqual(
        [1, 2, 3].map((n) => [
          field('200', '1 ', `aPesme i pripovetke za decu i omladinu, knjiga ${n}`, 'fPisac Prvi'),
          field('996', ' 7', `dlZ\\f2\\n${n}`, `f00000${n}`, 'o20200101'),
        ]),
      );
    },
  );

  const title = 'Под игото: роман из живота на българите, том #1, 2^ издание';
  const stored = (more = '') => [
    ['001 7', `200 ${title}^FВазов`, `996 ^DlА\\n1^F1${more}`],
    ['001 8'],
  ];
  const styles = ['##', '\x1e\x1d', '#$'].flatMap((ends) =>
    ['\r\n', '\n', ''].flatMap((lineEnd) =>
      ['utf8', 'cp866', 'windows-1251'].map((encoding) => ({ ends, lineEnd, encoding })),
    ),
  );
  it.each(styles)('reads and writes back %j', async (style) => {
    const { records, fields, rules } = await read(inChunks(isis(stored(), style), 50));
    expect(rules).toEqual(style.encoding === 'utf8' ? [] : ['warning encoding-guessed']);
    expect(fields[0]).toEqual([
      { tag: '001', value: '7' },
      field('200', '  ', `a${title}`, 'fВазов'),
      field('996', '  ', 'dlА\\n1', 'f1'),
    ]);
    expect(kept([adding(records[0], 'r', 'Акт #4'), records[1]])).toEqual(
      isis(stored('^RАкт #4'), style),
    );
  });

  it('refuses a value that would be read as a code', async () => {
    const { records } = await read(isis(stored()));
    expect(() => kept([adding(records[0], 'r', 'x^2')])).toThrow(/996 \$r .*\(\^\).*ISIS/);
  });

  it('reads a file that an editor saved in another encoding', async () => {
    const bytes = isis([['996 ^dlЧ^f1^nДарение'], ['996 ^dlЖ^f2']], { encoding: 'cp866' });
    const { records, rules } = await read(Buffer.from(iconv.decode(bytes, 'cp866')));
    expect(records.map((record) => record.value('996', 'd'))).toEqual(['lЧ', 'lЖ']);
    expect(rules).toEqual(['warning wrong-length', 'warning wrong-length']);
  });

  it('reads lines with blanks after them', async () => {
    const bytes = file('isis-hash-separators-80-column.iso');
    const padded = await read(latin1(String(bytes).replaceAll('\r', '  \r')));
    expect([padded.rules, padded.fields]).toEqual([[], (await read(bytes)).fields]);
  });

  it('skips only the record that lost a line', async () => {
    const lines = String(file('isis-hash-separators-80-column.iso')).split('\r\n');
    const { records, rules } = await read(Buffer.from(lines.toSpliced(3, 1).join('\r\n')));
    expect(records.map((record) => record.value('996', 'f'))).toEqual(['000001', '000003']);
    expect(rules).toEqual(['error truncated-record']);
  });
});
