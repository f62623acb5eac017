import { expect, test } from 'vitest';
import { record } from '../../../test/fields.ts';
import { addDuplicate, readCopies } from '../src/index.ts';
import { checkFile } from './findings.ts';

const lines = (language: string, code: string, letters: string) => [
  `100 ## $h ${language}`,
  ...letters.split(' ').map((letter) => `996 #7 $d f2\\n5\\${code}${letter}`),
];
const BG = { defaultLanguage: 'bg' } as const;

test.each([
  ['bul', 'а б в г', 'д', {}],
  ['bul', 'а б', 'в', {}],
  ['bul', 'А Б В', 'Г', {}],
  ['bul', 'а б в г д', 'е', {}],
  ['srp', 'а б в г д', 'ђ', {}],
  ['mac', 'а б в г д', 'ѓ', {}],
  ['srp', 'а б', 'ц', {}],
  ['bul', 'а б ц', 'д', {}],
  ['bul', 'a b', 'c', {}],
  ['bul', 'a b v g', 'd', {}],
  ['srp', 'a b v', 'g', {}],
  ['srp', 'a b g', 'h', {}],
  ['srp', 't u v', 'w', {}],
  ['srp', 'a b', 'v', { duplicateSequence: [...'абвг'] }],
  ['bul', 'а б', 'ц', { duplicateSequence: [...'abcd'] }],
] as const)('in a record in %s, after %s comes %s', (language, marks, next, options) => {
  const title = record(...lines(language, 'd', marks));
  expect(addDuplicate(title, readCopies(title)[0], options).copy.callNumber?.duplicate).toBe(next);
});

test.each([
  ['bul', 'd', 'а б в г', {}, 'duplicate-sequence'],
  ['bul', 'd', 'а б в г', BG, ''],
  ['bul', 'd', 'а б в', {}, ''],
  ['bul', 'd', 'a b v g', BG, 'duplicate-sequence'],
  ['bul', 'd', 'а б ц д е ф г', BG, 'duplicate-sequence'],
  ['srp', 'd', 'а б в г', {}, 'duplicate-sequence'],
  ['mac', 'd', 'г в б а', { language: 'mk' }, 'duplicate-sequence'],
  ['srp', 'd', 'а б в г', { duplicateSequence: [...'abvg'] }, ''],
  ['slv', 'd', 'a b c č d', {}, 'duplicate-sequence'],
  ['srp', 'd', 'a b c d e f g aa', {}, ''],
  ['bul', 'x', 'А Б В Г И', BG, ''],
  ['bul', 'x', 'А Б В Г И', {}, 'volume-order'],
  ['bul', 'x', '1а 1б 1в 1г', {}, 'volume-order'],
  ['bul', 'x', 'A B V G', BG, 'volume-order'],
  ['bul', 'x', 'A B C D', BG, 'volume-order'],
  ['srp', 'x', 'G H I', {}, 'volume-order'],
  ['srp', 'x', 'A B C D', {}, ''],
  ['srp', 'x', 'C Ć Č D', {}, ''],
  ['bul', 'x', 'I II V X', BG, ''],
  ['srp', 'd', 'а б в г1', {}, ''],
  ['srp', 'd', 'а б в 1г', {}, ''],
] as const)('%s, \\%s %s under %j: %j', (language, code, letters, options, rule) => {
  const { brief } = checkFile([lines(language, code, letters)], options);
  expect(brief).toEqual(rule ? [`warning ${rule} 996d\\${code}`] : []);
});

test('a record that names no language is read as Serbian', () => {
  const { findings } = checkFile([lines('eng', 'd', 'а б в г д ђ')]);
  expect(findings[0].message).toContain('а, б, в, г, д, ђ.');
});

test('the warning gives the order meant, and the key to set', () => {
  const [{ message }] = checkFile([lines('bul', 'd', 'г а в б')]).findings;
  expect(message).toMatch(/"г" files out of the order а, б, в, г\. Set duplicateSequence/);
});

test.each(['latin', 'sr', 'mk', 'bg'] as const)(
  'the marks that the rule passes over give no finding when it does look: %s',
  (filingAlphabet) => {
    for (const language of ['bul', 'srp', 'mac']) {
      // The g, under another call number, makes the rule look at the whole record.
      const title = [...lines(language, 'd', 'f e d c b a'), '996 #7 $d f2\\n6\\dg'];
      expect(checkFile([title], { filingAlphabet }).brief).toEqual([]);
    }
  },
);

test.each([
  ['s', 'A B V', BG, 'V', 'A, B, V'],
  ['s', 'XLIX L LI', {}, 'L', 'XLIX, L, LI'],
  ['x', 'C CI', {}, 'C', 'XCIX, C, CI'],
])('warns that \\%s %s would be misfiled', (code, letters, options, early, order) => {
  const { findings } = checkFile([lines('bul', code, letters)], options);
  expect(findings).toMatchObject([{ rule: 'volume-order', path: `996d\\${code}` }]);
  expect(findings[0].message).toContain(`"${early}" files out of the order ${order}.`);
});

test.each(['I II V X', 'A B C D', '2006 2006/07'])('finds the numbering %s in order', (letters) => {
  expect(checkFile([lines('srp', 's', letters)]).findings).toEqual([]);
});

// biome-ignore format: a case a line
test.each([
  ['srp', 'd', 'c č d', {}, '"d" files out of the order c, č, d.'],
  ['srp', 'd', 'e đ d', {}, '"e" files out of the order d, đ, e.'],
  ['srp', 'd', 'č aa', {}, '"aa" files out of the order č, aa.'],
  ['srp', 'd', 'a b c č d e f g', {}, 'order a, b, c, č, d, e, f, g.'],
  ['srp', 'd', 'a b c č d e f g h', {}, 'order a, b, c, č, d, e, f, g….'],
  ['srp', 'x', 'H I', {}, '"I" files out of the order H, I.'],
])('%s, \\%s %s under %j: %s', (language, code, letters, options, words) => {
  const { findings } = checkFile([lines(language, code, letters)], options);
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
});

// biome-ignore format: a case a line
test.each([
  ['volumes of two call numbers', ['996 #1 $d n1\\xH', '996 #1 $d n2\\xI'], {}],
  ['letters under two numbers', ['996 #1 $d n1\\x1в', '996 #1 $d n1\\x2г'], {}],
  ['a volume L beside numbered ones', ['996 #1 $d n1\\xL', '996 #1 $d n1\\x5'], {}],
  ['marks that are no letters', ['996 #1 $d n1\\dč', '996 #1 $d n1\\dd1', '996 #1 $d n1\\dčad'], {}],
  ['a summary, and a copy with no call number', ['998 #1 $d A', '996 #1 $f 1', '996 #1 $d n1\\dg'], {}],
  ['marks in a stated order', lines('srp', 'd', 'a b c'), { duplicateSequence: [...'cba'] }],
  ['later marks in a stated order', lines('srp', 'd', 'g h'), { duplicateSequence: [...'hg'] }],
])('finds nothing out of order in %s', (_, fields, options) => {
  expect(checkFile([fields], options).brief).toEqual([]);
});

test('the volumes of two running numbers are not compared', () => {
  const file = [['996 #7 $d n1\\x11в', '996 #7 $d n11\\x1г']];
  expect(checkFile(file).brief).toEqual([]);
});
