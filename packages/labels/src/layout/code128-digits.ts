const START_C = 105;
const TO_SET_B = 100;
/** In set B, the value of `0`. */
const ZERO = 16;
const MODULUS = 103;
const WIDTHS_IN_A_SYMBOL = 6;
const STOP = '2331112';

/** With fewer digits, set C does not make the shortest barcode. */
export const MANY_DIGITS: RegExp = /^\d{4,}$/;

/**
 * Code 128 for `MANY_DIGITS`, as most inventory numbers are. The general encoder searches for the
 * shortest mix of sets, which takes a third of a label's time. `encodeRaw` is that encoder, taking
 * symbol values written as `^105`, and gives the bars of each symbol.
 */
export function createDigitEncoder(
  encodeRaw: (values: string) => string,
): (digits: string) => string {
  const all = Array.from(
    { length: START_C + 1 },
    (_, value) => `^${String(value).padStart(3, '0')}`,
  );
  const symbols = encodeRaw(all.join(''));
  const symbol = (value: number): string =>
    symbols.slice(value * WIDTHS_IN_A_SYMBOL, (value + 1) * WIDTHS_IN_A_SYMBOL);
  return (digits) => {
    const values = [START_C, ...(digits.match(/\d\d/g) ?? []).map(Number)];
    if (digits.length % 2 === 1) values.push(TO_SET_B, ZERO + Number(digits.at(-1)));
    const check = values.reduce((sum, value, at) => sum + value * at) % MODULUS;
    return [...values, check].map(symbol).join('') + STOP;
  };
}
