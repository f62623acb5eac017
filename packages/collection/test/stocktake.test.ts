import fc from 'fast-check';
import { expect, test } from 'vitest';
import { records } from '../../../test/fields.ts';
import { stocktake } from '../src/index.ts';

const shelf = (location: string, count: number, extra: Record<number, string> = {}) =>
  Array.from(
    { length: count },
    (_, at) =>
      `996 #1 $d l${location}\\f2\\n${at + 1} $f ${location}${at + 1}${extra[at + 1] ?? ''}`,
  );

async function take(lines: string[], scanned: string, options = {}) {
  const { discrepancies } = await stocktake(records(lines), {
    scanned: scanned.split(' '),
    ...options,
  });
  return discrepancies.map(({ kind, inventoryNumber }) => `${kind} ${inventoryNumber}`);
}

const TWO_ROOMS = [...shelf('A', 4), ...shelf('B', 3)];

test.each([
  ['all in order', 'A1 A2 A3 A4 B1 B2 B3', {}, []],
  ['rooms in another order', 'B1 B2 B3 A1 A2 A3 A4', {}, []],
  ['one stray book', 'A4 A1 A2 A3 B1 B2 B3', {}, ['out-of-order A4']],
  ['a book from another room', 'A1 A2 B2 A3 A4 B1 B3', {}, ['wrong-location B2']],
  [
    'one room',
    'A1 A2 B2 A4 A2 X9',
    { locations: ['а'] },
    ['missing A3', 'unknown X9', 'wrong-location B2', 'scanned-twice A2'],
  ],
  ['a range', 'A2 A4', { from: 'A II 2', to: 'A II 3' }, ['missing A3', 'wrong-location A4']],
  ['loans', 'A1 A2 A3 A4', { onLoan: ['B1', 'B3', 'Q7'] }, ['missing B2', 'unknown Q7']],
])('%s', async (_, scanned, options, expected) =>
  expect(await take(TWO_ROOMS, scanned, options)).toEqual(expected),
);

test('only copies that should be on the shelf are missing', async () => {
  const lines = shelf('A', 7, {
    1: ' $q 1',
    2: ' $q 3',
    3: ' $q 9',
    4: ' $q 9',
    5: ' $q -',
    6: ' $q 5',
    7: ' $9 L7',
  });
  expect(await take(lines, 'A4 L7')).toEqual(['missing A6', 'written-off A4']);
});

test('a redirected copy belongs where it was sent', async () => {
  const lines = [...shelf('A', 3, { 2: ' $e EB\\D20260101' }), ...shelf('B', 2)];
  expect(await take(lines, 'A1 A3', { locations: ['A'] })).toEqual([]);
  expect(await take(lines, 'B1 B2', { locations: ['B'] })).toEqual(['missing A2']);
  expect(await take(lines, 'A2 B1 B2', { locations: ['B'] })).toEqual([]);
  expect(await take(lines, 'A1 A2 A3 B1 B2')).toEqual(['wrong-location A2']);
});

test('a number that could mean two copies is reported, and neither is called missing', async () => {
  expect(await take(['996 #1 $f 12', '996 #1 $f 012'], '12')).toEqual(['ambiguous 12']);
});

test('a stray book is told where it belongs', async () => {
  const { discrepancies, found, expected } = await stocktake(records(shelf('A', 12)), {
    scanned: 'A1\nA2\nA10\nA3\nA9\nA11',
  });
  expect([found, expected]).toEqual([6, 12]);
  expect(discrepancies.at(-1)).toMatchObject({
    kind: 'out-of-order',
    inventoryNumber: 'A10',
    line: 3,
    after: 'A9',
    before: 'A11',
    message: 'Move it after A II 9 (A9) and before A II 11 (A11).',
  });
});

test('a location that no copy has is refused', async () => {
  await expect(take(TWO_ROOMS, 'A1', { locations: ['Z'] })).rejects.toThrow(
    'The locations are: A, B.',
  );
});

test('no fewer books could be moved', async () => {
  const ascending = (list: number[]) => list.every((value, at) => at === 0 || list[at - 1] < value);
  await fc.assert(
    fc.asyncProperty(
      fc.shuffledSubarray([1, 2, 3, 4, 5, 6, 7, 8], { minLength: 8 }),
      async (order) => {
        const moved = await take(shelf('A', 8), order.map((n) => `A${n}`).join(' '));
        const subsets = Array.from({ length: 256 }, (_, mask) =>
          order.filter((_, at) => mask & (1 << at)),
        );
        expect(8 - moved.length).toBe(
          Math.max(...subsets.filter(ascending).map(({ length }) => length)),
        );
        expect(ascending(order.filter((n) => !moved.includes(`out-of-order A${n}`)))).toBe(true);
      },
    ),
  );
});

test('doubts about the lists are warnings', async () => {
  const { findings } = await stocktake(records(shelf('A', 3)), {
    scanned: 'A1\nA1',
    onLoan: 'A1,A2',
  });
  expect(findings).toMatchObject([
    { rule: 'unread-number', message: expect.stringMatching(/^Line 1 of the loans: A1 .* not A2/) },
    { rule: 'scanned-on-loan', severity: 'warning', inventoryNumber: 'A1' },
  ]);
});

test('numbers that are not strings are misuse', async () => {
  await expect(stocktake([], { scanned: [1] })).rejects.toThrow('an array of strings');
});
