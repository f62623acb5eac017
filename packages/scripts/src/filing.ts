import type { Language } from './alphabets.ts';
import { CYRILLIC_LETTER } from './letters.ts';
import { transliteratorFor } from './transliterate.ts';

/** Latin, or the Cyrillic of a language. */
export type FilingAlphabet = 'latin' | Language;

export interface FilingOptions {
  readonly alphabet: FilingAlphabet;
  /** How Latin digraphs are read under the Latin alphabet. */
  readonly language: Language;
  readonly words?: readonly string[] | undefined;
}

// Stored sort keys are made of these ranks: a change here needs a new key version.
const LATIN_ORDER = 'a ă b c č ć d dž đ e f g ǵ h i j k ḱ l lj m n nj o p q r s š t u v w x y z ž';
/** The three Cyrillic alphabets agree wherever they share letters, so one order holds them all. */
const CYRILLIC_ORDER = [...'абвгдђѓежзѕийјклљмнњопрстћќуфхцчџшщъьюя'].join(' ');

const OWN_CYRILLIC: Readonly<Record<Language, string>> = {
  sr: 'ђјљњћџ',
  mk: 'ѓѕјљњќџѐѝ',
  bg: 'йщъьюяѝ',
};
const COMMON_CYRILLIC = 'абвгдежзиклмнопрстуфхцчш';

/** Letters that have no place in an alphabet, and those that they file as. */
// biome-ignore format: a table
const FILED_AS: Readonly<Record<string, string>> = {
  ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', ı: 'i', þ: 'th', ѐ: 'е', ѝ: 'и', ʹ: 'j',
};
const IN_CYRILLIC: Readonly<Record<string, string>> = { q: 'k', w: 'v', x: 'ks', y: 'i' };

const RANKS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxy';
/** Letters of other scripts come last, by code point. */
const OTHER = 'z';

const LETTER = /\p{L}/u;
const MARKS = /\p{M}/gu;

/**
 * Compiles a function from a word to its letters' ranks, as ASCII letters whose byte order is the
 * alphabet's. Case and script make no difference. It uses no collation data of the platform.
 */
export function createFiler(options: FilingOptions): (word: string) => string {
  const latin = options.alphabet === 'latin';
  const language = options.alphabet === 'latin' ? options.language : options.alphabet;
  const scripts = transliteratorFor(language, options.words);
  const order = (latin ? LATIN_ORDER : CYRILLIC_ORDER).split(' ');
  const ranks = new Map(order.map((letter, at) => [letter, RANKS.charAt(at)]));
  const borrowed = new RegExp(
    `(?![${COMMON_CYRILLIC}${OWN_CYRILLIC[language]}])[\\u0400-\\u04ff]`,
    'g',
  );

  function rankAll(letters: string): string {
    let result = '';
    for (const letter of letters) result += ranks.get(letter) ?? rankNew(letter);
    return result;
  }

  function rankNew(letter: string): string {
    const converted = scripts.code(letter, latin ? 'latin' : 'cyrillic');
    const bare = letter.normalize('NFD').replace(MARKS, '');
    const spelt =
      FILED_AS[letter] ?? IN_CYRILLIC[letter] ?? (converted === letter ? bare : converted);
    const other = LETTER.test(letter)
      ? OTHER + (letter.codePointAt(0) ?? 0).toString(36).padStart(4, '0')
      : '';
    const rank = spelt === letter ? other : (ranks.get(spelt) ?? rankAll(spelt));
    ranks.set(letter, rank);
    return rank;
  }

  const inLatin = (letter: string): string => scripts.code(letter, 'latin');

  // Cyrillic has one character for each letter, so the word rules settle what is a digraph.
  return (word) => {
    const lower = word.toLowerCase();
    const own = CYRILLIC_LETTER.test(lower) ? lower.replace(borrowed, inLatin) : lower;
    return rankAll(scripts.code(own, 'cyrillic'));
  };
}
