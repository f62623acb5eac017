import { transliterate } from '@signatura/scripts';
import { type ShelfmarkOptions, searchKey } from '@signatura/shelfmark';

/** What a keyboard with no accents gives for a letter, so that `Yavorov` finds `Яворов`. */
const TYPED_AS: Readonly<Record<string, string>> = { đ: 'dj', ʹ: 'j', y: 'j' };
const TYPED = /[đʹy]/g;
const ACCENTS = /\p{M}|(?<=[csz]\p{M}?)h/gu;
const BETWEEN_WORDS = /[^\p{L}\p{N}]+/gu;
const PADDING = /^0+(?=.)/;
/** A shorter word is a location, a format or a number more often than the start of a name. */
const SHORTEST_BEGINNING = 3;

/** Words with a space before and after each, in Latin letters with no case and no accents. */
export function foldWords(text: string): string {
  const latin = transliterate(text, { to: 'latin' }).toLowerCase().normalize('NFD');
  const bare = latin.replace(ACCENTS, '').replace(TYPED, (letter) => TYPED_AS[letter] ?? letter);
  return ` ${bare} `.replace(BETWEEN_WORDS, ' ');
}

export interface Searchable {
  /** The call number's search key. */
  readonly key: string;
  /** The folded words of the copy, and of its record, which its copies share. */
  readonly ownWords: string;
  readonly recordWords: string;
}

export function searchable(
  display: string,
  numbers: readonly string[],
  recordWords: string,
  options: ShelfmarkOptions,
): Searchable {
  const key = searchKey(display, options);
  const bare = numbers.map((number) => number.replace(PADDING, ''));
  return { key, ownWords: foldWords([key, ...numbers, ...bare].join(' ')), recordWords };
}

/** Finds a call number by its beginning, and any copy that has every word of the query. */
export function createMatcher(
  query: string,
  options: ShelfmarkOptions,
): (copy: Searchable) => boolean {
  const key = searchKey(query, options);
  const words = foldWords(query)
    .split(' ')
    .filter(Boolean)
    .map((word) => (word.length < SHORTEST_BEGINNING ? ` ${word} ` : ` ${word}`));
  return (copy) =>
    (key !== '' && copy.key.startsWith(key)) ||
    (words.length > 0 &&
      words.every((word) => copy.ownWords.includes(word) || copy.recordWords.includes(word)));
}
