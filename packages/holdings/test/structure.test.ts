import { expect, test } from 'vitest';
import { brief, checkFile, SERIAL } from './findings.ts';

test.each([
  ['996 ## $f 1', ['error invalid-indicator 996/2']],
  ['996 #9 $f 1', ['error invalid-indicator 996/2']],
  ['998 #3 $b 1', ['error invalid-indicator 998/2']],
  ['998 #8 $b 1', []],
  ['997 51 $f 1', ['warning unknown-code 997/1']],
  ['996 #1 $o 20230229', ['error invalid-date 996o']],
  ['996 #1 $1 m1\\q03/04/2002', ['error ambiguous-date 9961\\q']],
  ['996 #1 $o 10.05.2002 $t 2002-05-10', []],
  ['996 #1 $3 gratis', ['error invalid-price 9963']],
  ['996 #1 $3 1.234', ['error ambiguous-price 9963']],
  [
    '996 #1 $q A $v p $g c7',
    ['warning unknown-code 996q', 'warning unknown-code 996v', 'warning unknown-code 996g\\c'],
  ],
  ['996 #1 $d lČ\\xKњ. 2', ['warning mixed-script 996d\\x']],
  ['996 #1 $d lČ\\aРАЦИН K.', []],
  ['996 #1 $d lA/f2/n17', ['warning missing-backslash 996d\\l']],
  ['996 #1 $d lAĐf2Đn5', ['warning missing-backslash 996d\\l']],
  ['996 #1 $d lA\\u821 aIVANOV', ['warning missing-backslash 996d\\u']],
  ['996 #1 $d lA\\n5/2\\5Formula f1', []],
  ['996 #1 $d lČ\\D1', ['error unknown-element 996d\\D']],
  ['996 #1 $d lČ\\n', ['warning empty-value 996d\\n']],
  ['996 #1 $d \\lČ\\\\n1', []],
  ['996 #1 $4 Fond\\Sofia', []],
  ['996 #1 $4 Fmk\\P40', ['error unknown-element 9964\\F', 'error unknown-element 9964\\P']],
])('%s', (line, expected) => expect(brief([line])).toEqual(expected));

test.each([
  ['$4 Fa\\P60 $4 Fb\\P40,5', ['error shares-over-100 9984\\P']],
  ['$4 Fa\\P33,3 $4 Fb\\P33,3% $4 Fc\\P33.4', []],
  ['$4 Fa\\Phalf', ['error invalid-share 9984\\P']],
])('funders %s', (subfields, expected) =>
  expect(brief([SERIAL, `998 #7 ${subfields}`])).toEqual(expected),
);

test('a profile adds codes, replaces lists, and changes or silences rules', () => {
  const lines = ['996 ## $q A $s b $p 9'];
  expect(
    brief(lines, {
      codes: { status: { A: { state: 'available' } }, binding: { t: { label: 'hard' } } },
      replaceCodes: ['binding'],
      rules: { 'invalid-indicator': 'off', 'unknown-code:p': 'error' },
    }),
  ).toEqual(['warning unknown-code 996s', 'error unknown-code 996p']);
});

test.each([
  [
    'en',
    'Record 77, inventory number 0012: accession date (996 $o) is "20230229", which is no calendar date. Type it as YYYYMMDD.',
  ],
  [
    'bg',
    'Запис 77, инв. № 0012: „Дата на инвентиране“ (996 $o) съдържа „20230229“, а такава дата няма. Въведете я като ГГГГММДД.',
  ],
] as const)(
  'a message in %s names the record, the copy, the subfield and the cure',
  (locale, message) => {
    expect(
      checkFile([['000 ## $x 77', '996 #1 $f 0012 $o 20230229']], { locale }).findings,
    ).toEqual([
      {
        record: '77',
        inventoryNumber: '0012',
        path: '996o',
        rule: 'invalid-date',
        severity: 'error',
        message,
      },
    ]);
  },
);
