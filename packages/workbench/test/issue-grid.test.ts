import { listIssues } from '@signatura/collection';
import { expect, test } from 'vitest';
import { record } from '../../../test/fields.ts';
import { gridOf } from '../src/worker/issue-grid.ts';

const SIGNS = { held: '', missing: '!', elsewhere: '^', unpublished: '~', open: '?' };
const grid = (...years) =>
  gridOf(listIssues(record(...years.map((m, at) => `997 07 $k ${2000 + at} $m ${m}`)))).map(
    (cells) => cells.map(({ name, state }) => name + SIGNS[state]).join(' '),
  );

test('every year has room for the numbers of the fullest one', () => {
  expect(grid('1+2/3+4', '1,3#', '#')).toEqual(['1 2/3 4', '1 2! 3 4?', '1? 2? 3? 4?']);
});

test('a title that numbers on goes on from the year before', () => {
  expect(grid('101;103', '#')).toEqual(['101 102~ 103', '104? 105? 106?']);
});

test('a year that is coming in has room for its next issue', () => {
  expect(grid('1-2', '1-2#')).toEqual(['1 2', '1 2 3?']);
});

test('a stray high number does not fill the page', () => {
  expect(grid('1+99999')[0].split(' ')).toHaveLength(367);
});

test('a first year keeps its twelve numbers, so that one can be passed over', () => {
  expect(grid('1-2#')).toEqual(['1 2 3? 4? 5? 6? 7? 8? 9? 10? 11? 12?']);
  expect(grid('1-13#')[0]).toMatch(/ 13 14\? 15\? /);
});
