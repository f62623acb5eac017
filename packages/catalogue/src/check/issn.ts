/** As people type it: with any dash or none, the word ISSN in front, a Cyrillic Х at the end. */
const TYPED_ISSN: RegExp = /^(?:ISSN:?\s*)?(\d{4})\s*\p{Pd}?\s*(\d{3})([\dXХ])$/iu;

/** The standard spelling, `0570-8966`, whether or not the check digit is right. */
export function normalizeIssn(text: string): string | undefined {
  const [, head, tail, check] = TYPED_ISSN.exec(text.trim()) ?? [];
  return check && `${head}-${tail}${/\d/.test(check) ? check : 'X'}`;
}

/** The check digit that a normalized ISSN should end in (ISO 3297). */
export function issnCheckDigit(issn: string): string {
  const digits = [...issn.replace('-', '').slice(0, 7)];
  const sum = digits.reduce((total, digit, at) => total + Number(digit) * (8 - at), 0);
  return '0123456789X'.charAt((11 - (sum % 11)) % 11);
}
