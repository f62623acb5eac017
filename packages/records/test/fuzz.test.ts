import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createRecord } from '../src/index.ts';
import { decodeText } from '../src/input/decode-text.ts';
import { chunkSize } from './arbitraries.ts';
import { book, FORMATS, inChunks, read, write } from './support.ts';

const BOOKS = [1, 2, 3, 4, 5].map((id) => createRecord(book(id)));
const MARKUP = [
  '\x1d',
  '\x1e',
  '\x1f',
  '\0',
  '\n',
  '\r',
  '<',
  '>',
  '&',
  '"',
  '{',
  '}',
  '$',
  '9',
  ' ',
  '\\',
  '<!--',
  '<![CDATA[',
  '<record>',
  '</record>',
  '99999',
];

const edit = fc.record({
  place: fc.nat(),
  removed: fc.oneof(fc.nat(2), fc.nat(30)),
  added: fc.oneof(
    fc.constantFrom('', ...MARKUP).map((text) => Buffer.from(text)),
    fc.uint8Array({ maxLength: 3 }),
  ),
});

function damage(bytes, { place, removed, added }) {
  const at = place % (bytes.length + 1);
  return Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);
}

describe.each(FORMATS)('damaged %s', (format) => {
  it('never throws, and what it gives can be written again', async () => {
    const clean = await write(BOOKS, format);
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { maxLength: 8 }), chunkSize, async (edits, size) => {
        const result = await read(inChunks(edits.reduce(damage, clean), size));
        expect(
          result.records.length > 0 || result.rules.some((rule) => rule.startsWith('error')),
        ).toBe(true);
        if (result.records.length === 0) return;
        expect((await read(await write(result.records, 'json'))).fields).toEqual(result.fields);
      }),
    );
  });

  it('drops no record without a finding', async () => {
    const clean = await write(BOOKS, format);
    await fc.assert(
      fc.asyncProperty(edit, chunkSize, async (change, size) => {
        const result = await read(inChunks(damage(clean, change), size));
        const { records, findings } = result;
        // Line text has no frame: damage to a record's first line joins it to the one before.
        const count =
          format === 'text'
            ? records.flatMap((record) => record.dataFields('200', '996')).length / 2 + 1
            : records.length;
        expect(count >= BOOKS.length || findings.length > 0).toBe(true);
        const stopped = findings.some(
          ({ record, severity }) => record === '' && severity === 'error',
        );
        // Damage to the very start can pass the file off as another format.
        if (stopped || result.format !== format) return;
        expect(records.length).toBeGreaterThanOrEqual(BOOKS.length - 2);
      }),
    );
  });

  it('gives the same records however the file is cut into chunks', async () => {
    const clean = await write(BOOKS, format);
    await fc.assert(
      fc.asyncProperty(edit, chunkSize, async (change, size) => {
        const bytes = damage(clean, change);
        const whole = await read(bytes, { encoding: 'utf-8' });
        expect((await read(inChunks(bytes, size), { encoding: 'utf-8' })).fields).toEqual(
          whole.fields,
        );
      }),
    );
  });
});

it('damaged gzip gives the right records or a finding', async () => {
  const clean = gzipSync(await write(BOOKS, 'iso2709'));
  await fc.assert(
    fc.asyncProperty(edit, async (change) => {
      const { fields, rules } = await read(damage(clean, change));
      if (rules.length === 0) expect(fields).toEqual(BOOKS.map((record) => record.fields));
    }),
  );
});

it('any bytes give records or an error, and text or an error', async () => {
  await fc.assert(
    fc.asyncProperty(fc.uint8Array({ maxLength: 600, size: 'max' }), async (bytes) => {
      const { records, rules } = await read(bytes);
      expect(records.length > 0 || rules.some((rule) => rule.startsWith('error'))).toBe(true);
      const { text, findings } = decodeText(bytes);
      expect(text === undefined).toBe(findings.some(({ severity }) => severity === 'error'));
    }),
  );
});
