/** So many digits always fit a double. */
const MOST_DIGITS = 15;

/** The value of a text that is all digits, else NaN. Every copy has several, so it uses no pattern. */
export function digitsValue(text: string): number {
  const { length } = text;
  if (length === 0 || length > MOST_DIGITS) return Number.NaN;
  let value = 0;
  for (let at = 0; at < length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit < 0 || digit > 9) return Number.NaN;
    value = value * 10 + digit;
  }
  return value;
}
