import { createRecord } from '@signatura/records';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { elementText, splitCallNumber } from '../src/field/elements.ts';
import { setPath } from '../src/field/set-path.ts';
import { addDuplicate, checkCopy, editHolding, parseHolding, readCopies } from '../src/index.ts';

const holding = (value: string, code = 'd') =>
  parseHolding({ tag: '996', indicator1: ' ', indicator2: '1', subfields: [{ code, value }] });
const stored = ({ field }) => field.subfields[0].value;
const withDuplicate = (text: string) => {
  const record = createRecord([holding(text).field]);
  return addDuplicate(record, readCopies(record)[0]).copy;
};

test.each([
  '53(075)',
  '54321',
  '5',
  '5 MAT',
  '5.1/A12',
  'fantastika',
  'f 12',
  'f1234',
  'dl II 5',
  'd12',
  'lektira',
  'istorija 5',
  'novels',
  'učebnici',
  'atlasi',
  'a 123',
  'sf',
  'xx 1',
  'Č II 5',
])('%s has no codes: it stays whole, with a finding, also beside a duplicate mark', (text) => {
  expect(holding(text).callNumber).toBeUndefined();
  expect(splitCallNumber(text).map(elementText)).toEqual([text]);
  expect(checkCopy(holding(text))).toMatchObject([
    { rule: 'unknown-element', message: expect.stringContaining(`"${text}"`) },
  ]);
  const copy = withDuplicate(text);
  expect(stored(copy)).toBe(`${text}\\da`);
  expect(copy.callNumber).toEqual({ duplicate: 'a' });
});

test.each([
  ['n129340', { runningNumber: '129340' }],
  ['u821', { udc: '821' }],
  ['u(075)', { udc: '(075)' }],
  ['lČ', { sublocation: 'Č' }],
  ['lдо', { sublocation: 'до' }],
  ['aRACIN K.', { author: 'RACIN K.' }],
  ['f2', { format: '2' }],
  ['\\51984', { title: '1984' }],
  ['idl\\n5', { internalMark: 'dl', runningNumber: '5' }],
  ['da\\n5', { duplicate: 'a', runningNumber: '5' }],
  ['53(075)\\aIVANOV', { author: 'IVANOV' }],
  ['fantastika\\aASIMOV', { author: 'ASIMOV' }],
  ['lektira\\lČ', { sublocation: 'Č' }],
  ['(l)A(f)2(n)5', { sublocation: 'A', format: '2', runningNumber: '5' }],
  ['(l) A (n) 5\\da', { sublocation: 'A', runningNumber: '5', duplicate: 'a' }],
  ['(u)53(075)(0)(a)ŽIC(5)Igra', { udc: '53(075)(0)', author: 'ŽIC', title: 'Igra' }],
  ['(u)94(5)(a)ORWELL(5)1984', { udc: '94(5)', author: 'ORWELL', title: '1984' }],
  ['(u)94(5)"19"', { udc: '94(5)"19"' }],
  ['u94(5)\\aA (d)', { udc: '94(5)', author: 'A (d)' }],
  ['(075)53', undefined],
  ['(5)', undefined],
])('%s is read by its codes', (text, callNumber) => {
  expect(holding(text).callNumber).toEqual(callNumber);
});

test('codes in brackets are read in every subfield with sub-elements, and nowhere else', () => {
  expect(holding('(m)7(q)20200101', '1').invoices).toEqual([{ number: '7', date: '20200101' }]);
  expect(holding('(1)45(1)(2)20200101', '7').internalInvoices).toEqual([
    { number: '45(1)', date: '20200101' },
  ]);
  expect(holding('(a) torn', 'n').notes).toEqual(['(a) torn']);
  expect(checkCopy(holding('(l)A(f)2(n)5'))).toEqual([]);
});

test.each([
  ['(l)A(f)2(n)5', { duplicate: 'a' }, '(l)A(f)2(n)5(d)a'],
  ['(l)A(f)2(n)5', { sublocation: undefined, runningNumber: '6' }, '(f)2(n)6'],
  ['(l)A(u)8', { author: 'B (d) C' }, 'lA\\u8\\aB (d) C'],
  ['(u)8', { title: '1984' }, 'u8\\51984'],
  ['lA\\da', { sublocation: undefined }, 'da'],
  ['lA\\51984', { sublocation: undefined }, '\\51984'],
  ['\\l A \\\\n 5 \\', { runningNumber: '6' }, '\\l A \\\\n 6 \\'],
])('%s with %j is written so that it reads back', (text, change, written) => {
  const edit = editHolding(holding(text), (draft) => {
    Object.assign(draft.callNumber, change);
  });
  expect(stored(edit.holding)).toBe(written);
  expect(edit.holding.callNumber).toEqual({ ...holding(text).callNumber, ...change });
});

test('an edit is refused where it would turn the first letter of a word into a code', () => {
  expect(() => setPath(holding('lektira').field, 'd\\n', ['5'])).toThrow(
    /"lektira".*with its codes/,
  );
});

test('an edit keeps every character that it did not change', () => {
  const units = [...'lifnua5Čж1 \\()\t\u00a0\u200b\u030c\u0098', '(l)', '(n)', '(5)', '  '];
  const texts = fc.string({ unit: fc.constantFrom(...units), maxLength: 14 });
  fc.assert(
    fc.property(texts, (text) => {
      fc.pre(splitCallNumber(text).length > 0);
      const before = holding(text);
      const mark = (copy, duplicate) =>
        editHolding(copy, (draft) => {
          draft.callNumber = { ...draft.callNumber, duplicate };
        }).holding;
      const marked = mark(before, 'Q');
      expect(marked.callNumber).toEqual({ ...before.callNumber, duplicate: 'Q' });
      expect(stored(marked).replace(/\\dQ|\(d\)Q/, '')).toBe(text);
      expect(stored(mark(marked, 'W'))).toBe(stored(marked).replace('Q', 'W'));
      expect(stored(mark(marked, undefined))).toBe(text);
    }),
    { numRuns: 1000 },
  );
});
