import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { codePage } from '../src/encoding/code-page.ts';
import { ENCODINGS, findEncoding, isLegacy } from '../src/encoding/names.ts';
import { UTF8 } from '../src/encoding/utf8.ts';

it.each(ENCODINGS.filter((name) => isLegacy(name) && name !== 'iso-5426'))(
  '%s agrees with iconv-lite both ways',
  (name) => {
    const all = Array.from({ length: 256 }, (_, byte) => byte);
    const bytes = Buffer.from(
      all.filter((byte) => iconv.decode(Buffer.of(byte), name) !== '\ufffd'),
    );
    const text = iconv.decode(bytes, name);
    expect(codePage(name).decode(bytes, 0, bytes.length)).toBe(text);
    expect(Buffer.from(codePage(name).encode(text))).toEqual(bytes);
  },
);

it('finds the first invalid byte of UTF-8, and decodes it, as Node does', () => {
  const piece = fc.oneof(
    {
      weight: 8,
      arbitrary: fc
        .constantFrom('a', 'abc', 'Č', 'Чаша', '€', '📚')
        .map((text) => [...Buffer.from(text)]),
    },
    {
      weight: 1,
      arbitrary: fc.array(
        fc.constantFrom(
          0x80,
          0x8f,
          0x90,
          0xa0,
          0xbf,
          0xc0,
          0xc1,
          0xc2,
          0xe0,
          0xed,
          0xf0,
          0xf4,
          0xf5,
        ),
        { maxLength: 4 },
      ),
    },
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 20 }), (pieces) => {
      const bytes = Buffer.from(pieces.flat());
      let valid = bytes.length;
      while (!isUtf8(bytes.subarray(0, valid))) valid--;
      expect(UTF8.findInvalid(bytes, 0, bytes.length)).toBe(valid === bytes.length ? -1 : valid);
      expect(UTF8.decode(bytes, 0, bytes.length)).toBe(bytes.toString());
      // A long text goes to another decoder.
      const long = Buffer.concat([Buffer.from('\ufeff'), bytes, Buffer.alloc(5000, 'a'), bytes]);
      expect(UTF8.decode(long, 0, long.length)).toBe(long.toString());
    }),
  );
});

it.each([
  ['cp1251', 'windows-1251'],
  ['Win-1250', 'windows-1250'],
  ['latin2', 'iso-8859-2'],
  ['ISO_8859-5', 'iso-8859-5'],
  ['UTF8', 'utf-8'],
  ['IBM866', 'cp866'],
  ['iso5426', 'iso-5426'],
  ['ebcdic', undefined],
])('the name %s means %s', (alias, name) => {
  expect(findEncoding(alias)).toBe(name);
});
