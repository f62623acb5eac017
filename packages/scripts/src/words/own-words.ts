import { writingTable } from '../alphabets.ts';
import { CYRILLIC_LETTER, LATIN_LETTER, normalizeLetters } from '../letters.ts';

/** How one stretch of a Latin word is read. */
export interface Reading {
  readonly latin: string;
  readonly cyrillic: string;
}

/** Finds how a lower-case Latin word, or else its longest known beginning, is read. */
export type OwnWords = (word: string) => readonly Reading[] | undefined;

/** Every word is looked up under one spelling of ъ and ь. The length does not change. */
function keyOf(latin: string): string {
  return latin.replace(/[ǎŭ]/g, 'ă').replaceAll('ʹ', 'j');
}

/** Compiles a library's own words, which are in Cyrillic, with `*` after a stem. */
export function compileOwnWords(entries: readonly string[]): OwnWords {
  const table = writingTable();
  const words = new Map<string, Reading[]>();
  const stems = new Map<string, Reading[]>();
  for (const entry of entries) {
    if (!CYRILLIC_LETTER.test(entry) || LATIN_LETTER.test(entry)) {
      throw new RangeError(
        `The word "${entry}" is not all Cyrillic. Write it as it should show, such as "инјекција", or "инјек*" for a stem.`,
      );
    }
    const lower = normalizeLetters(entry).toLowerCase();
    for (const [, word = '', star] of lower.matchAll(/(\p{L}+)(\*)?/gu)) {
      const readings = [...word].map((cyrillic) => ({
        latin: table.get(cyrillic) ?? cyrillic,
        cyrillic,
      }));
      (star ? stems : words).set(keyOf(readings.map(({ latin }) => latin).join('')), readings);
    }
  }
  return (word) => {
    const key = keyOf(word);
    let readings = words.get(key);
    for (let end = key.length; !readings && end > 0; end--) readings = stems.get(key.slice(0, end));
    return readings;
  };
}
