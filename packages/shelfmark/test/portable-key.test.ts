import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sortKey } from '../src/index.ts';
import { portableKey } from '../src/order/portable-key.ts';

const LOCALES =
  'en bg sr sr-Latn mk sl hr bs sq cs sk pl hu ro da nb sv fi is et lt lv tr az de fr es it pt nl el ru uk be mt br vi uz ja zh';
const COLLATORS = LOCALES.split(' ').flatMap((locale) => [
  new Intl.Collator(locale),
  new Intl.Collator(locale, { numeric: true, sensitivity: 'base', ignorePunctuation: true }),
]);

const text = (signs: string) =>
  fc.option(fc.string({ unit: fc.constantFrom(...signs), minLength: 1, maxLength: 4 }), {
    nil: undefined,
    freq: 2,
  });
const callNumber = fc.record({
  sublocation: text('CČ'),
  format: text('12'),
  runningNumber: text('0019a'),
  volume: text('IV1в'),
  udc: text('0189.-(/:"'),
  author: text('achljyzžљω 14'),
  duplicate: text('aгж1'),
});

test('portable keys have the order of plain keys under every collation', () => {
  fc.assert(
    fc.property(
      fc.array(callNumber, { minLength: 10 }),
      fc.constantFrom('sr', 'mk', 'bg'),
      (all, language) => {
        const keys = all
          .map((one) => [sortKey(one, { language }), sortKey(one, { language, portable: true })])
          .sort(([a], [b]) => Number(a > b) - Number(a < b));
        for (const [at, [plain, portable]] of keys.slice(1).entries()) {
          const [plainBefore, before] = keys[at];
          const signs = COLLATORS.map(({ compare }) => Math.sign(compare(before, portable)));
          signs.push(Number(before > portable) - Number(before < portable));
          expect(new Set(signs)).toEqual(new Set([plain === plainBefore ? 0 : -1]));
        }
      },
    ),
  );
});

test('no collation joins or reorders the spellings of any two signs', () => {
  const signs = [...'0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'];
  const keys = signs
    .flatMap((a) => signs.flatMap((b) => [`${a + b}01`, `${a + b}z`]))
    .map(portableKey);
  for (const { compare } of COLLATORS)
    expect(keys.filter((key, at) => at > 0 && compare(keys[at - 1], key) >= 0)).toEqual([]);
});

// Libraries store these keys. They are spelt out from the table in docs/shelf-order.md.
test('the stored form', () => {
  // 1 L E 0 G S 0 N 212 2612934 000 000 0 211
  expect(sortKey('lČ\\idl\\f2\\n129340\\da', { portable: true })).toBe(
    'e rp rf d ri tg d tb fef fmefpgi b b d fee'.replaceAll(' ', ''),
  );
  // 1 B 00 U 1 i c B b 2 A B
  expect(sortKey('u82-1\\aАБ', { language: 'bg', portable: true })).toBe(
    'e rc c tk e um ud rc uc f rb rc'.replaceAll(' ', ''),
  );
});
