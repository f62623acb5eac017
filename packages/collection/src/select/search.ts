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
/** Letters that passports and other languages spell in several ways, each with one spelling. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/t[sz]|tc/g, 'c'],
  [/kh/g, 'h'],
  [/x/g, 'ks'],
  [/w|ff$/g, 'v'],
  [/ou/g, 'u'],
  [/j/g, 'i'],
  [/(\p{L})\1+/gu, '$1'],
];
/** A number or a Roman numeral has one spelling: III is not II. */
const NUMERAL = /\d|^[ivxl]+$/;
/** Ъ, which people write as a or as u. */
const HARD_SIGN = /[ъăǎŭ]/gi;
/** Ђ, which people write as dj or as d. */
const DJ = /[ђđ]/gi;
/** `Н.` or `Ив.` before or after a name. A second initial is a name that records seldom have. */
const INITIALS = /(?<![\p{L}\p{N}])(\p{L}{1,2})\.(?:\s*\p{L}\.)?/gu;

function bareWords(text: string): string[] {
  const latin = transliterate(text, { to: 'latin' }).toLowerCase().normalize('NFD');
  const bare = latin.replace(ACCENTS, '').replace(TYPED, (letter) => TYPED_AS[letter] ?? letter);
  return bare.split(BETWEEN_WORDS).filter(Boolean);
}

function loosely(word: string): string {
  if (word.length < SHORTEST_BEGINNING || NUMERAL.test(word)) return word;
  return SPELLINGS.reduce((text, [spelling, one]) => text.replace(spelling, one), word);
}

/**
 * Words with a space before and after each, in Latin letters with no case and no accents. A word
 * that has other spellings is there in its loose form too.
 */
export function foldWords(text: string): string {
  const other = text.replace(HARD_SIGN, 'u').replace(DJ, 'd');
  const words = bareWords(other === text ? text : `${text} ${other}`);
  return ` ${[...new Set([...words, ...words.map(loosely)])].join(' ')} `;
}

/** A call number with nothing between its parts, unless two numbers would then become one. */
function runTogether(words: readonly string[]): string {
  return words
    .join(' ')
    .replace(/(?<!\d) | (?!\d)/g, '')
    .replace(/(?<=[ivx])0+(?=\d)/, '');
}

export interface Searchable {
  /** The call number's search key, and the same with its parts run together. */
  readonly key: string;
  readonly joined: string;
  /** The folded words of the copy, and of its record, which its copies share. */
  readonly ownWords: string;
  readonly recordWords: string;
  /** The year of publication. */
  readonly year?: string | undefined;
}

export function searchable(
  display: string,
  numbers: readonly string[],
  recordWords: string,
  options: ShelfmarkOptions,
): Searchable {
  const key = searchKey(display, options);
  const parts = bareWords(key);
  const bare = numbers.map((number) => number.replace(PADDING, ''));
  const ownWords = ` ${[...parts, ...bareWords([...numbers, ...bare].join(' '))].join(' ')} `;
  return { key, joined: runTogether(parts), ownWords, recordWords };
}

/** The texts that stand for a word of a query among a copy's folded words. */
function formsOf(word: string): string[] {
  const own = word.length < SHORTEST_BEGINNING ? [` ${word} `] : [` ${word}`, ` ${loosely(word)}`];
  const unpadded = PADDING.test(word) ? [` ${word.replace(PADDING, '')} `] : [];
  return [...new Set([...own, ...unpadded])];
}

/** Finds a call number by its beginning, and any copy that has every word of the query. */
export function createMatcher(
  query: string,
  options: ShelfmarkOptions,
): (copy: Searchable) => boolean {
  const key = searchKey(query, options);
  // A Bulgarian keyboard has no Latin I, so a format may be typed with its Cyrillic twin.
  const typed = query.replace(/[Іі]/g, 'i');
  const joined = /\p{L}.*\d/u.test(query) ? runTogether(bareWords(typed)) : undefined;
  const words = bareWords(typed.replace(INITIALS, '$1 '));
  // Without a name or a title, an initial is a location, and a year is an inventory number.
  const isNamed = words.some((word) => word.length >= SHORTEST_BEGINNING && !NUMERAL.test(word));
  const initials = [...typed.matchAll(INITIALS)].flatMap(([, first = '']) => bareWords(first));
  const wanted = words.map((word) => ({
    forms: isNamed && initials.includes(word) ? [` ${word}`] : formsOf(word),
    year: isNamed ? word : undefined,
  }));
  return (copy) =>
    (key !== '' && copy.key.startsWith(key)) ||
    (joined !== undefined && copy.joined.startsWith(joined)) ||
    (wanted.length > 0 &&
      wanted.every(
        ({ forms, year }) =>
          (year !== undefined && year === copy.year) ||
          forms.some((form) => copy.ownWords.includes(form) || copy.recordWords.includes(form)),
      ));
}
