import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { buildCalibrationPage, writeLabels } from '../src/index.ts';
import { build, gather, HELD_NUMBERS, LIBRARY, paint, print, recordOf, scan } from './tools.ts';

// label-pdf.corpus.ts checks the same files with poppler. These tests need only Node.

const MM = 25.4 / 72;

/** Each page's rectangles, in mm from its top left corner. */
function pagesIn(pdf: Buffer) {
  const streams = [
    ...pdf.toString('latin1').matchAll(/FlateDecode\n>>\nstream\n(.*?)\nendstream/gs),
  ];
  return streams
    .map(([, data]) => inflateSync(Buffer.from(data, 'latin1')).toString('latin1'))
    .filter((content) => content.startsWith('1 0 0 -1'))
    .map((content) =>
      [...content.matchAll(/^(.+) re$/gm)].map(([, box]) => box.split(' ').map((n) => n * MM)),
    );
}

test('the bars of every page scan back to the inventory numbers', async () => {
  const numbers = [];
  for (const page of pagesIn(await print(LIBRARY))) {
    const boxes = page.map((box) => box.map((mm) => mm * 8));
    numbers.push(...(await scan(paint(210 * 8, 297 * 8, boxes))));
  }
  expect(numbers).toEqual(HELD_NUMBERS);
});

test.each([
  ['A4 by default', {}, [210, 297], 3],
  ['a page for each label of a roll', { stock: '50x30' }, [50, 30], HELD_NUMBERS.length],
  ['one more sheet after a late start', { start: 21 }, [210, 297], 4],
])('%s', async (_, options, size, pages) => {
  const pdf = (await print(LIBRARY, options)).toString('latin1');
  const boxes = [...pdf.matchAll(/MediaBox \[0 0 (\S+) (\S+)\]/g)];
  expect(boxes).toHaveLength(pages);
  expect(boxes[0].slice(1).map((points) => Math.round(points * MM))).toEqual(size);
  expect(pdf).toContain('/PrintScaling /None');
  expect(pdf.match(/\/FontFile2/g)).toHaveLength(2);
});

test('a start position and an offset move the label', async () => {
  const file = recordOf('$d n1 $f 1');
  const [[first]] = pagesIn(await print(file, { stock: 'a4-70x36' }));
  const options = { stock: 'a4-70x36', start: 5, offsetX: 1.5, offsetY: -2 };
  const [[moved]] = pagesIn(await print(file, options));
  expect(moved[0] - first[0]).toBeCloseTo(70 + 1.5);
  expect(moved[1] - first[1]).toBeCloseTo(36 - 2);
});

// The corner of the first label and the pitch, from the templates of gLabels.
// Where gLabels differs from a centred grid (see docs/labels.md), the measure is left open.
test.each([
  ['a4-35.6x16.9', [11, 13, 38.1, 16.9]],
  ['a4-38.1x21.2', [4.7, 10.9, 40.6, 21.2]],
  ['a4-45.7x25.4', [10, 22, 48.5, 25.4]],
  ['a4-48.5x25.4', [8.1, undefined, 48.5, 25.4]],
  ['a4-63.5x38.1', [7.5, 15.5, 66, 38.1]],
  ['a4-70x36', [0, 4.4, 70, 36]],
  ['a4-70x37', [0, 0, 70, 37]],
  ['a4-99.1x38.1', [undefined, 15.2, undefined, 38.1]],
])('the calibration page of %s has its outlines on the cuts', async (stock, expected) => {
  const set = await buildCalibrationPage({ stock });
  const [page, ...others] = pagesIn(await gather(writeLabels(set)));
  const edges = page.filter(([, , width]) => width > 30).filter((_, at) => at % 2 === 0);
  const [[x, y], [nextX]] = edges;
  const measured = [x, y, nextX - x, edges[set.stock.columns][1] - y];
  expect(others).toEqual([]);
  expect(edges).toHaveLength(set.stock.columns * set.stock.rows);
  for (const [at, mm] of expected.entries()) {
    if (mm !== undefined) expect(Math.abs(measured[at] - mm)).toBeLessThan(0.51);
  }
});

test('pages are drawn only as the reader asks for them', async () => {
  const set = await build(recordOf(...Array.from({ length: 400 }, (_, at) => `$d n1 $f ${at}`)));
  let drawn = 0;
  for await (const _ of writeLabels(set, { onProgress: (count) => (drawn = count) })) break;
  expect(drawn).toBeGreaterThan(0);
  expect(drawn).toBeLessThan(100);
});
