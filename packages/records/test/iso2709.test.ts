import { describe, expect, it } from 'vitest';
import { book, field, inChunks, iso, read } from './support.ts';

const [first, second, third] = [1, 2, 3].map((id) => iso(book(id)));
const ALL = [book(1), book(2), book(3)];
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const patch = (bytes, at, text) =>
  join(bytes.subarray(0, at), text, bytes.subarray(at + text.length));
const withLength = (bytes, change) =>
  patch(bytes, 0, String(bytes.length + change).padStart(5, '0'));
const between = (middle) => join(first, middle, third);

describe('a record is recovered by its terminators', () => {
  it.each([
    ['a length one too long', withLength(second, 1), 'wrong-length'],
    ['a length one too short', withLength(second, -1), 'wrong-length'],
    ['a length that takes in the next record', withLength(second, third.length), 'wrong-length'],
    ['no length', patch(second, 0, '00000'), 'wrong-length'],
    ['spaces for a length', patch(second, 0, '     '), 'wrong-length'],
    ['a length padded with spaces', patch(second, 0, '  '), 'wrong-length'],
    ['letters for a length', patch(second, 0, 'xxxxx'), 'wrong-length'],
    ['a wrong base address', patch(second, 12, '00024'), 'wrong-length'],
    ['lengths in characters', iso(book(2), { measure: (text) => text.length }), 'wrong-length'],
    ['no record terminator', second.subarray(0, -1), 'missing-terminator'],
    ['no terminator on the last field', join(second.subarray(0, -2), '\x1d'), 'missing-terminator'],
  ])('%s', async (_, middle, rule) => {
    for (const size of [1, 65_536]) {
      const { fields, findings } = await read(inChunks(between(middle), size));
      expect(fields).toEqual(ALL);
      expect(findings).toMatchObject([{ record: '2', rule, severity: 'warning' }]);
      expect(findings[0].message).toContain(`byte ${first.length}`);
    }
  });

  it.each([
    ['a final line feed', join(first, second, third, '\n'), []],
    ['a byte-order mark', join('\ufeff', first, second, third), []],
    ['the end-of-file mark of DOS', join(first, second, third, '\x1a'), []],
    ['line ends', join(first, '\r\n', second, '\r\n', third, '\r\n'), ['warning filler']],
    ['NUL and spaces', join('\0', first, '\0\0  ', second, third), ['warning filler']],
    ['a title line', join('Export of 2002\n', first, second, third), ['warning ignored-text']],
    [
      'no last terminator',
      join(first, second, third.subarray(0, -1)),
      ['warning missing-terminator'],
    ],
    [
      'neither last terminator',
      join(first, second, third.subarray(0, -2)),
      ['warning missing-terminator'],
    ],
  ])('a file with %s', async (_, bytes, rules) => {
    expect(await read(bytes)).toMatchObject({ fields: ALL, rules });
  });

  it('keeps the order of a directory that differs from the stored order', async () => {
    const entry = (index) => second.subarray(24 + 12 * index, 36 + 12 * index);
    const bytes = join(second.subarray(0, 24), entry(2), entry(0), entry(1), second.subarray(60));
    const [id, title, copy] = book(2);
    expect(await read(bytes)).toMatchObject({
      fields: [[copy, id, title]],
      rules: ['warning directory-order'],
    });
  });

  it('reads a record that has outgrown its five digits', async () => {
    const fields = Array.from({ length: 30 }, (_, index) =>
      field('300', '  ', `a${index}${'x'.repeat(5000)}`),
    );
    expect(await read(between(iso(fields)))).toMatchObject({
      fields: [book(1), fields, book(3)],
      rules: ['warning wrong-length'],
    });
  });

  it.each([
    ['no indicators', '\x1faTitle', field('200', '  ', 'aTitle')],
    ['one indicator', '1\x1faTitle', field('200', '1 ', 'aTitle')],
    ['text before the first code', '1 Title\x1ffAuthor', field('200', '1 ', 'aTitle', 'fAuthor')],
  ])('a field with %s', async (_, value, expected) => {
    expect(await read(iso([{ tag: '200', value }]))).toMatchObject({
      fields: [[expected]],
      rules: ['warning indicator-count'],
    });
  });
});

describe('a broken record is skipped, and keeps its position', () => {
  it.each([
    ['cut in its leader', second.subarray(0, 10), 'truncated-record'],
    ['cut in its directory', second.subarray(0, 40), 'truncated-record'],
    ['cut in its last field', second.subarray(0, -6), 'truncated-record'],
    ['a damaged directory', patch(second, 36, '?!'), 'broken-record'],
    ['a field lost', join(second.subarray(0, 61), second.subarray(67)), 'broken-record'],
    ['no end', join(second.subarray(0, -2), 'x'.repeat(1_200_000)), 'record-too-long'],
  ])('%s', async (_, middle, rule) => {
    const { records, findings } = await read(between(middle));
    expect(records.map(({ id, position }) => [id, position])).toEqual([
      ['1', 1],
      ['3', 3],
    ]);
    expect(findings).toMatchObject([{ record: '2', rule, severity: 'error' }]);
    expect(findings[0].message).toContain(`(byte ${first.length}) is skipped`);
  });

  it('a truncated last record is named by its ID, in the chosen language', async () => {
    const { fields, findings } = await read(join(first, iso(book(77)).subarray(0, -9)), {
      locale: 'bg',
    });
    expect(fields).toEqual([book(1)]);
    expect(findings).toMatchObject([{ record: '77', rule: 'truncated-record' }]);
    expect(findings[0].message).toContain(`Запис 2 [ID 77] (байт ${first.length}) е пропуснат`);
  });
});

it('tells a control field from a data field by its content', async () => {
  const marc = [{ tag: '001', value: ' ocm42 ' }, field('245', '10', 'aTitle')];
  const comarc = [field('000', '  ', 'x5'), field('001', '  ', 'an', 'cm')];
  const { records, fields } = await read(join(iso(marc), iso(comarc)));
  expect(fields).toEqual([marc, comarc]);
  expect(records.map((record) => record.id)).toEqual(['ocm42', '5']);
});

it('a file cut anywhere before the end of a record names it as cut short', async () => {
  for (let length = 1; length < third.length - 2; length++) {
    expect(await read(join(first, second, third.subarray(0, length)))).toMatchObject({
      fields: [book(1), book(2)],
      rules: ['error truncated-record'],
    });
  }
});

it('tells filler from a blank length that follows it', async () => {
  const { fields, rules } = await read(join(first, '   ', patch(second, 0, '     '), third));
  expect([fields, rules]).toEqual([ALL, ['warning filler', 'warning wrong-length']]);
});
