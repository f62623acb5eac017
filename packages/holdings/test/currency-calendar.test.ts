import { describe, expect, test } from 'vitest';
import { copy } from '../../../test/fields.ts';
import {
  divideAmong,
  dividedBy,
  fromUnits,
  hasTwoPlaces,
  normalAmount,
  plus,
} from '../src/money/amount.ts';
import { CurrencyCalendar } from '../src/money/calendar.ts';
import { areNamesakes, convert, unitOn } from '../src/money/currencies.ts';
import { isCurrent } from '../src/money/restated.ts';
import { readUnit, unitOfHundredth } from '../src/money/signs.ts';
import { valuate } from '../src/money/valuation.ts';

describe('amounts', () => {
  test('each value has one spelling', () => {
    const typed = ['7', '07.000', '07.00', '7.5', '0.50', '100.00', '1.2340', '000'];
    expect(typed.map(normalAmount).join(' ')).toBe('7.00 7.00 7.00 7.50 0.50 100.00 1.234 0.00');
    expect([fromUnits(5, 2), fromUnits(12_340n, 4)]).toEqual(['0.05', '1.234']);
  });

  test('whole cents are told by their two places', () => {
    expect(['7.50', '7.5', '7.505'].map(hasTwoPlaces)).toEqual([true, false, false]);
  });

  test('sums are exact, and quotients are rounded half up', () => {
    expect([plus('0.10', '0.205'), plus('0.995', '0.005')]).toEqual(['0.305', '1.00']);
    const halves = ['0.01', '0.03', '0.009'].map((amount) => dividedBy(amount, '2.00'));
    expect(halves).toEqual(['0.01', '0.02', '0.00']);
  });

  test('the first parts take the odd cents', () => {
    expect(divideAmong('10.01', 3)).toEqual(['3.34', '3.34', '3.33']);
    expect(divideAmong('0.003', 2)).toEqual(['0.002', '0.001']);
  });
});

describe('currencies', () => {
  // biome-ignore format: one table
  test.each([
    ['BGN', '19990705', 'BGN'], ['BGN', '19990704', 'BGL'], ['BGN', '19620101', 'BGL'],
    ['BGN', '19611231', 'BGK'], ['BGN', '19520511', 'BGJ'], ['BGL', '20200101', 'BGL'],
    ['CSD', '19940124', 'CSD'], ['CSD', '19940123', 'YUG'], ['MKD', '19930430', 'MKN'],
    ['EUR', '19000101', 'EUR'],
  ])('%s on %s is %s', (code, day, unit) => expect(unitOn(code, day)).toBe(unit));

  test('namesakes are the units of one name', () => {
    const pairs = ['BGN BGL', 'BGN RSD', 'EUR USD', 'BGN EUR'].map((pair) => pair.split(' '));
    expect(pairs.map(([a, b]) => areNamesakes(a, b))).toEqual([true, false, false, false]);
  });

  test('a sum converts only forwards, through each changeover', () => {
    expect(convert('19558.30', 'BGL', 'EUR')).toBe('10.00');
    expect(convert('5.00', 'EUR', 'EUR')).toBe('5.00');
    expect([convert('5.00', 'EUR', 'BGN'), convert('5.00', 'BGN', 'RSD')]).toEqual([
      undefined,
      undefined,
    ]);
  });

  // biome-ignore format: one table
  test.each([
    ['EUR', 'BGN', '20260101', true], ['EUR', 'BGN', '20251231', false],
    ['BGN', 'EUR', '20251231', true], ['BGN', 'EUR', '20260101', false],
    ['EUR', 'BGL', '20100101', false], ['BGL', 'EUR', '20100101', false],
    ['BGL', 'EUR', '19990704', true], ['EUR', 'USD', '20260101', false],
  ])('%s rather than %s on %s: %s', (a, b, day, is) => expect(isCurrent(a, b, day)).toBe(is));

  test.each([
    ['BGL', 'BGN', '19990704', '19990705'],
    ['SIT', 'EUR', '20061231', '20070101'],
    ['HRK', 'EUR', '20221231', '20230101'],
  ])('%s gives way to %s between %s and %s', (old, next, ...days) => {
    expect(days.map((day) => isCurrent(next, old, day))).toEqual([false, true]);
  });

  test('only a sign that several units have borne is kept as a sign', () => {
    expect(['Лв.', '€', 'bgl', 'XYZ', 'xyz', 'EURO1', ''].map(readUnit)).toStrictEqual([
      { currency: 'BGN', sign: 'Лв.' },
      { currency: 'EUR' },
      { currency: 'BGL' },
      { currency: 'XYZ' },
      ...[undefined, undefined, undefined],
    ]);
    expect(['СТ', 'x'].map((word) => unitOfHundredth(word)?.currency)).toEqual(['BGN', undefined]);
  });
});

