import { describe, expect, test } from 'vitest';
import { brief, COMPLETE, checkFile, SERIAL } from './findings.ts';

/** "error 996o, warning 996y" */
const paths = (found: string[]) => found.map((item) => item.replace(/ \S+ /, ' ')).join(', ');

test('an obligation binds only when its function is on', () => {
  expect(brief(['996 #1 $n note'])).toEqual([]);
});

test.each([
  ['996 #1 $d lČ\\u82 $f 1 $9 1', 'error 996d\\n'],
  ['996 #2 $d lČ\\n82 $f 1 $9 1', 'error 996d\\u'],
  ['996 #2 $d lČ\\u82 $f 1', 'warning 9969'],
  ['996 #2 $9 1', 'error 996d, error 996f'],
])('circulation: %s', (line, expected) => {
  expect(paths(brief([line], { functions: ['circulation'] }))).toBe(expected);
});

describe('inventory book', () => {
  const options = { functions: ['inventory-book'] } as const;
  const base = '996 #1 $f 2 $o 20200101';

  test.each([
    ['a gift with its list', '$v c $y g1\\h20200101', 'warning 9963'],
    ['a gift with no document', '$v c $3 5', 'error 996y'],
    ['a purchase with an invoice', '$v a $1 m1\\q20200101 $2 X $3 5', ''],
    ['a purchase with none', '$v a', 'error 996y, error 9961, error 9962, error 9963'],
    ['an invoice whose price is on no copy', '$v a $1 m1', 'error 9961\\q, error 9962, error 9963'],
  ])('%s', (_, subfields, expected) => {
    expect(paths(brief([`${base} ${subfields}`], options))).toBe(expected);
    expect(paths(brief([`${base} ${subfields}`], { ...options, strict: true }))).not.toContain(
      'warning',
    );
  });

  test('only a strict check asks for what a gift or an invoice excuses', () => {
    const strict = (subfields: string) =>
      paths(brief([`${base} ${subfields}`], { ...options, strict: true }));
    expect(strict('$c 1 $m a $v c $y g1\\h20200101 $3 5')).toBe('error 9961, error 9962');
    expect(strict('$c 1 $m a $v a $1 m1\\q20200101 $2 X $3 5')).toBe('error 996y');
  });

  const priced = [COMPLETE];
  test.each([
    ['the number alone', '$1 m7', ''],
    ['the same date and supplier', '$1 m7\\q1.1.2020 $2 КЊИЖАРА', ''],
    ['another date', '$1 m7\\q20210101', 'error 9962, error 9963'],
    ['another supplier', '$1 m7 $2 Other', 'error 9961\\q, error 9963'],
    ['another number', '$1 m8\\q20200101 $2 Knjižara', 'error 9963'],
  ])('note (6), with %s, wherever the priced copy stands', (_, subfields, expected) => {
    const other = [`${base} $v a $y g1\\h20200101 ${subfields}`];
    expect(paths(checkFile([priced, other], options).brief)).toBe(expected);
    expect(paths(checkFile([other, priced], options).brief)).toBe(expected);
  });

  test('a profile says which local code is a purchase', () => {
    const codes = { acquisitionMethod: { k: { purchase: true } } };
    expect(brief([`${base} $v k`], { ...options, codes })).toContain(
      'error required-for-inventory-book 9963',
    );
  });
});

test.each([
  ['copies with no 998', ['996 #1 $f 1'], 'error 998'],
  ['no holdings at all', ['200 ## $a X'], ''],
  ['a monograph', ['996 #1 $f 1', '998 #1 $b 1 $c 1'], ''],
  [
    'a serial by its 997',
    ['997 01 $f 1', '998 #1 $b 1 $c 1 $e o $v a'],
    'error 998a, error 998k, error 9982, error 9983',
  ],
  [
    'a serial not bought',
    [SERIAL, '998 #1 $a 20200101 $b 1 $c 1 $k 2006 $v d'],
    'warning 998e, warning 9982, warning 9983',
  ],
])('online catalogue: %s', (_, lines, expected) => {
  expect(paths(brief(lines, { functions: ['online-catalogue'] }))).toBe(expected);
});

test.each([
  ['two copies of a volume', ['997 01 $c 1 $k 2006', '997 01 $k 2006'], 'error 997c'],
  ['two volumes', ['997 01 $k 2006', '997 01 $k 2007'], ''],
])('note (2): %s', (_, lines, expected) => expect(paths(brief(lines))).toBe(expected));

test('an unknown function is misuse', () => {
  expect(() => brief([], { functions: ['loans' as never] })).toThrow(/Unknown function "loans"/);
});
