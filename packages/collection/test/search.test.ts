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
  ['a call number with no spaces', 'ЧII101', copy('Ч II 101', ''), true],
  ['the same in English letters, padded', 'chII000101', copy('Ч II 101', ''), true],
  ['the same with Cyrillic І', 'ЧІІ-101', copy('Ч II 101', ''), true],
  ['another format with no spaces', 'ЧII101', copy('Ч III 101', ''), false],
  ['two numbers that only look like one', 'ЧII101', copy('Ч II 10\\1', ''), false],
  ['ts for ц', 'Vaptsarov', copy('', 'Вапцаров, Никола'), true],
  ['tz for ц, and ff for в', 'Vaptzaroff', copy('', 'Вапцаров, Никола'), true],
  ['a beginning that ends inside ts', 'det', copy('', 'Детска книга'), true],
  ['kh for х', 'Khristo', copy('', 'Ботев, Христо'), true],
  ['a for ъ', 'Galabov', copy('', 'Гълъбов'), true],
  ['u for ъ', 'Gulubov', copy('', 'Гълъбов'), true],
  ['ia for ия', 'Maria', copy('', 'Мария'), true],
  ['y for и', 'Dostoevsky', copy('', 'Достоевски'), true],
  ['x for кс', 'Alexander', copy('', 'Александер'), true],
  ['another name', 'Vazov', copy('', 'Вапцаров'), false],
  ['words in any order', 'igoto vazov', copy('', 'Под игото Вазов'), true],
  ['a word too many', 'igoto botev', copy('', 'Под игото Вазов'), false],
  ['a number without its zeros', '43', copy('', '', '0000043'), true],
  ['a number with its zeros', '0000043', copy('', '', '0000043'), true],
  ['the end of another number', '43', copy('', '', '0000143'), false],
  ['zeros that the number does not have', '0000441', copy('', '', '441'), true],
  ['the same, and a longer number', '0000441', copy('', '', '4410'), false],
  ['d for ђ', 'Duric', copy('', 'Ђурић'), true],
  ['an initial', 'Н. Вапцаров', copy('', 'Вапцаров, Никола'), true],
  ['two initials', 'N.Y.Vaptsarov', copy('', 'Вапцаров, Никола'), true],
  ['a shortened name', 'Вазов, Ив.', copy('', 'Вазов, Иван'), true],
  ['another initial', 'П. Вазов', copy('', 'Вазов, Иван'), false],
  ['a location with a full stop', 'Ч. II 101', copy('Д II 101', 'Чудомир'), false],
  ['a title with its year', 'Под игото 1980', { ...copy('', 'Под игото'), year: '1980' }, true],
  [
    'a title with another year',
    'Под игото 1908',
    { ...copy('', 'Под игото'), year: '1980' },
    false,
  ],
  ['a number that is only a year', '1980', { ...copy('', 'Под игото'), year: '1980' }, false],
  ['punctuation alone', '.', copy('Ч II 101', 'Т. 1'), false],
])('%s', (_, query, held, found) => {
  expect(createMatcher(query, options)(held)).toBe(found);
});
