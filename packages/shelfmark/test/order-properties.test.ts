import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatCallNumber, parseCallNumber, searchKey, sortKey } from '../src/index.ts';

// A second opinion: it compares generated structures, and shares no code or table with the keys.
const LETTERS = [
  ['A', 'А'],
  ['C', 'Ц'],
  ['Č', 'Ч'],
  ['Ć', 'Ћ'],
  ['DŽ', 'Џ'],
  ['Đ', 'Ђ'],
  ['L', 'Л'],
  ['LJ', 'Љ'],
  ['Š', 'Ш'],
  ['Ž', 'Ж'],
];
const SIGNS = ['+', '', ':', '::', '=', '(0', '(', '(=', '"', '*', '-0', '-', '.0', "'"];
const CLOSERS = { '(0': ')', '(': ')', '(=': ')', '"': '"' };

const word = fc.array(fc.constantFrom(...LETTERS), { minLength: 2, maxLength: 3 });
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });
const digits = fc.stringMatching(/^[1-3]{1,2}$/);
const number = fc.constantFrom(1, 2, 9, 10, 99, 100, 123456789, 1234567890);
const common = {
  location: fc.constantFrom(...LETTERS.slice(1, 5).map((letter) => [letter])),
  duplicate: maybe(fc.constantFrom(...'abcde')),
};
const anyBook = fc.oneof(
  fc.record({
    ...common,
    format: fc.integer({ min: 1, max: 9 }),
    running: number,
    numbering: maybe(number),
  }),
  fc.record({
    ...common,
    main: digits,
    auxiliary: maybe(fc.tuple(fc.constantFrom(...SIGNS.filter(Boolean)), digits)),
    author: word,
    title: maybe(word),
  }),
);

function stored(book, script: number) {
  const spell = (letters) => letters?.map((letter) => letter[script]).join('');
  const [sign = '', value = ''] = book.auxiliary ?? [];
  return {
    sublocation: spell(book.location),
    duplicate: book.duplicate,
    format: book.format?.toString(),
    runningNumber: book.running?.toString(),
    numbering: book.numbering?.toString(),
    udc: book.main && book.main + sign + value + (CLOSERS[sign] ?? ''),
    author: spell(book.author),
    title:
      book.title &&
      `${spell(book.title).toLowerCase()}o`.replace(/^./, (first) => first.toUpperCase()),
  };
}

function compare(a, b, collator: Intl.Collator, script: number) {
  const [left, right] = [stored(a, script), stored(b, script)];
  const text = (key: string) =>
    collator.compare(
      (left[key] ?? '').replace(/o$/, script ? 'о' : 'o'),
      (right[key] ?? '').replace(/o$/, script ? 'о' : 'o'),
    );
  const value = (key: string) => (a[key] ?? 0) - (b[key] ?? 0);
  const decimal = (x = '', y = '') => Number(`0.${x}`) - Number(`0.${y}`);
  const sign = (book) => SIGNS.indexOf(book.auxiliary?.[0] ?? '');
  return (
    text('sublocation') ||
    Number('main' in a) - Number('main' in b) ||
    value('format') ||
    value('running') ||
    value('numbering') ||
    decimal(a.main, b.main) ||
    sign(a) - sign(b) ||
    decimal(a.auxiliary?.[1], b.auxiliary?.[1]) ||
    text('author') ||
    text('title') ||
    (a.duplicate ?? '').localeCompare(b.duplicate ?? '', 'en')
  );
}

const script = fc.integer({ min: 0, max: 1 });

test.each([
  ['latin', 'hr', 0],
  ['sr', 'sr-Cyrl', 1],
] as const)('%s keys agree with a comparator built on ICU', (filingAlphabet, locale, filed) => {
  const collator = new Intl.Collator(locale, { sensitivity: 'accent' });
  fc.assert(
    fc.property(fc.array(fc.tuple(anyBook, script), { minLength: 12, maxLength: 12 }), (books) => {
      const keys = books.map(([book, kept]) => sortKey(stored(book, kept), { filingAlphabet }));
      for (const [i, [a]] of books.entries()) {
        const byKey = keys.map((key) => Number(keys[i] > key) - Number(keys[i] < key));
        expect(byKey).toEqual(books.map(([b]) => Math.sign(compare(a, b, collator, filed)) || 0));
      }
    }),
  );
});

test('an unambiguous display parses back to the same place', () => {
  let unambiguous = 0;
  fc.assert(
    fc.property(anyBook, script, fc.integer({ min: 1, max: 8 }), (book, kept, indicator) => {
      const { callNumber, ambiguities } = parseCallNumber(
        formatCallNumber(stored(book, kept), { indicator }),
      );
      if (ambiguities.length > 0) return;
      unambiguous++;
      expect(sortKey(callNumber)).toBe(sortKey(stored(book, kept)));
    }),
  );
  expect(unambiguous).toBeGreaterThan(100);
});

test('any text can be parsed and searched for, and gets a key of letters and digits', () => {
  const unit = fc.oneof(
    fc.constantFrom(...' IiV019.+/:=()"\'-,\\aČљ'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  );
  fc.assert(
    fc.property(
      fc.string({ unit, maxLength: 30, size: 'max' }),
      fc.constantFrom('sr', 'mk', 'bg'),
      (text, language) => {
        for (const of of [
          text,
          { udc: text, author: text, duplicate: text },
          parseCallNumber(text, { language }).callNumber,
        ]) {
          expect(sortKey(of, { language })).toMatch(/^1[LMB][0-9A-Za-z]+$/);
        }
        expect(searchKey(text, { language })).not.toMatch(/^ | $| {2}/);
      },
    ),
  );
});
