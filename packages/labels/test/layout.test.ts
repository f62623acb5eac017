import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeLabels } from '../src/index.ts';
import { openTypefaces } from '../src/layout/typeface.ts';
import { build, recordOf } from './tools.ts';

const POINT = 25.4 / 72;

async function textsOf(copy: string, options = {}, ...more: string[]) {
  const { labels } = await build(recordOf(...more, copy), options);
  return labels[0].drawing.texts;
}

describe('lines', () => {
  const spine = (stock: string) => ({ kind: 'spine', stock });
  test.each([
    ['a spine has a part to a line', 'lČ\\idl\\f2\\n129340', spine('30x40'), 'Č|dl|II|129340'],
    [
      'a low spine joins what is read together',
      'lČ\\idl\\f2\\n129340',
      spine('30x14'),
      'Č dl|II 129340',
    ],
    ['a numbering stays with its number', 'f2\\n109\\s2023', spine('30x30'), 'II|109\\2023'],
    ['a UDC number that fits stays whole', 'u821.111(73)-31', spine('40x30'), '821.111(73)-31'],
    [
      'a long one breaks before a sign',
      'u821.511.141(497.11)-82',
      spine('30x30'),
      '821.511.141|(497.11)-82',
    ],
    ['a sign goes before a point', 'u821.161.1-93-34', spine('22x30'), '821.161.1|-93-34'],
    ['with no sign, before a point', 'u621.396.677.494', spine('20x30'), '621.396|.677.494'],
    ['a combined label reads across', 'lČ\\idl\\f2\\n129340', {}, 'Č dl II 129340|0123'],
    ['a barcode label has only the number', 'lČ\\n1', { kind: 'barcode' }, '0123'],
    [
      'a heading stands first',
      'n1',
      { heading: ' Градска\nбиблиотека ' },
      'Градска библиотека|1|0123',
    ],
  ])('%s', async (_, callNumber, options, expected) => {
    const texts = await textsOf(`$d ${callNumber} $f 0123`, options);
    expect(texts.map(({ text }) => text).join('|')).toBe(expected);
  });
});

test('text shrinks to the minimum, and no further', async () => {
  const copy = '$d aKONSTANTINOPOLSKI $f 1';
  const [run] = await textsOf(copy, { kind: 'spine', stock: '30x20' });
  expect(run.size / POINT).toBeGreaterThanOrEqual(6);
  expect(run.size / POINT).toBeLessThan(9);
  const set = await build(recordOf(copy), { kind: 'spine', stock: '30x20', minFontSize: 9 });
  expect(set.labels).toEqual([]);
  expect(set.findings[0].message).toContain('"KONSTANTINOPOLSKI" does not fit even at 9 pt');
});

test('a title follows the display script of its record, and a long one is shortened', async () => {
  const general = '100 ## $h mac $i b1 $l cc';
  const short = await textsOf('$d n1 $f 1', { title: true }, general, '200 ## $a Poetski tvorbi');
  expect(short[1].text).toBe('Поетски творби');
  const long = await textsOf(
    '$d n1 $f 1',
    { title: true },
    `200 ## $a ${'Long title '.repeat(20)}`,
  );
  expect(long[1].text).toMatch(/^Long title .*…$/);
});

test('whatever is printed is whole, inside the padding, and overlaps nothing', async () => {
  const text = fc.string({
    unit: fc.constantFrom(...'0189.-:() WŠЖiј'),
    minLength: 1,
    maxLength: 30,
  });
  const options = fc.record({
    kind: fc.constantFrom('combined', 'spine'),
    align: fc.constantFrom('left', 'center'),
    title: fc.boolean(),
    stock: fc.record({
      width: fc.integer({ min: 25, max: 90 }),
      height: fc.integer({ min: 20, max: 60 }),
    }),
  });
  await fc.assert(
    fc.asyncProperty(text, text, options, async (udc, author, options) => {
      const file = recordOf(`200 ## $a ${author}`, `$d lČ\\u${udc}\\a${author} $f 0012`);
      const { labels, findings, stock, fonts } = await build(file, options);
      if (labels.length === 0) return expect(findings.at(-1).rule).toBe('label-too-long');
      const typefaces = await openTypefaces(fonts);
      const { callNumber, drawing } = labels[0];
      const bold = drawing.texts.filter(({ weight }) => weight === 'bold').map((run) => run.text);
      expect(bold.join('').replaceAll(' ', '')).toBe(callNumber.replaceAll(' ', ''));
      const inks = drawing.texts.map(({ text, x, baseline, size, weight }) => {
        const { font } = typefaces[weight];
        const { bbox, advanceWidth } = font.layout(text, { kern: false });
        const scale = size / font.unitsPerEm;
        const [y, height] = [baseline - bbox.maxY * scale, bbox.height * scale];
        return { x, y, width: advanceWidth * scale, height };
      });
      let bottom = stock.padding;
      for (const ink of [...inks, ...(drawing.bars ? [drawing.bars] : [])].sort(
        (a, b) => a.y - b.y,
      )) {
        expect(ink.y).toBeGreaterThan(bottom - 0.05);
        expect(ink.x).toBeGreaterThan(stock.padding - 0.01);
        expect(ink.x + ink.width).toBeLessThan(stock.width - stock.padding + 0.01);
        bottom = ink.y + ink.height;
      }
      expect(bottom).toBeLessThan(stock.height - stock.padding + 0.05);
    }),
  );
});

describe('misuse throws, and says what to do', () => {
  test.each([
    ['an unknown sheet', { stock: 'a4-1x1' }, /Unknown stock.*a4-70x37/],
    [
      'a grid that overflows',
      { stock: { width: 80, height: 30, columns: 3, rows: 2 } },
      /take 240 × /,
    ],
    ['no height', { stock: { width: 50 } }, /"height" is undefined/],
    ['too low for bars', { stock: '50x10' }, /needs a height of about/],
    ['a heading that cannot fit', { heading: 'Library '.repeat(20) }, /Shorten it/],
    ['an unknown choice', { symbology: 'qr' }, /Use code128 or code39/],
    ['sizes the wrong way round', { fontSize: 8, minFontSize: 9 }, /Keep it within/],
    ['a start beyond the sheet', { start: 22 }, /Give 1 to 21/],
    ['a start on a roll', { start: 2, format: 'zpl' }, /On a roll/],
    ['an offset off the roll', { stock: '50x30', offsetX: -3 }, /from -2 to 2/],
    ['nothing to write', { from: '5' }, /no labels to write/],
  ])('%s', async (_, options, message) => {
    const written = build(recordOf('$d n1 $f 1'), options).then((set) => writeLabels(set, options));
    await expect(written).rejects.toThrow(RangeError);
    await expect(written).rejects.toThrow(message);
  });
});
