import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { readRecords } from '@signatura/records';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import { buildLabels, type LabelOptions, writeLabels } from '../src/index.ts';

export const LIBRARY = readFileSync(resolve(import.meta.dirname, '../../../samples/library.txt'));

/** The sample's inventory numbers, read from its text. Status 9 is written off. */
export const HELD_NUMBERS = String(LIBRARY)
  .split('\n')
  .filter((line) => /^99[67] /.test(line) && !line.includes('$q 9'))
  .map((line) => /\$f (\S+)/.exec(line)[1])
  .sort();

/** One record. A copy is the subfields of a 996, or a whole line with its tag. */
export function recordOf(...copies: string[]) {
  const lines = copies.map((copy) => (/^\d{3} /.test(copy) ? copy : `996 #2 ${copy}`));
  return Buffer.from(`000 ## $x 7\n${lines.join('\n')}\n`);
}

export const build = (file: Uint8Array, options: LabelOptions = {}) =>
  buildLabels(readRecords(file), options);

export async function gather(pieces: AsyncIterable<Uint8Array>) {
  const all = [];
  for await (const piece of pieces) all.push(piece);
  return Buffer.concat(all);
}

export const print = async (file: Uint8Array, options: LabelOptions = {}) =>
  gather(writeLabels(await build(file, options), options));

const wasm = createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm');
prepareZXingModule({ overrides: { wasmBinary: readFileSync(wasm) } });

/** The barcodes in a PNG file or in RGBA pixels, along the rows. */
export async function scan(image, symbology = 'code128') {
  const formats = [symbology === 'code39' ? 'Code39Std' : 'Code128'];
  // Scaled down, a narrow bar is one pixel or less, and the reader sees barcodes that are not there.
  const options = { formats, tryRotate: false, tryDownscale: false, maxNumberOfSymbols: 255 };
  const found = await readBarcodes(image, options);
  const row = ({ position }) => position.topLeft.y;
  const sameRow = (a, b) => row(a) < b.position.bottomLeft.y && row(b) < a.position.bottomLeft.y;
  return found
    .sort((a, b) => (sameRow(a, b) ? a.position.topLeft.x - b.position.topLeft.x : row(a) - row(b)))
    .map(({ text }) => text);
}

/** Paints black rectangles, given in pixels, on white. */
export function paint(width: number, height: number, boxes: number[][]) {
  const data = new Uint8ClampedArray(width * height * 4).fill(255);
  for (const [x, y, across, down] of boxes) {
    for (let row = Math.round(y); row < y + down; row++) {
      for (let dot = Math.round(x); dot < Math.round(x + across); dot++) {
        data.fill(0, (row * width + dot) * 4, (row * width + dot) * 4 + 3);
      }
    }
  }
  return { data, width, height };
}

/** Numbers that test an encoder: zeros, hyphens, odd and even runs of digits, letters. */
export const AWKWARD_NUMBERS = [
  '0',
  '007',
  '01000049779',
  '019904909',
  '12-0345',
  'B-12/3',
  'A 1.5',
];
