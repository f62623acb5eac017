import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { shared } from '../../../test/shared.ts';
import { SHEETS } from '../src/stock/sheets.ts';
import { AWKWARD_NUMBERS, HELD_NUMBERS, LIBRARY, print, recordOf, scan } from './tools.ts';

const poppler = (tool: string, args: string[], input: Buffer) =>
  execFileSync(tool, args, { input, maxBuffer: 1 << 28 });

async function scanned(pdf: Buffer, dpi: number, symbology?: string) {
  const pages = Number(/Pages: +(\d+)/.exec(String(poppler('pdfinfo', ['-'], pdf)))[1]);
  const numbers = [];
  for (let page = 1; page <= pages; page++) {
    const args = `-gray -r ${dpi} -f ${page} -l ${page} -`.split(' ');
    numbers.push(...(await scan(poppler('pdftoppm', args, pdf), symbology)));
  }
  return numbers;
}

describe('every barcode scans back from the rasterised PDF', () => {
  test.each(Object.keys(SHEETS))('the sample library on %s', async (stock) => {
    const kind = SHEETS[stock].height < 20 ? 'barcode' : 'combined';
    expect(await scanned(await print(LIBRARY, { stock, kind }), 300)).toEqual(HELD_NUMBERS);
  });

  test.each([150, 200])('the default sheet at %i dpi', async (dpi) => {
    expect(await scanned(await print(LIBRARY), dpi)).toEqual(HELD_NUMBERS);
  });

  describe.each(['code128', 'code39'])('in %s', (symbology) => {
    test.each(['a4-63.5x38.1', '60x40'])('awkward numbers on %s', async (stock) => {
      const file = recordOf(...AWKWARD_NUMBERS.map((number) => `$d n1 $f ${number}`));
      const pdf = await print(file, { stock, symbology, order: 'listed' });
      expect(await scanned(pdf, 300, symbology)).toEqual(AWKWARD_NUMBERS);
    });

    test("a real library's copies", async () => {
      const file = readFileSync(shared('corpus/records/novi-sad.txt'));
      const numbers = [...String(file).matchAll(/^996 .*\$f (\d+)/gm)].map(([, number]) => number);
      const pdf = await print(file, { symbology, writtenOff: true });
      expect(await scanned(pdf, 300, symbology)).toEqual(numbers.sort());
    });
  });
});

test('the text reads back, with Č and Ч on one label, in embedded fonts', async () => {
  const file = recordOf(
    '200 ## $a Office & <fine> print',
    '996 #6 $d lČ\\u821.163.41\\aČOLIĆ Đ. $f 019904909',
  );
  const pdf = await print(file, { stock: '70x40', title: true, heading: 'Библиотека' });
  const lines = String(poppler('pdftotext', ['-layout', '-', '-'], pdf)).split('\n');
  expect(lines.map((line) => line.trim().replace(/ +/g, ' ')).filter(Boolean)).toEqual([
    'Библиотека',
    'Ч 821.163.41 ČOLIĆ Đ.',
    'Office & <fine> print',
    '019904909',
  ]);
  const fonts = String(poppler('pdffonts', ['-'], pdf))
    .trim()
    .split('\n')
    .slice(2);
  expect(fonts).toEqual(Array(2).fill(expect.stringMatching(/DejaVu.* yes yes yes/)));
});

test('poppler finds every word inside the padding of its label', async () => {
  const pdf = await print(LIBRARY, { stock: { width: 36, height: 28, padding: 2 }, title: true });
  const words = String(poppler('pdftotext', ['-bbox', '-', '-'], pdf));
  const boxes = [...words.matchAll(/xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)"/g)];
  const mm = (side: number) => boxes.map((box) => (box[side] * 25.4) / 72);
  expect(boxes.length).toBeGreaterThan(4 * HELD_NUMBERS.length);
  expect(Math.min(...mm(1), ...mm(2))).toBeGreaterThan(1.95);
  expect(Math.max(...mm(3))).toBeLessThan(34.05);
  expect(Math.max(...mm(4))).toBeLessThan(26.05);
});
