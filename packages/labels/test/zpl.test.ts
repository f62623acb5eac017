import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { loadFonts } from '../../documents/src/pdf/fonts.ts';
import { openTypefaces } from '../src/layout/typeface.ts';
import { Rasterizer } from '../src/output/raster.ts';
import { AWKWARD_NUMBERS, HELD_NUMBERS, LIBRARY, print, recordOf, scan } from './tools.ts';

// Required, so that Vite does not transform its 9 MB.
const { ready } = createRequire(import.meta.url)('zpl-renderer-js');

const zplOf = async (file, options = {}) =>
  String(await print(file, { format: 'zpl', ...options }));

async function scanned(zpl: string, dpi: number, symbology?: string) {
  const { api } = await ready;
  const pictures = await api.zplToBase64MultipleAsync(zpl, 76, 40, dpi === 300 ? 12 : 8);
  const numbers = [];
  for (const png of pictures) numbers.push(...(await scan(Buffer.from(png, 'base64'), symbology)));
  return numbers;
}

const boxesIn = (zpl: string) =>
  [...zpl.matchAll(/\^FO(\d+),(\d+)\^GB(\d+),(\d+)/g)].map((match) => match.slice(1).map(Number));

test('every barcode of the sample library scans back to its inventory number', async () => {
  expect(await scanned(await zplOf(LIBRARY), 203)).toEqual(HELD_NUMBERS);
});

describe.each([
  [203, 'code128'],
  [300, 'code128'],
  [203, 'code39'],
  [300, 'code39'],
])('at %i dpi in %s', (dpi, symbology) => {
  const file = recordOf(...AWKWARD_NUMBERS.map((number) => `$d lČ\\n1 $f ${number}`));

  test('leading zeros and hyphens scan back', async () => {
    const zpl = await zplOf(file, { dpi, symbology, order: 'listed' });
    expect(await scanned(zpl, dpi, symbology)).toEqual(AWKWARD_NUMBERS);
  });

  test('bars and spaces are whole modules of whole dots, with ten of white on each side', async () => {
    for (const label of (await zplOf(file, { dpi, symbology })).split('^XZ').slice(0, -1)) {
      const edges = boxesIn(label).flatMap(([x, , width]) => [x, x + width]);
      const widths = edges.slice(1).map((edge, at) => edge - edges[at]);
      const module = Math.min(...widths);
      expect(module).toBeGreaterThanOrEqual(dpi === 300 ? 3 : 2);
      expect(widths.filter((width) => width % module !== 0)).toEqual([]);
      const right = Number(/\^PW(\d+)/.exec(label)[1]) - edges.at(-1);
      expect(Math.min(edges[0], right)).toBeGreaterThanOrEqual(10 * module);
    }
  });
});

test('record text is no command, and needs no font of the printer', async () => {
  const file = recordOf('200 ## $a ^XZ~JR Ч', '$d lČ\\a^XZ^XA~JA\\5Ч $f ^FS~1');
  const zpl = await zplOf(file, { title: true, heading: '~DG^XZ' });
  const commands = new Set(zpl.match(/[\^~]../g));
  expect([...commands].sort()).toEqual('^FO ^FS ^GB ^GF ^LH ^LL ^PW ^XA ^XZ'.split(' '));
  expect(zpl.match(/\^XZ/g)).toHaveLength(1);
  expect(zpl).toMatch(/^[\n -~]+$/);
  expect(await scanned(zpl, 203)).toEqual(['^FS~1']);
});

test.each([
  ['a roll at 203 dpi', { stock: '50x25' }, '^PW400^LL200'],
  ['a roll at 300 dpi', { stock: '50.8x25.4', dpi: 300 }, '^PW600^LL300'],
  ['one label of a sheet', { stock: 'a4-70x37' }, '^PW560^LL296'],
  ['two across', { stock: { width: 35, height: 25, columns: 2, gapX: 3 } }, '^PW584^LL200'],
])('the size of %s', async (_, options, expected) => {
  expect(await zplOf(recordOf('$d n1 $f 1'), options)).toContain(expected);
});

test('a roll with two labels across is filled along its rows', async () => {
  const file = recordOf('$d n1 $f 101', '$d n2 $f 102', '$d n3 $f 103');
  const zpl = await zplOf(file, { stock: { width: 35, height: 25, columns: 2, gapX: 3 } });
  expect(zpl.match(/\^XA/g)).toHaveLength(2);
  expect(await scanned(zpl, 203)).toEqual(['101', '102', '103']);
});

test('an offset moves the print by whole dots', async () => {
  const file = recordOf('$d n1 $f 1');
  const [[x, y]] = boxesIn(await zplOf(file));
  const [moved] = boxesIn(await zplOf(file, { offsetX: 1, offsetY: -0.5 }));
  expect(moved.slice(0, 2)).toEqual([x + 8, y - 4]);
});

describe('letters as dots', async () => {
  const { bold } = await openTypefaces(await loadFonts());
  const picture = (text: string) => {
    const { bytes, bytesPerRow } = new Rasterizer(bold).bitmap(text, 34);
    const bits = [...bytes].map((byte) => byte.toString(2).padStart(8, '0')).join('');
    return bits.match(new RegExp(`.{${bytesPerRow * 8}}`, 'g'));
  };
  const strokes = (row: string) => row.match(/1+/g)?.length ?? 0;
  const shape = (text: string) =>
    picture(text)
      .map(strokes)
      .filter((count, at, all) => count !== all[at - 1]);

  test.each([
    ['Ч has two arms and one leg', 'Ч', [2, 1]],
    ['Ш has three stems on a base', 'Ш', [3, 1]],
    ['О keeps its hole', 'О', [1, 2, 1]],
    ['Č has its caron above a gap', 'Č', expect.arrayContaining([0])],
  ])('%s', (_, letter, expected) => expect(shape(letter)).toEqual(expected));
});
