import { byteString } from '../input/source.ts';
import { AccentCodePage } from './code-page.ts';
import { textCost } from './likelihood.ts';

/** Enough of MARC-8's Latin set to recognise it by. Its accents, too, stand before their letters. */
const ROWS = [
  '________\u0098\u009c______________________',
  '_ŁØĐÞÆŒʹ·♭®±ƠƯʼ_ʻłøđþæœʺı£ð_ơư__',
  '°ℓ℗©♯¿¡ß€_______________________',
  '\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030c\u030a\u0361\u0361\u0315\u030b\u0310',
  '\u0327\u0328\u0323\u0324\u0325\u0333\u0332\u0326\u031c\u032e\u0360\u0360__\u0313_',
];

/**
 * The acute and the caron before letters that take them. In the Latin code pages these bytes are
 * â and é, which precede such a letter about one time in four. The diaeresis proves nothing: it is
 * č there, which usually does precede a vowel.
 */
const TELLING_PAIRS = /\xe2[aeiouycszAEIOUYCSZ]|\xe9[cszCSZ]/g;
const PAIR_CREDIT = Math.log(4);

/** The words as MARC-8, and how unlikely that reading is. */
export function readAsMarc8(stored: readonly Uint8Array[]): { words: string[]; cost: number } {
  const page = new AccentCodePage('MARC-8', ROWS.join(''));
  const words = stored.map((word) => page.decode(word, 0, word.length));
  const pairs = stored.flatMap((word) => byteString(word).match(TELLING_PAIRS) ?? []).length;
  return { words, cost: textCost(words) - pairs * PAIR_CREDIT };
}
