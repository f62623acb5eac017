import fc from 'fast-check';
import { applyPatches } from 'immer';
import { expect, test } from 'vitest';
import { copy, field, line } from '../../../test/fields.ts';
import { checkCopy, editHolding, parseHolding, writeHolding } from '../src/index.ts';

test('a field becomes a typed holding', () => {
  const stored = field(
    String.raw`997 07 $c 1 $d lCO\ip\f2\n2771\s2006\da $e EČ\D20200102 $f 0100 $g c9\p4 $m no.\1-12 $n a\b $o 10.5.2002 г. $x b5\e20020401\Xurgent $y g7\h20020501 $z j1\k20020601 $z j2\Zagain $0 S3\CEUR 9,00 $1 m44\q20020502 $3 12,50 лв. $4 Fond $7 18\220020503 $8 3NUK\420030101 $9 A $9 B`,
  );
  expect(parseHolding(stored)).toEqual({
    tag: '997',
    field: stored,
    copyId: '1',
    callNumber: {
      sublocation: 'CO',
      internalMark: 'p',
      format: '2',
      runningNumber: '2771',
      numbering: '2006',
      duplicate: 'a',
    },
    redirection: { sublocation: 'Č', date: '20200102' },
    inventoryNumber: '0100',
    general: { completeness: '9', receipt: '4' },
    issues: 'no.\\1-12',
    notes: ['a\\b'],
    accessionDate: '20020510',
    order: { number: '5', date: '20020401', note: 'urgent' },
    accompanyingDocument: { number: '7', date: '20020501' },
    claims: [
      { number: '1', date: '20020601' },
      { number: '2', note: 'again' },
    ],
    proFormaInvoices: [{ number: '3', price: { amount: '9.00', currency: 'EUR' } }],
    invoices: [{ number: '44', date: '20020502' }],
    prices: [{ amount: '12.50', currency: 'BGN', sign: 'лв.' }],
    funders: [{ name: 'Fond' }],
    internalInvoices: [{ number: '8', date: '20020503' }],
    recipient: { institution: 'NUK', date: '20030101' },
    loanNumbers: ['A', 'B'],
  });
});

test('998 has its own shape, and its d is free text', () => {
  expect(
    parseHolding(field(String.raw`998 #7 $c 2,3 $d CO II 1\2 $k 2006- $4 Fmk\P40`)),
  ).toMatchObject({
    copyCount: '2,3',
    callNumberText: 'CO II 1\\2',
    years: ['2006-'],
    funders: [{ name: 'mk', share: '40' }],
  });
});

test.each([
  String.raw`\lČ\n1`,
  String.raw`lČ\\n1\ `,
  String.raw` l Č \ n 1 `,
  'lC\u030c\\n1',
  'l\u200bČ\\n1\0\0',
  'lČ\u00a0\\n\t1',
])('%j reads as the clean text does', (typed) =>
  expect(copy(`996 #1 $d ${typed}`).callNumber).toEqual({ sublocation: 'Č', runningNumber: '1' }),
);

test('another tag is misuse', () => {
  expect(() => parseHolding(field('200 ## $a x'))).toThrow(/996, 997 or 998, not 200/);
});

test.each([
  [
    'keeps order, repeats and unknown codes',
    String.raw`996 #1 $Z ? $f 1 $d n5\Qx\lČ\n6 $f 2`,
    (draft) => {
      draft.callNumber.runningNumber = '7';
      draft.inventoryNumber = '3';
    },
    String.raw`996 #1 $Z ? $f 3 $d n7\Qx\lČ\n6 $f 2`,
  ],
  [
    'puts a new subfield where the table has it',
    '996 #1 $d lČ $v a',
    (draft) => {
      draft.inventoryNumber = '1';
      draft.callNumber.duplicate = 'a';
      draft.callNumber.format = '2';
    },
    String.raw`996 #1 $d lČ\f2\da $f 1 $v a`,
  ],
  [
    'leaves the other prices as typed',
    '996 #1 $3 5 лв. $3 1 234,50',
    (draft) => {
      draft.prices.unshift({ amount: '2.56', currency: 'EUR' });
    },
    '996 #1 $3 EUR 2,56 $3 5 лв. $3 1 234,50',
  ],
  [
    'removes a value',
    '996 #1 $f 1 $p 4',
    (draft) => {
      delete draft.availability;
    },
    '996 #1 $f 1',
  ],
  [
    'can mend the field itself',
    '996 ## $f 1 $f 2 $Z x',
    (draft) => {
      draft.field.indicator2 = '1';
      draft.field.subfields = [{ code: 'f', value: '2' }];
    },
    '996 #1 $f 2',
  ],
])('an edit %s', (_, before, recipe, after) => {
  const original = copy(before);
  const { holding, patches, inversePatches } = editHolding(original, recipe);
  expect(line(holding.field)).toBe(after);
  expect(holding).toEqual(copy(after));
  expect(original).toEqual(copy(before));
  expect(applyPatches(original, patches)).toEqual(holding);
  expect(applyPatches(holding, inversePatches)).toEqual(original);
});

test('a backslash cannot be smuggled into a sub-element', () => {
  expect(() =>
    editHolding(copy('996 #1 $d lČ'), (draft) => {
      draft.callNumber.udc = '1\\da';
    }),
  ).toThrow(/backslash/);
});

const anyField = fc.record({
  tag: fc.constantFrom('996', '997', '998'),
  indicator1: fc.constantFrom(' ', '0', 'x'),
  indicator2: fc.constantFrom(' ', '1', '8', '9'),
  subfields: fc.array(
    fc.record({
      code: fc.constantFrom(...'abcddeefgkmnoqrtvxyz0112334789Zč'),
      value: fc.string({
        unit: fc.oneof(
          fc.constantFrom(...'\\\\ lnfdEDmqFP0123.,/Čч\u030c<'),
          fc.string({ unit: 'binary', maxLength: 1 }),
        ),
      }),
    }),
    { maxLength: 14 },
  ),
});

test('parse, then write, changes nothing', () => {
  fc.assert(
    fc.property(anyField, (stored) => {
      expect(writeHolding(parseHolding(stored))).toEqual(stored);
    }),
  );
});

test('an edit of any field touches one subfield, and the rules can judge the result', () => {
  fc.assert(
    fc.property(
      anyField.filter(({ tag }) => tag !== '998'),
      (stored) => {
        const { holding } = editHolding(parseHolding(stored), (draft) => {
          draft.callNumber = { ...draft.callNumber, title: 'Naslov' };
        });
        const others = ({ subfields }) => subfields.filter(({ code }) => code !== 'd');
        expect(holding.callNumber.title).toBe('Naslov');
        expect(others(holding.field)).toEqual(others(stored));
        for (const locale of ['en', 'bg'] as const) {
          for (const { message } of checkCopy(holding, { functions: ['circulation'], locale }))
            expect(message).not.toContain('undefined');
        }
      },
    ),
  );
});

test.each([
  ['Община\\P50', { name: 'Община\\P50' }],
  ['Fond za kulturu\\P50', { name: 'Fond za kulturu\\P50' }],
  ['FFond\\P50', { name: 'Fond', share: '50' }],
  ['\\FОбщина\\P50', { name: 'Община', share: '50' }],
])("a copy's funder %s loses no letter of its name", (stored, funder) => {
  expect(parseHolding(field(`996 #7 $4 ${stored}`)).funders).toEqual([funder]);
});