describe("a library's calendar", () => {
  const formerCurrencies = [
    { currency: 'BGN', until: '2025-12-31' },
    { currency: 'BGL', until: '4.7.1999' },
  ];

  test('each former currency lasts through its last day, in whatever order they are given', () => {
    for (const former of [formerCurrencies, formerCurrencies.toReversed()]) {
      const calendar = new CurrencyCalendar({ currency: 'EUR', formerCurrencies: former });
      const days = ['19990704', '19990705', '20251231', '20260101', undefined];
      expect(days.map((day) => calendar.defaultOn(day))).toEqual(['BGL', 'BGN', 'BGN', 'EUR', '']);
      expect(calendar.named).toEqual(['BGL', 'BGN', 'EUR']);
    }
    expect(new CurrencyCalendar({ currency: 'EUR' }).defaultOn(undefined)).toBe('EUR');
    expect(new CurrencyCalendar({}).named).toEqual([]);
  });

  test('settings that cannot be read are refused by name', () => {
    expect(() => new CurrencyCalendar({ oldPrices: 'new' })).toThrow('"oldPrices" is "new"');
    const former = [{ currency: 'BGN', until: '2025' }];
    expect(() => new CurrencyCalendar({ formerCurrencies: former })).toThrow('has "2025"');
  });
});

const BGN = { currency: 'BGN' };
const EUR = { currency: 'EUR', formerCurrencies: [{ currency: 'BGN', until: '20251231' }] };

