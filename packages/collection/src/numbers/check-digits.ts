/** The kinds of check digit that a profile or a flag can name. */
export const CHECK_DIGITS = ['none', 'ean', 'luhn', 'codabar', 'mod-11', 'mod-43'] as const;

export type CheckDigit = (typeof CHECK_DIGITS)[number];

export interface Scheme {
  readonly name: CheckDigit;
  /** The lengths at which a standard prescribes this check digit. */
  readonly lengths: readonly number[];
  /** What a scan may be without its check character. Nothing if the check fails. */
  readonly bodies: (scan: string) => string[];
}

const CODE_39 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%';
/** Letters before the digits take no part in a sum of digits. */
const DIGITS_AND_CHECK = /^\D*(\d+)([\dX])$/i;

/** `at` counts from the right, from 0. */
type Term = (digit: number, at: number, length: number) => number;

function weighted(modulus: 10 | 11, term: Term): Scheme['bodies'] {
  return (scan) => {
    const [, digits, check = ''] = DIGITS_AND_CHECK.exec(scan) ?? [];
    if (digits === undefined) return [];
    const { length } = digits;
    let sum = 0;
    for (let at = 0; at < length; at++) sum += term(Number(digits[length - 1 - at]), at, length);
    const due = (modulus - (sum % modulus)) % modulus;
    // Modulo 11 writes ten as X, or as 0 where a barcode holds only digits.
    return (due === 10 ? 'Xx0' : String(due)).includes(check) ? [scan.slice(0, -1)] : [];
  };
}

function doubled(digit: number): number {
  return digit > 4 ? digit * 2 - 9 : digit * 2;
}

function modulo43(scan: string): string[] {
  const values = [...scan.toUpperCase()].map((character) => CODE_39.indexOf(character));
  if (values.includes(-1)) return [];
  const last = values.pop() ?? 0;
  const sum = values.reduce((total, value) => total + value, 0);
  const bodies = values.length > 0 && sum % 43 === last ? [scan.slice(0, -1)] : [];
  // The check character may be a space, which is lost when a line is trimmed.
  return CODE_39[(sum + last) % 43] === ' ' ? [...bodies, scan] : bodies;
}

// biome-ignore format: a scheme a line
export const SCHEMES: readonly Scheme[] = [
  // EAN-8, UPC-A, EAN-13 and ITF-14.
  { name: 'ean', lengths: [8, 12, 13, 14], bodies: weighted(10, (digit, at) => (at % 2 ? digit : digit * 3)) },
  { name: 'luhn', lengths: [14], bodies: weighted(10, (digit, at) => (at % 2 ? digit : doubled(digit))) },
  // Libraries' Codabar labels double from the left. At 14 digits that is the same as Luhn.
  { name: 'codabar', lengths: [14], bodies: weighted(10, (digit, at, length) => ((length - at) % 2 ? doubled(digit) : digit)) },
  // The weights rise from 2 without end, as in an ISBN-10, or start again after 7 or after 9.
  { name: 'mod-11', lengths: [], bodies: weighted(11, (digit, at) => digit * (at + 2)) },
  { name: 'mod-11', lengths: [], bodies: weighted(11, (digit, at) => digit * ((at % 6) + 2)) },
  { name: 'mod-11', lengths: [], bodies: weighted(11, (digit, at) => digit * ((at % 8) + 2)) },
  { name: 'mod-43', lengths: [], bodies: modulo43 },
];
