import { expect, test } from 'vitest';
import { build, recordOf } from './tools.ts';

const FILE = recordOf('997 01 $d lC\\n1 $f 100 $k 2025 $m br.\\1+2/3 $9 801#1 $9 802#2/3');
const printed = ({ labels }) => labels.map(({ drawing }) => drawing.texts.map(({ text }) => text));

test("an issue's label shows its year and number, and its bars hold the number alone", async () => {
  const set = await build(FILE, { barcode: 'loan' });
  expect(set.labels.map(({ barcode }) => barcode)).toEqual(['801', '802']);
  const [first, second] = printed(set).map((lines) => lines.join(' '));
  expect(first).toMatch(/^C 1 .*2025, br\. 1 801$/);
  expect(second).toMatch(/^C 1 .*2025, br\. 2\/3 802$/);
});

test('with no call number, they follow the digits', async () => {
  const set = await build(FILE, { barcode: 'loan', kind: 'barcode', numbers: ['802'] });
  expect(printed(set)).toEqual([['802 · 2025, br. 2/3']]);
});

test("the volume's own label names no issue", async () => {
  expect(printed(await build(FILE))).toEqual([['C 1', '100']]);
});
