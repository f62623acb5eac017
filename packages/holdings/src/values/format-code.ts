const ROMAN_UNITS: readonly string[] = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];

/** The numerals that a format can be, by value: I to XXXIX. */
const NUMERALS: readonly string[] = Array.from(
  { length: 40 },
  (_, value) => 'X'.repeat(Math.floor(value / 10)) + ROMAN_UNITS[value % 10],
);

const DIGITS = /^\d\d?$/;

/** A format as it is shown: a number as a Roman numeral, anything else as stored. */
export function displayFormat(stored: string): string {
  return (DIGITS.test(stored) && NUMERALS[Number(stored)]) || stored;
}

/** The value of a format, whether it is stored as `2` or as `II`. `FOL` has none. */
export function formatValue(stored: string): number | undefined {
  const value = NUMERALS.indexOf(displayFormat(stored).toUpperCase());
  return value > 0 ? value : undefined;
}
