import { expect, test } from 'vitest';
import { parseCallNumber, searchKey } from '../src/index.ts';

const CODES = {
  sublocation: 'l',
  internalMark: 'i',
  format: 'f',
  runningNumber: 'n',
  numbering: 's',
  volume: 'x',
  udc: 'u',
  author: 'a',
  title: '5',
  duplicate: 'd',
};
const brief = (callNumber) =>
  Object.entries(CODES)
    .flatMap(([key, code]) => (callNumber[key] ? code + callNumber[key] : []))
    .join('|');

test.each([
  ['37.01 HOZJAN, D. Model', 'u37.01|aHOZJAN, D.|5Model', []],
  ['K od 39 JACOB S Sanjski', 'lK|iod|u39|aJACOB S|5Sanjski', []],
  ['UN III-016300', 'lUN|fIII|n016300', []],
  ['Č-II-0154', 'lČ|fII|n0154', []],
  ['IPO 821-SRP ANDRIĆ I. Travnička', 'lIPO|u821-SRP|aANDRIĆ I.|5Travnička', []],
  ['Ч по 821-1А-Ж РАЦИН К. Поетски', 'lЧ|iпо|u821-1А-Ж|aРАЦИН К.|5Поетски', []],
  ['Č pr 372 ŽIC J. Igra brojeva', 'lČ|ipr|u372|aŽIC J.|5Igra brojeva', []],
  ['ЦО п II 2771\\2006 б', 'lЦО|iп|fII|n2771|s2006|dб', []],
  ['821.111 ТОЛКИН Дж. Хобит', 'u821.111|aТОЛКИН Дж.|5Хобит', []],
  ['ч дл ii 129340', 'lч|iдл|fII|n129340', []],
  ['Č II 12/3 knj. 2', 'lČ|fII|n12|s3|xknj. 2', ['title']],
  ['Č FOL 7 B', 'lČ|fFOL|n7|dB', ['volume']],
  ['159. 9 (075)', 'u159.9(075)', []],
  ['(031):52', 'u(031):52', []],
  ['73/75', 'u73/75', []],
  ['Č 129340', 'lČ|u129340', ['runningNumber']],
  ['V 123', 'fV|n123', ['sublocation']],
  ['V 821.111 POE', 'lV|u821.111|aPOE', ['format']],
  ['01 II 345', 'l01|fII|n345', ['udc']],
  ['II 764 821.511.141(497.11)-82', 'fII|n764|u821.511.141(497.11)-82', ['volume']],
  ['982 820-32', 'n982|u820-32', ['volume', 'volume']],
  ['82 andrić i. na drini', 'u82|aandrić i.|5na drini', ['runningNumber', 'title']],
  ['R ANDRIĆ I. Nemiri', 'lR|aANDRIĆ I.|5Nemiri', ['author']],
  ['II 100-2', 'fII|n100-2', ['udc']],
  ['Č I 12.345', 'lČ|fI|n12.345', ['udc']],
  ['II 821.111', 'fII|u821.111', ['runningNumber']],
  ['II 82-1 ANDRIĆ', 'fII|u82-1|aANDRIĆ', []],
  ['II12345', 'fII|n12345', []],
  ['Č-II12345', 'lČ|fII|n12345', []],
  ['V2 II 7', 'lV2|fII|n7', []],
  ['Č12345', 'lČ12345', ['runningNumber']],
  ['Č II 5 aa', 'lČ|fII|n5|daa', []],
  ['Č II 5 sv', 'lČ|fII|n5|xsv', ['duplicate']],
  ['Č-dl-II-5-a', 'lČ|idl|fII|n5|da', []],
  ['Č 821-A', 'lČ|u821-A', []],
  ['', '', []],
])('%j', (display, expected, doubts) => {
  const { callNumber, ambiguities } = parseCallNumber(display);
  expect([brief(callNumber), ambiguities.map(({ couldBe }) => couldBe)]).toEqual([
    expected,
    doubts,
  ]);
});

test('an option says what bare digits are', () => {
  expect(parseCallNumber('Č 129340', { digits: 'running-number' })).toMatchObject({
    callNumber: { runningNumber: '129340' },
    ambiguities: [],
  });
  expect(brief(parseCallNumber('Č II 39', { digits: 'udc' }).callNumber)).toBe('lČ|fII|u39');
  expect(brief(parseCallNumber('Č 9-1', { digits: 'running-number' }).callNumber)).toBe('lČ|n9-1');
  expect(brief(parseCallNumber('II 82-1', { digits: 'udc' }).callNumber)).toBe('fII|u82-1');
});

test.each([
  ['а-ц', 'абц'],
  ['a,c-e', 'acde'],
  ['а–б', 'аб'],
  ['a, b', 'ab'],
  ['a - c, e', 'abce'],
  ['а,1,2', 'а12'],
])('%s expands into copies', (marks, expected) => {
  expect(
    parseCallNumber(`Ч дл II 129340 ${marks}`).copies.map(({ duplicate }) => duplicate),
  ).toEqual([...expected]);
});

test.each([
  ['ч дл ii 129340', 'Č dl II 129340', true],
  ['Č-II-0154', 'ч II 154', true],
  ['37.01 hozjan d', '37.01 HOZJAN, D.', true],
  ['II 2771/2006', 'II 2771\\2006', true],
  ['Č-dl-II-5-a', 'Č dl II 5 a', true],
  ['ii12345', 'II 12345', true],
  ['82-1', '821', false],
  ['004', '4', false],
  ['C II 1', 'Č II 1', false],
])('searching %j finds %j: %s', (typed, shown, found) =>
  expect(searchKey(typed) === searchKey(shown)).toBe(found),
);
