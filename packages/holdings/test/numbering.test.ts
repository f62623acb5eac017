import fc from 'fast-check';
import { expect, test } from 'vitest';
import { displayNumbering, parseNumbering, writeNumbering } from '../src/index.ts';
import { countIssues, yearsIn } from '../src/internal.ts';

const names = (issues) => issues.map(({ name }) => name).join(' ');

// biome-ignore format: a text a line
test.each([
  ['1-4', '1 2 3 4', ''],
  ['1,2,4', '1 2 4', '3'],
  ['1-2 , 4', '1 2 4', '3'],
  ['5-6+7/8+9-10', '5 6 7/8 9 10', ''],
  ['1+3', '1 3', ''],
  ['3<UO>', '3', ''],
  ['6+7<UO>#', '6 7', ''],
  ['Knj. 35 = (Knj. 94 celokupnog izdanja)', '35', ''],
  ['2-3 (juin-juillet)', '2 3', ''],
  ['št.\\1-3', '1 2 3', ''],
  ['1-4;7', '1 2 3 4 7', ''],
  ['1-3_7', '1 2 3 7', ''],
  ['1-2+[index]<<lent 3 times>>', '1 2 index', ''],
  ['Књ.30', '30', ''],
  ['Knj. 1+knj. 2', '1 2', ''],
  ['Нова серија књ. 4', '4', ''],
  ['књ. 42+?', '42', ''],
  ['Кnj. 7', '7', ''],
  ['кн. 1+2/3+4', '1 2/3 4', ''],
  ['бр. 1, бр. 3', '1 3', '2'],
  ['1, №3', '1 3', '2'],
  [',3-4', '3 4', '1 2'],
  ['1/2-7/8', '1/2 3/4 5/6 7/8', ''],
  ['1-4/5,7', '1 2 3 4/5 7', '6'],
  ['1/3,5', '1/3 5', '4'],
  ['3/2005,5/2005', '3/2005 5/2005', '4'],
  ['1 – 3', '1 2 3', ''],
  ['01-03', '01 02 03', ''],
  ['I-III, V', 'I II III V', 'IV'],
  ['Год. ХІV', 'ХІV', ''],
  ['1.-3. sv.', '1 2 3', ''],
  ['1(jan)-3(mar)', '1 2 3', ''],
  ['[1]-3', '1 2 3', ''],
  ['(1-3)', '1 2 3', ''],
  ['101-03', '101 102 103', ''],
  ['5,5a,7', '5 5a 7', '6'],
  ['1,4+2', '1 4 2', '3'],
  ['1-2+pril. 1+3', '1 2 pril. 1 3', ''],
  ['1-2,4=101-102,104', '1 2 4', '3'],
  ['1=101,3=103', '1 3', '2'],
  ['1=101-3=103', '1 2 3', ''],
  ['God. 5, br. 1-2', '1 2', ''],
  ['An. 30 (1990), nr. 1', '1', ''],
  ['2005, бр. 3', '3', ''],
  ['1-2 2005', '1 2', ''],
  ['бр. 5 от 12.03.2005', '5', ''],
  ['od 1 do 3 i 5', '1 2 3 5', '4'],
  ['1, 2 и 4', '1 2 4', '3'],
  ['Т. 5, вып. 1-3', '1 2 3', ''],
  ['2005, 1-2,4', '1 2 4', '3'],
  ['1-2, spec. br. 1, br. 4', '1 2 spec. br. 1 4', '3'],
  ['1-2 bez 7,9', '1 2', ''],
  ['1-2, липсва бр. 7', '1 2', ''],
  ['br. 3, 2005', '3', ''],
  ['Нова серија, књ. 4', '4', ''],
  ['2005:1-2', '1 2', ''],
  ['45(2005)1,3', '1 3', '2'],
  ['5 [i.e. 6]', '5', ''],
  ['1-2 [т.е. 3], 4', '1 2 4', '3'],
  ['2009, vol. 40, no. 1-2,4', '1 2 4', '3'],
  ['jun.-dec. 2006, letn. 2, št. 3', '3', ''],
  ['2021, vol. 9', '9', ''],
  ['jesen', '', ''],
])('%s holds "%s" and lacks "%s"', (text, held, missing) => {
  const numbering = parseNumbering(text);
  expect([names(numbering.issues), names(numbering.missing)]).toEqual([held, missing]);
});

