import { parseHolding } from '@signatura/holdings';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { loadFonts } from '../../documents/src/pdf/fonts.ts';
import { labelsOfCopies } from '../src/maker.ts';
import { labelsToSvg } from '../src/output/write.ts';
import { HELD_NUMBERS, LIBRARY, paint, print, recordOf, scan } from './tools.ts';

function parse(svg: Buffer | string) {
  const [tags, titles] = [[], []];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => tags.push({ name, ...attributes }));
  parser.on('text', (text) => text.trim() && titles.push(text));
  parser.write(String(svg)).close();
  return { tags, titles, lines: tags.flatMap((tag) => tag['data-text'] ?? []) };
}

test('one label has its true size, and its bars scan', async () => {
  const file = recordOf('996 #7 $d lČ\\idl\\f2\\n129340\\da $f 0199-04');
  const { tags, titles, lines } = parse(await print(file, { format: 'svg', stock: '50x30' }));
  expect(tags[0]).toMatchObject({ width: '50mm', height: '30mm', viewBox: '0 0 50 30' });
  expect(titles).toEqual(['Ч дл II 129340 а, 0199-04']);
  expect(lines).toEqual(['Ч дл II 129340 а', '0199-04']);
  const bars = [...tags.at(-1).d.matchAll(/M(\S+) ([^h]+)h([^v]+)v([^h]+)/g)];
  const boxes = bars.map((bar) => bar.slice(1).map((mm) => mm * 12));
  expect(await scan(paint(600, 360, boxes))).toEqual(['0199-04']);
});

test('record text is no markup', async () => {
  const file = recordOf('200 ## $a "/><script>&', '$d a<b>&amp;"</title> $f <1>');
  const { tags, lines } = parse(await print(file, { format: 'svg', title: true }));
  expect(new Set(tags.map(({ name }) => name))).toEqual(
    new Set(['svg', 'title', 'rect', 'g', 'path']),
  );
  expect(lines).toEqual(['<b>&amp;"</title>', '"/><script>&', '<1>']);
});

test('several labels stand in one picture', async () => {
  const { titles } = parse(await print(LIBRARY, { format: 'svg' }));
  expect(titles.map((title) => title.slice(-7))).toEqual(HELD_NUMBERS);
});

test('a typed call number gives a spine label, with no record and with fonts as bytes', async () => {
  const { regular, bold } = await loadFonts();
  const fonts = { regular: new Uint8Array(regular), bold: new Uint8Array(bold) };
  const subfields = [{ code: 'd', value: 'lČ\\f2\\n101' }];
  const copy = parseHolding({ tag: '996', indicator1: ' ', indicator2: '7', subfields });
  const set = await labelsOfCopies([{ copy }], { kind: 'spine', fonts });
  expect(set.fonts).toBe(fonts);
  expect(parse(await labelsToSvg(set)).lines).toEqual(['Ч', 'II', '101']);
});
