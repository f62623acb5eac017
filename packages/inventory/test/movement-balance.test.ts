import { readRecords } from '@signatura/records';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildInventoryBook, buildMovement } from '../src/index.ts';

const YEARS = [2023, 2024, 2025, 2026];
const DAYS = YEARS.flatMap((year) => ['01-01', '06-15', '12-31'].map((day) => `${year}-${day}`));
const SIDES = ['opening', 'added', 'writtenOff', 'closing'];
const BREAKDOWNS = 'byLocation byMethod byFunder byClass byKind byContent byLanguage'.split(' ');
const oneOf = (...texts: string[]) => fc.constantFrom(...texts);

/** A copy's life comes first: days on which it came, went, came back and so on. */
const copy = fc.record({
  days: fc.array(oneOf(...DAYS), { minLength: 1, maxLength: 5 }).map((days) => days.sort()),
  cents: fc.integer({ min: 1, max: 99_999 }),
  currency: oneOf('BGN', 'BGN', 'EUR', 'USD', ''),
  fault: oneOf('', '', '', '', '', 'no number', 'no date'),
  record: oneOf('200 0# $a T', '001 ## $b a $c m\n101 0# $a bul\n675 ## $a 61', '001 ## $b e'),
  place: oneOf('', '$d lČ\\u82-31', '$d lч', '$d lD\\u53'),
  source: oneOf('', '$v a $1 m1', '$v a $1 m2 $4 Fund', '$v c $4 fund $4 City'),
});

function recordOf({ days, cents, currency, fault, record, place, source }, at: number): string {
  const [entered, ...rest] = days;
  const notes = rest.flatMap((day, turn) =>
    turn % 2 === 1 ? `$r Отчислен ${rest[turn - 1]}, възстановен ${day}` : [],
  );
  const subfields = [
    fault !== 'no number' && `$f ${at + 1}`,
    (fault !== 'no date' || rest.length % 2 === 1) && `$o ${entered.replaceAll('-', '')}`,
    rest.length % 2 === 1 && `$q 9${fault ? '' : ` $t ${rest.at(-1).replaceAll('-', '')}`}`,
    currency && `$3 ${currency} ${(cents / 100).toFixed(2)}`,
  ];
  return `${record}\n996 #1 ${[...subfields, ...notes, place, source].filter(Boolean).join(' ')}`;
}

/** Copies, and the cents of each currency. */
function figures(...sums): Record<string, number> {
  const all = { copies: 0, BGN: 0, EUR: 0, USD: 0 };
  for (const { copies, values } of sums) {
    all.copies += copies;
    for (const { amount, currency } of values) all[currency] += Number(amount.replace('.', ''));
  }
  return all;
}

function expected(copies, times: (days: string[]) => number, code?: string) {
  const all = figures();
  for (const { days, cents, currency } of copies.filter(({ fault }) => !fault)) {
    all.copies += times(days);
    if (code && currency === 'BGN') all.EUR += times(days) * Math.round(cents / 1.95583);
    else if (currency) all[currency] += times(days) * cents;
  }
  return all;
}

test('every year balances, in copies and to the cent, and agrees with the inventory book', async () => {
  const holds = async (copies, code) => {
    const records = readRecords(copies.map(recordOf).join('\n\n'));
    const all: object[] = [];
    for await (const record of records) all.push(record);
    let before = figures();
    for (const year of YEARS) {
      const movement = await buildMovement(all, { year, in: code });
      const { opening, added, writtenOff, closing } = movement;
      const within = (parity: number) => (days: string[]) =>
        days.filter((day, at) => at % 2 === parity && day.startsWith(`${year}`)).length;
      expect(figures(added)).toEqual(expected(copies, within(0), code));
      expect(figures(writtenOff)).toEqual(expected(copies, within(1), code));
      expect(figures(opening)).toEqual(before);
      expect(figures(opening, added)).toEqual(figures(writtenOff, closing));
      for (const name of BREAKDOWNS) {
        for (const side of SIDES) {
          expect(figures(...movement[name].map((line) => line[side]))).toEqual(
            figures(movement[side]),
          );
        }
        for (const line of movement[name]) {
          expect(figures(line.opening, line.added)).toEqual(figures(line.writtenOff, line.closing));
        }
      }
      expect(figures(...movement.deliveries)).toEqual(figures(added));
      expect(figures(...movement.writeOffs)).toEqual(figures(writtenOff));
      if (year === 2026)
        expect(movement.apart.copies).toBe(copies.filter((one) => one.fault).length);
      before = figures(closing);
    }
    expect(before).toEqual(figures((await buildInventoryBook(all, { in: code })).totals.held));
  };
  const files = fc.array(copy, { minLength: 1, maxLength: 14 });
  await fc.assert(fc.asyncProperty(files, fc.constantFrom(undefined, 'EUR'), holds), {
    seed: 2026,
    numRuns: 60,
  });
});
