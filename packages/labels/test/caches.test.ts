import { loadFonts } from '@signatura/documents/internal';
import bwip from 'bwip-js/generic';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadEncoder } from '../src/layout/barcode.ts';
import { isUnshaped, openTypefaces, Typeface } from '../src/layout/typeface.ts';
import { Rasterizer } from '../src/output/raster.ts';

const TEXTS = ['Ч II 101', '821.163.2-31', 'ANDRIĆ I.', 'Ч II 110', '漢'];

test('a typeface that has been used measures as a new one does', async () => {
  const { bold } = await openTypefaces(await loadFonts(undefined));
  for (const text of [...TEXTS, ...TEXTS]) {
    expect(bold.width(text)).toBe(new Typeface(bold.font).width(text));
    expect(bold.lacking(text)).toBe(text === '漢' ? text : undefined);
  }
});

test('a rasterizer that has been used draws as a new one does, at any size', async () => {
  const { bold } = await openTypefaces(await loadFonts(undefined));
  const used = new Rasterizer(bold);
  for (const em of [20, 33.5, 20]) {
    for (const text of TEXTS)
      expect(used.bitmap(text, em)).toEqual(new Rasterizer(bold).bitmap(text, em));
  }
});

test.each(['regular', 'bold'])(
  'text that is not shaped comes out as if it were: %s',
  async (weight) => {
    const typeface = (await openTypefaces(await loadFonts(undefined)))[weight];
    const characters = Array.from({ length: 0x2200 }, (_, point) => String.fromCodePoint(point));
    const unshaped = characters.filter((one) => isUnshaped(one) && !typeface.lacking(one));
    const agree = (letters: string[]) => {
      const shaped = typeface.set(letters.join(''));
      expect(shaped.map(({ glyph }) => glyph.id)).toEqual(
        letters.map((letter) => typeface.set(letter)[0].glyph.id),
      );
      for (const [at, { x, y }] of shaped.entries()) {
        expect([x, y]).toEqual([typeface.width(letters.slice(0, at).join('')), 0]);
      }
    };
    for (const letters of [unshaped, [...'office 1/2 ffl']]) agree(letters);
    fc.assert(fc.property(fc.array(fc.constantFrom(...unshaped)), agree));
    expect(isUnshaped('ро\u0302д')).toBe(false);
  },
);

test('digits get the bars that the general encoder gives them', async () => {
  const encode = await loadEncoder('code128');
  fc.assert(
    fc.property(fc.stringMatching(/^\d{1,16}$/), (text) => {
      expect(encode(text)).toBe(bwip.raw({ bcid: 'code128', text })[0].sbs.join(''));
    }),
  );
});
