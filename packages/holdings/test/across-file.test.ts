import { expect, test } from 'vitest';
import { COMPLETE, checkFile } from './findings.ts';

const d = (callNumber: string, rest = '') => `996 #1 $d ${callNumber}${rest}`;

test.each([
  [
    'an inventory number twice',
    [['996 #1 $f 01'], ['996 #1 $f 01', '996 #1 $f 1']],
    ['error duplicate-inventory-number 996f', 'warning similar-number 996f'],
  ],
  [
    'a loan number twice',
    [['997 01 $9 A $9 B'], ['996 #1 $9 B']],
    ['error duplicate-loan-number 9969'],
  ],
  [
    "a loan number that is another copy's inventory number",
    [['996 #1 $f 1 $9 2', '996 #1 $f 2 $9 3', '996 #1 $f 4 $9 4', '996 #1 $f 5 $9 1']],
    ['warning ambiguous-number 996f', 'warning ambiguous-number 9969'],
  ],
  [
    'a running number on two titles, however it is typed',
    [[d('lČ\\f2\\n10')], [d('lЧ\\fII\\n010')]],
    ['error running-number-reused 996d\\n'],
  ],
  [
    'the same in another location, mark or format',
    [[d('lČ\\f2\\n10')], [d('lD\\f2\\n10')], [d('lČ\\idl\\f2\\n10')], [d('lČ\\f3\\n10')]],
    [],
  ],
  [
    'volumes with a record each',
    [[d('n10\\x1')], [d('n10\\x2')]],
    ['warning running-number-reused 996d\\n'],
  ],
  [
    'two copies with no duplicate mark',
    [[d('n10'), d('n10')]],
    ['warning duplicate-call-number 996d\\d'],
  ],
  [
    'two copies with one mark',
    [[d('n10\\db'), d('n10\\dб')]],
    ['warning duplicate-call-number 996d\\d'],
  ],
  ['copies with marks, and volumes', [[d('n10'), d('n10\\da'), d('n10\\x2')]], []],
  ['a replacement for a written-off copy', [[d('n10', ' $q 9'), d('n10')]], []],
  ['open access, where call numbers may repeat', [['996 #2 $d u82', '996 #2 $d u82']], []],
])('%s', (_, file, expected) => expect(checkFile(file).brief).toEqual(expected));

test('a clash names the other record', () => {
  const { findings } = checkFile([
    ['000 ## $x 70', '996 #1 $f 5'],
    ['000 ## $x 71', '996 #1 $f 5'],
  ]);
  expect(findings[0]?.message).toMatch(/^Record 71, inventory number 5: .* also used in record 70/);
});

test('readiness counts each copy once, and both sides of a clash', () => {
  const file = [
    [COMPLETE, '998 #1 $b 1 $c 1'],
    [d('lČ\\n2', ' $f 2')],
    [d('lČ\\n3', ' $f 2')],
    ['996 #1 $n none'],
    ['997 01 $d lČ\\n4 $f 4 $k 2006 $m 1'],
  ];
  expect(checkFile(file).readiness).toEqual([
    { function: 'online-catalogue', unit: 'records', ready: 1, total: 5 },
    { function: 'circulation', unit: 'copies', ready: 2, total: 5 },
    { function: 'serials-register', unit: 'copies', ready: 1, total: 1 },
    { function: 'inventory-book', unit: 'copies', ready: 1, total: 5 },
  ]);
});

test('readiness does not depend on the order of the records', () => {
  const three = ['', '\\da', '\\db'].map((mark, at) => d(`lA\\n7${mark}`, ` $f ${at}`));
  const one = [d('lA\\n7', ' $f 9')];
  for (const file of [
    [three, one],
    [one, three],
  ]) {
    expect(checkFile(file, { functions: ['circulation'] }).readiness).toMatchObject([
      { ready: 0, total: 4 },
    ]);
  }
});

test('each copy with the same faulty value gets its finding', () => {
  const { brief } = checkFile([['996 #1 $o 20230229', '996 #1 $o 20230229']]);
  expect(brief).toEqual(['error invalid-date 996o', 'error invalid-date 996o']);
});

test('an unreadable price keeps a copy out of the inventory book, but not out of circulation', () => {
  const { readiness } = checkFile([[COMPLETE.replace('EUR 12,50', '?')]], {
    functions: ['circulation', 'inventory-book'],
  });
  expect(readiness.map(({ ready }) => ready)).toEqual([1, 0]);
});
