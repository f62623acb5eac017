import { loadFonts } from '@signatura/documents/internal';
import { expect, test } from 'vitest';
import { openTypefaces, Typeface } from '../src/layout/typeface.ts';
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
