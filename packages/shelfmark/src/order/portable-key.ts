// Libraries store these keys: the tables are a format, given in docs/shelf-order.md.
//
// Only small letters that collations leave in their order and never join are used. That rules out
// a (Danish aa), h (Czech ch), j (Croatian lj), l (Albanian ll), s (Hungarian cs), y (Lithuanian),
// z (Estonian), q, w and x. An r never follows an r (Albanian rr).
const FOR_ZEROS = 'dcb';
const FOR_DIGITS = 'efgikmnop';
const FIRST_OF_PAIR = 'rtuv';
const SECOND_OF_PAIR = 'bcdefgikmnopt';
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

const SIGN = /0{1,3}|./g;
const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ...[...FOR_ZEROS].map((letter, at) => ['0'.repeat(at + 1), letter] as const),
  ...[...FOR_DIGITS].map((letter, at) => [String(at + 1), letter] as const),
  ...[...FIRST_OF_PAIR]
    .flatMap((first) => [...SECOND_OF_PAIR].map((second) => first + second))
    .map((pair, at) => [LETTERS.charAt(at), pair] as const),
]);

/** A plain key respelt in the same order. Zero is the lowest sign, so zeros at the end say nothing. */
export function portableKey(plain: string): string {
  let end = plain.length;
  while (plain.charAt(end - 1) === '0') end--;
  return plain.slice(0, end).replace(SIGN, (sign) => SPELLINGS.get(sign) ?? '');
}
