import { expect, test } from 'vitest';
import { formatMovementSummary } from '../src/index.ts';
import { bookOf, entered, movementOf, rules } from './books.ts';

const CHANGEOVER = {
  currency: 'EUR',
  formerCurrencies: [{ currency: 'BGN', until: '2025-12-31' }],
};

// biome-ignore format: a copy a line
test.each([
  ['$o 20240115 $Q 9', ['mistyped-subfield']],
  ['$o 20240115 $З 5,00', ['mistyped-subfield']],
  ['$o 20240115 $З local $3 5,00 $A local', []],
  ['$o 20240115 $q 09', ['unknown-status']],
  ['$o 20240115 $q 9 $t 20230101', ['date-before-accession']],
  ['$o 20240115 $q 9 $t 20920101', ['far-future-date']],
  ['$o 20920115', ['far-future-date']],
  ['$o 20260105 $1 m7\\q2025 $3 19,56', ['currency-by-accession']],
  ['$o 20260105 $y g1\\h20251220 $3 19,56', ['currency-by-accession']],
  ['$o 20260105 $y g1\\h20251220 $3 EUR 19,56', []],
  ['$o 20260105 $1 m7\\q2026 $3 19,56', []],
  ['$o 20260105 $1 m7\\q20260102 $y g1\\h20251220 $3 19,56', []],
])('the book says of %s: %j', async (copy, expected) => {
  const book = await bookOf([`$f 1 ${copy}`], { layout: 'bg', ...CHANGEOVER });
  expect(book.findings.map(({ rule }) => rule)).toEqual(expected);
});

test('each unknown status is named once', async () => {
  const book = await bookOf(entered('$q A', '$q A', '$q B'));
  expect(rules(book)).toEqual(['1 unknown-status', '3 unknown-status']);
});

test('a write-off that counts in another year than its act is reported', async () => {
  const act = '$o 20200101 $q 9 $r Write-off act no. 7/30.12.2025: worn out';
  const copies = [`$f 1 ${act} $t 20260105`, `$f 2 ${act} $t 20251231`];
  for (const year of [2025, 2026]) {
    const movement = await movementOf(copies, { year });
    expect([movement.writtenOff.copies, rules(movement)]).toEqual([1, ['1 act-of-other-year']]);
  }
});

test('a location is named as its call numbers show it', async () => {
  const movement = await movementOf(['996 #7 $d lČ\\n1 $f 1 $o 20200101'], { year: 2026 });
  expect(formatMovementSummary(movement, { breakdowns: true })).toContain('By location:\n  Ч\n');
  expect(movement.byLocation[0].location).toBe('Č');
});
