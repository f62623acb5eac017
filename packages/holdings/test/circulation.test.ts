import { expect, test } from 'vitest';
import { copy, line, record, records } from '../../../test/fields.ts';
import {
  addDuplicate,
  createCopyIndex,
  decideLoan,
  editHolding,
  readCopies,
  toSharedLevel,
} from '../src/index.ts';
import { COMPLETE, SERIAL } from './findings.ts';

test.each([
  ['', 'loan', []],
  ['$p 2', 'loan', []],
  ['$p 4', 'reading-room', ['Availability level: reading room.']],
  ['$p 7', 'none', ['Availability level: archival copy.']],
  ['$u staff only', 'reading-room', ['Access restriction: staff only.']],
  ['$q 3 $p 4', 'none', ['Status: at the bindery.', 'Availability level: reading room.']],
  ['$q A', 'none', ['Status: A (a code that the profile does not explain).']],
])('a loan with %j', (subfields, use, messages) => {
  const decision = decideLoan(copy(`${COMPLETE} ${subfields}`.trim()));
  expect([decision.use, decision.reasons.map(({ message }) => message)]).toEqual([use, messages]);
});

test('a copy that circulation cannot track stays in the building', () => {
  expect(decideLoan(copy('996 #1 $d lČ\\n1'))).toMatchObject({
    use: 'reading-room',
    reasons: [{ path: '996f' }],
  });
});

test('a profile says what local codes mean', () => {
  const codes = {
    status: { A: { state: 'available' } },
    restriction: { '7d': { use: 'loan' } },
  } as const;
  expect(decideLoan(copy(`${COMPLETE} $q A $u 7d`), { codes })).toEqual({
    use: 'loan',
    reasons: [],
  });
});

test('the index finds a copy by inventory number or any loan number, and follows changes', () => {
  const index = createCopyIndex(
    records(['997 01 $f 007 $9 A $9 B'], ['996 #1 $f 008', '996 #1 $f 008 $n twin']),
  );
  expect(
    ['007', 'A', ' B ', '008', '7'].map((number) =>
      index.find(number).map(({ record }) => record.position),
    ),
  ).toEqual([[1], [1], [1], [2, 2], []]);
  const before = index.find('A')[0].copy;
  index.replace(
    before,
    editHolding(before, (draft) => {
      draft.inventoryNumber = '100';
    }).holding,
  );
  expect([index.find('007'), index.find('B')[0]?.copy.inventoryNumber]).toEqual([[], '100']);
});

test('the next free numbers follow the highest, as wide as it is', () => {
  const index = createCopyIndex(
    records([
      '996 #1 $d lČ\\f2\\n9 $f 0109',
      '996 #1 $d lЧ\\fII\\n10a $f 0299',
      '996 #1 $d lČ\\f3\\n50 $f D-07',
    ]),
  );
  expect([
    index.nextInventoryNumber(),
    index.nextInventoryNumber('01'),
    index.nextInventoryNumber('D-'),
  ]).toEqual(['0300', '0110', 'D-08']);
  expect(
    [{ sublocation: 'Č', format: '2' }, { sublocation: 'D' }].map((series) =>
      index.nextRunningNumber(series),
    ),
  ).toEqual(['11', '1']);
});

test.each([
  [[''], undefined, 'a'],
  [['', 'a', 'b', 'c'], undefined, 'd'],
  [['ц', 'a'], undefined, 'd'],
  [['z'], undefined, 'aa'],
  [['c'], ['a', 'b', 'c', 'č'], 'č'],
])('after the duplicates %j (%j) comes %s', (marks, duplicateSequence, next) => {
  const before = record(
    ...marks.map((mark) => `996 #7 $d lČ\\n1${mark && `\\d${mark}`} $f 1${mark}`),
    '996 #7 $d lD\\n1\\dk',
    '998 #7 $b 1',
  );
  const added = addDuplicate(before, readCopies(before)[0], { duplicateSequence });
  expect(line(added.copy.field)).toBe(`996 #7 $d lČ\\n1\\d${next} $q 1`);
  expect(added.record.fields).toEqual(before.fields.toSpliced(-1, 0, added.copy.field));
});

test('a duplicate of a serial volume gets the next copy identifier', () => {
  const before = record('997 07 $c 1 $d n1\\s2006 $f 1 $k 2006');
  expect(line(addDuplicate(before, readCopies(before)[0]).copy.field)).toBe(
    '997 07 $c 2 $d n1\\s2006\\da $k 2006 $q 1',
  );
});

test.each([
  [
    ['200 ## $a X', '996 #1 $f 1', '998 #1 $a 20200101 $b 1 $c 2 $d II 1'],
    ['200 ## $a X', '998 #1 $b 1 $c 2'],
  ],
  [
    ['997 01 $f 1', '998 #1 $a 20200101 $b 1 $d II 1 $g ta\\c9 $g r8 $k 2006- $4 Fmk\\P40 $6 01'],
    ['998 #1 $a 20200101 $b 1 $g c9 $k 2006- $4 Fmk\\P40'],
  ],
  [[SERIAL, '998 #1 $d II 1'], [SERIAL]],
])('the shared level of %j', (lines, expected) => {
  expect(toSharedLevel(record(...lines)).fields.map(line)).toEqual(expected);
});
