import { expect, test } from 'vitest';
import { copy } from '../../../test/fields.ts';
import { createCodeBook, inRuns, piecesOf, surveyVolumes } from '../src/internal.ts';

const survey = (...fields) =>
  surveyVolumes(
    fields.map((text) => copy(`997 07 ${text}`)),
    createCodeBook({}),
  );
const lacks = (...fields) =>
  survey(...fields).volumes.map(({ missing, elsewhere }) => [inRuns(missing), inRuns(elsewhere)]);

test('a copy lacks what only another copy has', () => {
  expect(lacks('$c 1 $k 2024 $m 1,4-5', '$c 2 $k 2024 $m 1-2')).toEqual([
    ['2-3', '2'],
    ['3-5', '4-5'],
  ]);
});

test('a gap takes the name of the double issue that another copy has', () => {
  expect(lacks('$c 1 $k 2024 $m 1,4', '$c 2 $k 2024 $m 1+2/3+4')[0]).toEqual(['2/3', '2/3']);
});

test('an issue is missing once, however the other copies spell it', () => {
  const others = ['$c 2 $k 2024 $m 1-6', '$c 3 $k 2024 $m I-IV', '$c 4 $k 2024 $m 01-04+5/6'];
  expect(lacks('$c 1 $k 2024 $m 1-2', ...others)[0]).toEqual(['3-6', '3-6']);
});

test('two halves of a year are one copy, and a lack is reported once', () => {
  expect(lacks('$k 2024 $m 1-5', '$k 2024 $m 7-12', '$c 2 $k 2024 $m 1-12')).toEqual([
    ['6', '6'],
    ['', ''],
    ['', ''],
  ]);
});

test.each([
  ['another year', '$k 2025 $m 1-4'],
  ['another volume of the year', '$j Vol. 6 $k 2024 $m 1-4'],
  ['a supplement', '$g ts $k 2024 $m 1-4'],
  ['a written-off copy', '$k 2024 $m 1-4 $q 9'],
  ['an ordered copy', '$k 2024 $m 1-4 $q 1'],
])('%s says nothing of what is missing', (_, other) => {
  expect(lacks('$c 1 $j Vol. 5 $k 2024 $m 1-2', other)[0]).toEqual(['', '']);
});

test('whole years are missing between the held ones', () => {
  const fields = ['$k 2024', '$k 2018/19', '$k 2021 $q 9', '$k 2022 $m 1# $q 1', '$k 2026 $q 1'];
  expect(survey(...fields).missingYears).toEqual(['2020', '2021', '2023']);
  expect(survey().missingYears).toEqual([]);
});

test('a year that is bound in parts lacks the numbers between them', () => {
  expect(lacks('$k 2024 $m 9-12', '$k 2024 $m 1-6').map(([missing]) => missing)).toEqual([
    '',
    '7-8',
  ]);
  expect(lacks('$c 2 $k 2024 $m 7', '$k 2024 $m 9-12', '$k 2024 $m 1-6')[0]).toEqual([
    '1-6, 8-12',
    '1-6, 9-12',
  ]);
  expect(lacks('$k 2024 $m 1-6;', '$k 2024 $m 9-12').flat().join('')).toBe('');
});

test.each([
  [['2020/21', '2021/22', '2023/24'], ['2022/23']],
  [
    ['1997/1998', '1998/1999', '2001/2002'],
    ['1999/2000', '2000/2001'],
  ],
  [['2020/21 $j 5', '2022/23 $j 7'], ['2021/22']],
  [['2020/21 $j 5', '2022/23 $j 6'], []],
  [['2020/21 $j 5/6', '2022/23 $j 7/8'], []],
  [['2019', '2020/21', '2022/23', '2025'], ['2024']],
])('between the school years or double years %j, %j is missing', (years, missing) => {
  expect(survey(...years.map((year) => `$k ${year}`)).missingYears).toEqual(missing);
});

test.each([
  ['997 07 $9 11#1 $9 12 # 2/3', ['11 1', '12 2/3']],
  ['997 07 $9 11 $9 12', ['11 ', '12 ']],
  ['997 07 $9 11#1 $9 11#2', ['11#1 1', '11#2 2']],
  ['997 07 $9 11', []],
  ['997 27 $9 11#1 $9 12#2', []],
  ['996 #7 $9 11#1', []],
])('the pieces of %s', (line, pieces) => {
  expect(piecesOf(copy(line)).map((p) => `${p.loanNumber} ${p.issue ?? ''}`)).toEqual(pieces);
});