// The cases are those of the inventory book's page.
// biome-ignore format: a case a line
test.each([
  ['$o 20200101', {}, ['']],
  ['$3 free', {}, ['', 'invalid-price free']],
  ['$3 1.234 $3 EUR 2', {}, ['2.00 EUR', 'ambiguous-price 1.234']],
  ['$3 free $3 free', {}, ['', 'invalid-price free', 'invalid-price free']],
  ['$3 EVR 9,00', {}, ['9.00 EVR', 'unknown-currency EVR']],
  ['$3 EUR 9,00 / EVR 5,00', {}, ['9.00 EUR', 'unknown-currency EVR', 'second-currency EVR 5,00']],
  ['$3 EUR 10,00 $3 EUR 2,50', {}, ['12.50 EUR']],
  ['$3 EUR 10,00 $3 EUR 10', {}, ['10.00 EUR', 'repeated-price EUR 10,00']],
  ['$3 EUR 10,00 <a> $3 EUR 10,00 <b>', {}, ['20.00 EUR']],
  ['$1 m1 $3 EUR 10,00 $3 EUR 10,00', {}, ['10.00 EUR', 'repeated-price EUR 10,00']],
  ['$1 m1 $1 m2 $3 EUR 10,00 $3 EUR 10,00', {}, ['20.00 EUR']],
  ['$o 20260101 $3 EUR 10,00 $3 2,50', EUR, ['12.50 EUR', 'prices-added 2,50']],
  ['$o 20260101 $3 2,50 $3 EUR 10,00', EUR, ['12.50 EUR', 'prices-added 2,50']],
  ['$o 20260101 $3 2,50 $3 10,00', EUR, ['12.50 EUR']],
  ['$o 20260101 $3 19,56 $3 EUR 10,00', EUR, ['10.00 EUR', 'stated-twice BGN 19,56']],
  ['$o 20260101 $3 10,00 $3 19,56', EUR, ['10.00 EUR', 'stated-twice BGN 19,56']],
  ['$o 20260101 $3 10,00 $3 19,56', {}, ['29.56']],
  ['$o 20260101 $3 19,56 $3 EUR 10,00 $3 EUR 1,00', EUR, ['30.56 EUR', 'prices-added 19,56', 'prices-added 19,56']],
  ['$o 20251231 $3 EUR 10,00 $3 BGN 19,56', {}, ['19.56 BGN', 'stated-twice EUR 10,00']],
  ['$o 20260101 $3 BGN 19,56 $3 EUR 10,00', {}, ['10.00 EUR', 'stated-twice BGN 19,56']],
  ['$o 20260101 $3 EUR 10,00 $3 BGN 19,56', BGN, ['19.56 BGN', 'stated-twice EUR 10,00']],
  ['$3 EUR 10,00 $3 BGN 19,56', {}, ['10.00 EUR', 'stated-twice BGN 19,56']],
  ['$3 BGN 19,56 $3 EUR 11,00', {}, ['19.56 BGN', 'prices-disagree EUR 11,00 BGN 19,56']],
  ['$3 EUR 11,00 $3 BGN 19,56', {}, ['11.00 EUR', 'prices-disagree BGN 19,56 EUR 11,00']],
  ['$3 USD 11,00 $3 EUR 10,00', {}, ['11.00 USD', 'second-currency EUR 10,00']],
  ['$o 20200101 $3 USD 11,00 $3 5,00', BGN, ['5.00 BGN', 'second-currency USD 11,00']],
  ['$o 20260105 $1 m1 $1 m2\\q20251220 $3 5,00', EUR, ['5.00 BGN', 'currency-by-invoice BGN EUR']],
  ['$1 m2\\q20251220 $3 5,00', EUR, ['5.00 BGN']],
  ['$o 19980101 $3 4500 лв.', {}, ['4500.00 BGL', 'old-currency BGL BGL']],
  ['$o 19980101 $3 4500', BGN, ['4500.00 BGN', 'currency-too-new BGL BGN']],
  ['$o 19980101 $3 BGN 4500', BGN, ['4500.00 BGN']],
  ['$o 19980101 $3 4500', { ...BGN, oldPrices: 'original' }, ['4500.00 BGL']],
  ['$o 19980101 $3 4500 лв.', { oldPrices: 'revalued' }, ['4500.00 BGN']],
  ['$o 20040101 $3 45 din.', { currency: 'CSD' }, ['45.00 CSD']],
  ['$o 20040101 $3 45 din.', BGN, ['45.00 RSD']],
  ['$3 45 лв.', {}, ['45.00 BGN']],
  ['$o 19980101 $3 BGN 4500 $3 BGN 1', {}, ['4501.00 BGN']],
  ['$o 19930101 $3 CSD 45 $3 CSD 1', {}, ['46.00 CSD']],
  ['$o 20260101 $3 19,56 $3 EUR 10,00', {}, ['10.00 EUR', 'stated-twice BGN 19,56']],
  ['$3 USD 19,56 $3 EUR 10,00', {}, ['19.56 USD', 'second-currency EUR 10,00']],
  ['$3 19,56 din. $3 EUR 10,00', {}, ['19.56 RSD', 'second-currency EUR 10,00']],
  ['$3 BGN 19,56 $3 USD 10,00', {}, ['19.56 BGN', 'second-currency USD 10,00']],
  ['$3 EUR 0,00 $3 0,50', { currency: 'EUR' }, ['0.50 EUR', 'prices-added 0,50']],
  ['$3 0,50 $3 EUR 0,00', { currency: 'EUR' }, ['0.50 EUR', 'prices-added 0,50']],
  ['$o 20260105 $3 5,00 $y g1\\h20251220', EUR, ['5.00 EUR', 'currency-by-accession EUR BGN 20251220']],
  ['$o 20260105 $3 5,00 $1 m1\\qDecember', EUR, ['5.00 EUR', 'currency-by-accession EUR BGN December']],
  ['$o 20270105 $3 5,00 $1 m1\\qDecember', EUR, ['5.00 EUR']],
  ['$o 20260105 $3 5,00 $1 m1\\qDecember $1 m2\\q20260102', EUR, ['5.00 EUR']],
  ['$o 19990801 $3 5 лв. $y g1\\h19990720', {}, ['5.00 BGN']],
])('%s under %j', (subfields, settings, expected) => {
  const { amount, currency, reasons } = valuate(copy(`996 #1 ${subfields}`), new CurrencyCalendar(settings));
  expect([`${amount} ${currency}`.trim(), ...reasons.map((one) => one.join(' '))]).toEqual(expected);
});

test('a serial may be paid in equal instalments', () => {
  const volume = copy('997 01 $3 EUR 10,00 $3 EUR 10,00');
  expect(valuate(volume, new CurrencyCalendar({})).amount).toBe('20.00');
});
