import { transliteratorFor } from '@signatura/scripts/internal';
import { libraryLanguage, type ShelfmarkOptions } from '../options.ts';
import { tidyUdc } from '../order/udc-key.ts';
import { partAuthorMark } from './author-mark.ts';
import { asFormat, opensNumber, splitWords } from './words.ts';

/**
 * A display with its script, case, punctuation and padding taken away. Keep the key of each call
 * number, and look for the key of what a reader types: whole, or as its beginning.
 *
 * @example
 * searchKey('ч дл ii 129340') === searchKey('Č dl II 129340'); // true
 */
export function searchKey(display: string, options: ShelfmarkOptions = {}): string {
  const scripts = transliteratorFor(libraryLanguage(options), options.words);
  const words = partAuthorMark(splitWords(display)).map((word, at, all) => {
    if (!opensNumber(word)) return asFormat(word) ?? word.replace(/[.,;:]+/g, ' ');
    const number = tidyUdc(word).replaceAll('\\', '/');
    // Zeros pad a running number, but in UDC they count: 004 is not 4.
    return asFormat(all[at - 1] ?? '') ? number.replace(/^0+(?=\d+(?:\/|$))/, '') : number;
  });
  const latin = scripts.text(words.join(' '), 'latin').toLowerCase();
  return latin.replace(/ʹ/g, 'j').replace(/[ǎŭ]/g, 'ă').replace(/ +/g, ' ').trim();
}
