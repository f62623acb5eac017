import { expect, test } from 'vitest';
import { copy } from '../../../test/fields.ts';
import { parseCallNumber, sortKey } from '../src/index.ts';

function expectAscending(keys: string[]) {
  expect(keys).toEqual([...new Set(keys)].sort());
}
const ofDisplay =
  (options = {}) =>
  (display: string) =>
    sortKey(parseCallNumber(display, options).callNumber, options);

test.each([
  [
    'numbers and formats',
    'I 500|II 9|II 10|II 10 a|II 10 c|II 10 d|II 10\\2|II 10\\IV|II 10\\V|II 10\\IX|II 10\\10|II 10a|IX 1|X 1|FOL 1',
  ],
  [
    'location, mark, kind of shelving',
    'II 1|C II 1|Č II 2|Č 004|Č dl II 1|Č po II 1|Ć II 1|D2 II 1|D10 II 1',
  ],
  [
    'the signs of UDC',
    `82+83|82/89|82/83|82|82:1|82::1|82=111|82(091)|82(4)|82(=163)|82"19"|82*5|82Andrić|82-05|82-1|82.09|82'1|820|821|821.1|83`,
  ],
  ['a sign after a bracket, and inside it', '82(4)|82(4):1|82(4:1)|82(=1)|82(=1):2|82(=1:2)'],
  [
    'author, title, duplicate',
    '82|82 ANDRIĆ Zapisi|82 ANDRIĆ I. Na Drini|82 ANDRIĆ I. Na Drini b|82 ANDRIĆ I. Nemiri|82 ANDRIĆEVIĆ A.|82-1 ALA',
  ],
])('%s', (_, run) => expectAscending(run.split('|').map(ofDisplay())));

test.each([
  [
    {},
    'Cvet Čas Ćup Dz Džep Đak Ini Injekcija Ink Luka Ljubav Nuk Njiva Quinn Sava Šuma Vuk Wells Zora Žaba',
  ],
  [
    { filingAlphabet: 'sr' },
    'Ana Bor Vuk Grad Dub Đak Eva Žaba Zora Iva Jovan Luka Ljubav Nuk Njiva Tuga Ćup Hleb Cvet Čas Džep Šuma',
  ],
  [{ language: 'mk' }, 'Dab Ǵorǵi Eva Zora Dzvezda Iva Jane Tutun Ḱerka Um Džep Šar'],
  [{ defaultLanguage: 'bg' }, 'Ana Vazov Iva Jovkov Kiril Šumen Šterev Ăgăl Jug Javorov'],
] as const)('the alphabet under %j', (options, words) => {
  expectAscending(words.split(' ').map((author) => sortKey({ author }, options)));
});

test.each([
  ['lČ\\idl\\f2\\n0129\\dc', 'lч\\iДЛ\\fII\\n129\\dЦ'],
  ['u821-1A-Ž\\aLJUBIĆ, I.', 'u821–1а-ж\\aЉубић И'],
  ["u811.163'36", 'u[811. 163`36'],
  ['u94"19"', 'u94 „19“'],
  ['Č\\idl\\f2\\n5', 'lČ\\idl\\f2\\n5'],
])('%s and %s are one place', (a, b) => {
  for (const filingAlphabet of ['latin', 'sr'] as const)
    expect(sortKey(a, { filingAlphabet })).toBe(sortKey(b, { filingAlphabet }));
});

test('the indicator decides for a call number that has both a number and a class', () => {
  expectAscending(
    ['996 #1 $d n1\\u9', '996 #1 $d n2\\u1', '996 #2 $d n2\\u1', '996 #2 $d n1\\u9'].map((line) =>
      sortKey(copy(line)),
    ),
  );
});

// Libraries store these keys. Each is spelt out from the format in docs/shelf-order.md.
test.each([
  [
    'lČ\\idl\\f2\\n129340\\da',
    {},
    ['1L', 'E0', 'GS0', 'N', '212', '261293400', '0', '0', '000', '211'],
  ],
  ['u82-1\\aАБ', { language: 'bg' }, ['1B', '0', '0', 'U', '1icBb2', 'AB0', '0', '0000', '0']],
] as const)('version 1 of the key for %s', (stored, options, segments) => {
  expect(sortKey(stored, options)).toBe(segments.join(''));
});

test.each([
  ['523.41/.43', '523.41/523.43'],
  ['1.2.41/.43', '1.2.41/1.2.43'],
  ['523/.43', '523/523.43'],
  ['9:523.41/.43', '9:523.41/523.43'],
  ['523.41/.43(4)', '523.41/523.43(4)'],
  ['94(4', '94(4)'],
  ['94(4))', '94(4)'],
  ['94)', '94'],
  ['94"1991.06.25"', '94"19910625"'],
])('the UDC number %s files as %s', (typed, written) => {
  expect(sortKey({ udc: typed })).toBe(sortKey({ udc: written }));
});

test.each([
  '94(4)+1|94(4)|94(4):1|94(4)1|94(4:1)|94(41)',
  '94"1991"|94"1991.06"|94"1991.10"',
  '523.41/.49|523.41/.43|523.41',
])('UDC files as %s', (run) => expectAscending(run.split('|').map((udc) => sortKey({ udc }))));

// Spelt out from the table of the key's segments in docs/shelf-order.md.
test.each([
  ['n5\\u1', '1L00N0215000' + '1b2' + '000'],
  ['u1/2', '1L00U' + '1b1h02' + '0000000'],
  ['u1/2.3', `1L00U1b1hg02${'0'.repeat(7)}`],
  ['u1(2)', '1L00U' + '1b6c22' + '0000000'],
  ['aA1234', '1L00U0' + 'A12212de0' + '000000'],
])('the key of %s is %s', (stored, key) => expect(sortKey(stored)).toBe(key));
