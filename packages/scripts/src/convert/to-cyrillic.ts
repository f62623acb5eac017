import { type Language, readingTable } from '../alphabets.ts';
import { isUpperCase, LATIN_LETTER } from '../letters.ts';
import type { Reading } from '../words/own-words.ts';
import { compileSeams, SOFT_SIGN } from '../words/word-rules.ts';

/**
 * Reads one normalized Latin word. `known` is how a library's own word list reads its beginning.
 */
export type WordReader = (word: string, known?: readonly Reading[]) => string;

function matchesAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}

/** ʹ has no case of its own, so it takes that of the letters around it. */
function isCapitalAt(word: string, index: number): boolean {
  if (word.charAt(index) !== 'ʹ') return isUpperCase(word.charAt(index));
  return index > 0 && isUpperCase(word.slice(index - 1, index + 2));
}

/** A word with a Latin letter that no table has (q, w, x, y, ü) is foreign, and stays whole. */
export function createWordReader(language: Language): WordReader {
  const letters = new Map<number, string>();
  const digraphs = new Map<number, string>();
  for (const [latin, cyrillic] of readingTable(language)) {
    if (latin.length === 2) digraphs.set(pairAt(latin, 0), cyrillic);
    else {
      letters.set(latin.toUpperCase().charCodeAt(0), cyrillic.toUpperCase());
      letters.set(latin.charCodeAt(0), cyrillic);
    }
  }
  const seams = compileSeams(language);

  return (word, known) => {
    const lower = word.toLowerCase();
    let result = '';
    let index = 0;
    for (const { latin, cyrillic } of known ?? []) {
      result += isCapitalAt(word, index) ? cyrillic.toUpperCase() : cyrillic;
      index += latin.length;
    }
    while (index < word.length) {
      let special = index + 1 < lower.length ? digraphs.get(pairAt(lower, index)) : undefined;
      if (special !== undefined && matchesAt(seams, lower, index + 1)) special = undefined;
      const length = special === undefined ? 1 : 2;
      const letter = lower.charAt(index);
      if (letter === 'ʹ') special = 'ь';
      else if (language === 'bg' && letter === 'j' && matchesAt(SOFT_SIGN, lower, index)) {
        special = 'ь';
      }
      if (special !== undefined) {
        result += isCapitalAt(word, index) ? special.toUpperCase() : special;
      } else {
        const cyrillic = letters.get(word.charCodeAt(index));
        if (cyrillic === undefined && isForeignLetter(word.charAt(index))) return word;
        result += cyrillic ?? word.charAt(index);
      }
      index += length;
    }
    return result;
  };
}

/** An accent that NFC left uncombined belongs to no letter of the tables either. */
function isForeignLetter(letter: string): boolean {
  return LATIN_LETTER.test(letter) || /\p{M}/u.test(letter);
}

function pairAt(text: string, index: number): number {
  return text.charCodeAt(index) * 0x10000 + text.charCodeAt(index + 1);
}
