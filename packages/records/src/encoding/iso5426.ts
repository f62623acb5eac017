/** Bytes 80 to FF of ISO 5426, with `_` where it has no character. Rows C and D are accents. */
export const ISO_5426_ROWS: readonly string[] = [
  '________\u0098\u009c______', // 80: UNIMARC's marks around words not filed on
  '________________', // 90
  '_¡„£$¥†§′‘“«♭©℗®', // A0
  'ʻʼ‚___‡·″’”»♯ʹʺ¿', // B0
  '\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0315\u0313\u030b\u031b\u030c', // C0
  '\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0332\u0333\u0329\u032d_\u0360__', // D0
  '_ÆĐ___Ĳ_ŁØŒ_Þ___', // E0
  '_æđð_ıĳ_łøœßþ___', // F0
];

// An accent never crosses a delimiter or a line end.
const ACCENTS_THEN_LETTER = /(\p{M}{1,8})([^\p{M}\p{Cc}])/gu;
const LETTER_THEN_ACCENTS = /([^\p{M}\p{Cc}])(\p{M}{1,8})/gu;

/** ISO 5426 puts an accent before its letter, and Unicode after it. */
export function composeAccents(text: string): string {
  return text.replace(ACCENTS_THEN_LETTER, '$2$1').normalize('NFC');
}

export function accentsFirst(text: string): string {
  return text.normalize('NFD').replace(LETTER_THEN_ACCENTS, '$2$1');
}
