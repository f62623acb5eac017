import { expect, test } from 'vitest';
import { createMatcher, foldWords, searchable } from '../src/select/search.ts';

const options = { language: 'bg' } as const;
const copy = (display, title, number = '1') =>
  searchable(display, [number], foldWords(title), options);

test.each([
  ['a call number in the other script', 'Č II 10', copy('Ч II 101', ''), true],
  ['a call number without accents', 'c ii 101', copy('Ч II 101', ''), true],
  ['another format', 'Č II 101', copy('Ч III 101', ''), false],
  ['a UDC number without its location', '821.163', copy('З 821.163.2-31', ''), true],
  ['a Cyrillic name in English spelling', 'Yovkov', copy('', 'Йовков, Йордан'), true],
  ['sh and zh for š and ž', 'vremeubezhishte', copy('', 'Времеубежище'), true],
  ['dj for đ', 'djuric', copy('', 'Ђурић'), true],
  ['a Latin name in Cyrillic', 'Андрић', copy('', 'Andrić, Ivo'), true],
  ['words in any order', 'igoto vazov', copy('', 'Под игото Вазов'), true],
  ['a word too many', 'igoto botev', copy('', 'Под игото Вазов'), false],
  ['a number without its zeros', '43', copy('', '', '0000043'), true],
  ['a number with its zeros', '0000043', copy('', '', '0000043'), true],
  ['the end of another number', '43', copy('', '', '0000143'), false],
  ['punctuation alone', '.', copy('Ч II 101', 'Т. 1'), false],
])('%s', (_, query, held, found) => {
  expect(createMatcher(query, options)(held)).toBe(found);
});
