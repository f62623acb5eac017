import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bookOf, rules, values } from './books.ts';

const inventory = {
  currency: 'EUR',
  formerCurrencies: [{ currency: 'BGN', until: '2025-12-31' }],
  oldPrices: 'original',
};
const MONEY_OF = { 19980310: 'BGL', 20251220: 'BGN', 20260105: 'EUR' };
const day = fc.constantFrom(...Object.keys(MONEY_OF));
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const typed = (cents: number, mark = ',') => (cents / 100).toFixed(2).replace('.', mark);

/** What a copy is worth comes first. How that is written down is derived from it. */
const copy = fc.record({
  cents: fc.integer({ min: 100, max: 99_999 }),
  form: fc.constantFrom('none', 'none', 'bare', 'code', 'sign', 'parts', 'twice', 'pair'),
  accession: day,
  invoice: maybe(
    fc.record({
      number: fc.constantFrom('1', '2'),
      date: maybe(day),
      supplier: maybe(fc.constantFrom('A', 'B')),
    }),
  ),
  writtenOff: fc.boolean(),
});

function priceOf({ cents, form, accession, invoice }) {
  const currency = MONEY_OF[invoice?.date ?? accession];
  const sum = typed(cents);
  if (form === 'none') return { text: '' };
  if (form === 'bare') return { currency, text: `$3 ${sum}` };
  if (form === 'parts') return { currency, text: `$3 ${typed(cents - 7)} $3 0,07` };
  if (form === 'sign') return { currency, text: `$3 ${sum} ${currency === 'EUR' ? '€' : 'лв.'}` };
  if (form === 'code' || currency === 'BGL') return { currency: 'USD', text: `$3 USD ${sum}` };
  const leva = currency === 'BGN' ? sum : typed(Math.round(cents * 1.95583));
  const euro = currency === 'EUR' ? sum : typed(Math.round(cents / 1.95583));
  return {
    currency,
    text: form === 'pair' ? `$3 ${leva} лв. / ${euro} €` : `$3 ${leva} $3 EUR ${euro}`,
  };
}

function fieldOf(one): string {
  const { number, date, supplier } = one.invoice ?? {};
  return [
    `$f ${one.number} $o ${one.accession}`,
    number && `$1 m${number}${date ? `\\q${date}` : ''}`,
    supplier && `$2 ${supplier}`,
    priceOf(one).text,
    one.writtenOff && '$q 9 $t 20260601',
  ]
    .filter(Boolean)
    .join(' ');
}

function worthOf(copies): string[] {
  return ['BGL', 'BGN', 'EUR', 'USD'].flatMap((code) => {
    const own = copies.filter((one) => priceOf(one).currency === code);
    const cents = own.reduce((sum, one) => sum + one.cents, 0);
    return own.length > 0 ? `${typed(cents, '.')} ${code}` : [];
  });
}

function sharesAPrice({ invoice }, copies): boolean {
  const fits = (its) =>
    its?.number === invoice.number &&
    ['date', 'supplier'].every((key) => !its[key] || !invoice[key] || its[key] === invoice[key]);
  return !!invoice && copies.filter((one) => one.form !== 'none' && fits(one.invoice)).length === 1;
}

test("a copy's value counts exactly once, whatever the order of the copies", async () => {
  const files = fc.array(copy, { minLength: 1, maxLength: 12 }).chain((drawn) => {
    const copies = drawn.map((one, at) => ({ ...one, number: at + 1 }));
    return fc.tuple(fc.constant(copies), fc.shuffledSubarray(copies, { minLength: copies.length }));
  });
  const holds = async ([copies, shuffled]) => {
    const book = await bookOf(copies.map(fieldOf), { inventory });
    const { entered, held, writtenOff, byYear, withoutPrice } = book.totals;
    expect(values(entered)).toEqual(worthOf(copies));
    expect(values(held)).toEqual(worthOf(copies.filter((one) => !one.writtenOff)));
    expect(values(writtenOff)).toEqual(worthOf(copies.filter((one) => one.writtenOff)));
    for (const line of byYear) {
      const own = copies.filter((one) => one.accession.startsWith(line.year));
      expect(values(line.entered)).toEqual(worthOf(own));
    }
    const bare = copies.filter((one) => one.form === 'none' && !sharesAPrice(one, copies));
    expect(withoutPrice).toBe(bare.length);
    expect(rules(book).join()).not.toContain('prices-disagree');
    const other = await bookOf(shuffled.map(fieldOf), { inventory });
    expect(other.totals).toEqual(book.totals);
    expect([...other.rows()]).toEqual([...book.rows()]);
  };
  await fc.assert(fc.asyncProperty(files, holds), { seed: 4217, numRuns: 200 });
});
