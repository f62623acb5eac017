import { parseHolding } from '@signatura/holdings';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { field, record } from '../../../test/fields.ts';
import { renderHolding, renderRecord, sortKey } from '../src/index.ts';
import { ShelfOrder } from '../src/order/shelf-order.ts';
import { holdingsIn, Renderer } from '../src/render/renderer.ts';
import { differOnlyInMark, readStored } from '../src/render/stored.ts';
import { Style } from '../src/render/style.ts';

const ELEMENTS = {
  l: ['Č', 'I'],
  f: ['2', 'I'],
  n: ['5', '6'],
  x: ['I', 'V'],
  u: ['821', '82-1'],
  a: ['I', 'RACIN K.'],
  5: ['V', 'Pod'],
  d: ['a', 'b'],
};

/** Each copy differs from the one before in one thing, which is what a cache may overlook. */
const neighbours = fc
  .array(fc.tuple(fc.constantFrom('indicator', ...Object.keys(ELEMENTS)), fc.nat(23)), {
    maxLength: 30,
  })
  .map((steps) => {
    const now = { indicator: 1, n: '5', u: '821' };
    return steps.map(([key, pick]) => {
      now[key] = key === 'indicator' ? (pick % 8) + 1 : ELEMENTS[key][pick % 3];
      const stored = [...'lfnxua5d'].map((code) => (now[code] ? `\\${code}${now[code]}` : ''));
      return field(`996 #${now.indicator} $d ${stored.join('')}`);
    });
  });

test('keys and displays do not depend on the copies that came before', () => {
  fc.assert(
    fc.property(neighbours, (fields) => {
      const [order, renderer] = [new ShelfOrder(), new Renderer()];
      for (const item of fields) {
        expect(order.ofField(item)).toBe(sortKey(parseHolding(item)));
        expect(renderer.field(item).display).toBe(renderHolding(parseHolding(item)).display);
      }
    }),
    { numRuns: 40 },
  );
});

test('the same text files by number under an odd indicator, and by subject under an even one', () => {
  const order = new ShelfOrder();
  const [odd, even, laterOdd, laterEven] = ['n5\\u9', 'n6\\u1'].flatMap((text) =>
    [1, 2].map((indicator) => order.ofField(field(`996 #${indicator} $d ${text}`))),
  );
  expect([odd < laterOdd, even < laterEven]).toEqual([true, false]);
});

test.each([
  ['abcde', 'a-e'],
  ['abcdefghijklmnopqrstuvwxyz', 'a-z'],
  ['abcdefhijklm', 'a-f,h-m'],
])('a run of marks has no limit: %s is %s', (marks, shown) => {
  const copies = [...marks].map((mark) => `996 #1 $d n5\\d${mark}`);
  expect(renderRecord(record(...copies))[0].display).toBe(`5 ${shown}`);
});

test.each([
  ['lČ\\n5', 'lČ\\n5\\da', true],
  ['lČ\\n5\\da', 'n5\\lČ\\db', true],
  ['lČ\\n5', 'lČ\\n6', false],
  ['u82\\5Pod', 'u82\\5Nad', false],
  ['Č\\n5', 'n5', false],
  ['n5', 'Č\\n5', false],
])('%s and %s differ only in their mark: %s', (one, other, alike) => {
  expect(differOnlyInMark(readStored(one), readStored(other))).toBe(alike);
});

test('the duplicates of a call number are rendered once', () => {
  const title = record(...['', '\\da', '\\db'].map((mark) => `996 #7 $d lČ\\n5${mark}`));
  const display = vi.spyOn(Style.prototype, 'display');
  try {
    expect(new Renderer().displays(holdingsIn(title), 'sr')).toEqual(['Ч 5', 'Ч 5 а', 'Ч 5 б']);
    expect(renderRecord(title)).toMatchObject([{ display: 'Ч 5 а-б' }]);
    expect(display.mock.calls).toHaveLength(1);
  } finally {
    display.mockRestore();
  }
});