// biome-ignore format: a text a line
test.each([
  ['1-4 (без 3)', '1 2 4', '3'],
  ['1-4 <manjka št. 3>', '1 2 4', '3'],
  ['1-6 bez 2, 4-5', '1 3 6', '2 4 5'],
  ['1-4, липсва бр. 2 и 3', '1 4', '2 3'],
  ['1-4 (br. 2 nedostaje)', '1 3 4', '2'],
  ['1,3 (missing: 2, 4)', '1 3', '2 4'],
  ['1-3 (няма бр. 2)', '1 3', '2'],
  ['1-3 (nema 2)', '1 3', '2'],
  ['1-3 (недостасува 2)', '1 3', '2'],
  ['1-4 <manjkata 2 in 3>', '1 4', '2 3'],
  ['1.-3.', '1 2 3', ''],
  ['5-5a-6', '5 5a 6', ''],
  ['1 2 3', '1 2 3', ''],
])('%s is understood in full: it holds "%s" and lacks "%s"', (text, held, lacking) => {
  const { issues, missing, hasUnreadText } = parseNumbering(text);
  expect([names(issues), names(missing), hasUnreadText]).toEqual([held, lacking, false]);
});

// biome-ignore format: one list
test.each([
  '2005/1-2005/4', '2005/1-12', '5a-5c', '1.000-1.010', '12-1', '1...12', '21 345-21 350',
  '1-6 bez 5, 7-12', '1-4 (bez priloga)', '3<manjka str. 3>', '7/8 (bez 8)', '1-2+pril. 1 (bez 1)',
  '1-4 (nepotpuno)', '1-4 (непълна)', '1-4 (непълен)', '1-4<nepopolno>', '1-4 (некомплетан бр. 2)', '5 [i.e. 6]',
])('%s says that it was not understood, and no issue is made up or taken out', (text) => {
  const { issues, missing, hasUnreadText } = parseNumbering(text);
  expect([hasUnreadText, missing]).toEqual([true, []]);
  expect(issues.length).toBeLessThanOrEqual(6);
});

test('each stretch of the text has its kind', () => {
  const { parts, issues, unpublished, expectsMore } = parseNumbering('št.\\1-2<UO>;4/5<<x>>+?#');
  expect(parts.map(({ kind, text }) => `${kind} ${text}`).join(' | ')).toBe(
    'caption št.\\ | number 1 | run - | number 2 | note <UO> | break ; | number 4/5 | staff-note <<x>> | join + | text ? | more #',
  );
  expect(issues.slice(1)).toEqual([
    { name: '2', first: 2, last: 2, note: 'UO' },
    { name: '4/5', first: 4, last: 5 },
  ]);
  expect([names(unpublished), expectsMore]).toEqual(['3', true]);
});

test('a sign at the end is a gap or an open run, unless words follow it', () => {
  expect(parseNumbering('1-10,').endsInGap).toBe(true);
  expect(parseNumbering('1-10, bound').endsInGap).toBe(false);
  expect(parseNumbering('2014-').expectsMore).toBe(true);
});

test('a run or a gap past the limit is one entry, and is still counted', () => {
  const { issues, missing } = parseNumbering('1-999999999,2000000000');
  expect([names(issues), names(missing)]).toEqual([
    '1-999999999 2000000000',
    '1000000000-1999999999',
  ]);
  expect(countIssues(issues)).toBe(1_000_000_000);
  expect(parseNumbering('1-2000').issues).toHaveLength(2000);
});

test.each([
  ['2005', [2005]],
  ['2005г', [2005]],
  ['2005. god.', [2005]],
  ['[2005]', [2005]],
  ['1990/91', [1990, 1991]],
  ['1999/00', [1999, 2000]],
  ['1990-92,1995', [1990, 1991, 1992, 1995]],
  ['1983(1984)', [1983]],
  ['2005, 1-4', [2005]],
  ['dec. 2006, letn. 2', [2006]],
  ['19??', []],
  [undefined, []],
])('the years of %s', (text, years) => {
  expect(yearsIn(text)).toEqual(years);
});

test.each([
  ['št.\\1-12', 'št. 1-12'],
  ['1-3<<torn>>+4<UO>', '1-3+4<UO>'],
  ['1 (jan <<torn>>)', '1 (jan )'],
  ['1=5<<torn>>', '1=5'],
  ['1<<torn', '1'],
])('%s shows as %s', (text, shown) => {
  expect(displayNumbering(text)).toBe(shown);
});

const pieces = [
  ...'-,;+_/=#\\()[]<> .?1290aIVXж',
  '<<',
  '>>',
  'br. ',
  'god. ',
  ' bez ',
  '(bez ',
  '99999',
];
const anyText = fc.oneof(
  fc.string({ unit: fc.constantFrom(...pieces), maxLength: 40, size: 'max' }),
  fc.string({ unit: 'binary' }),
);

test('any text is read, stays within the limit, and is written back to the letter', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const numbering = parseNumbering(text);
      expect(writeNumbering(numbering)).toBe(text);
      const { issues, missing, unpublished } = numbering;
      expect(issues.length + missing.length + unpublished.length).toBeLessThan(2001 + text.length);
    }),
  );
});

test('a note for staff never shows, whatever stands around it', () => {
  const around = anyText.map((text) => text.replace(/[<>]/g, ''));
  fc.assert(
    fc.property(around, around, (before, after) => {
      expect(displayNumbering(`${before}<<secret>>${after}`)).not.toContain('secret');
    }),
  );
});
