import { addDuplicate, readCopies } from '@signatura/holdings';
import { expect, test } from 'vitest';
import { record } from '../../../test/fields.ts';

const lines = (language: string, code: string, letters: string) => [
  `100 ## $h ${language}`,
  ...letters.split(' ').map((letter) => `996 #7 $d f2\\n5\\${code}${letter}`),
];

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
