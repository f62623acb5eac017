import type { Language, Script } from './alphabets.ts';
import { createTransliterator, type Transliterator } from './convert/transliterator.ts';

/**
 * The script that `transliterate` writes, and the rules by which it reads.
 *
 * @example
 * transliterate('Panjabu', { to: 'cyrillic', words: ['панјаб*'] }); // 'Панјабу'
 */
export interface TransliterateOptions {
  readonly to: Script;
  /** Whose letter table and word rules apply. The default is Serbian. */
  readonly language?: Language | undefined;
  /** A profile's letter table, which applies when `language` is not given. */
  readonly defaultLanguage?: Language | undefined;
  /** A profile's locale. With neither of the two above, `bg` chooses the Bulgarian table. */
  readonly locale?: string | undefined;
  /**
   * A library's own words, in Cyrillic, which settle how their Latin spelling is read.
   * A trailing `*` makes one a stem.
   */
  readonly words?: readonly string[] | undefined;
}

interface Compiled {
  readonly words: readonly string[];
  readonly transliterator: Transliterator;
}

const latest: Map<Language, Compiled> = new Map();

/** Like `createTransliterator`, but compiles again only when a language's words have changed. */
export function transliteratorFor(
  language: Language,
  words: readonly string[] = [],
): Transliterator {
  const known = latest.get(language);
  if (known?.words.length === words.length && known.words.every((word, at) => word === words[at])) {
    return known.transliterator;
  }
  const transliterator = createTransliterator(language, words);
  latest.set(language, { words: [...words], transliterator });
  return transliterator;
}

/**
 * Returns the text in the script asked for, in NFC. Roman numerals, words with a foreign letter,
 * units and formulas stay Latin.
 *
 * @example
 * transliterate('Uroš II i injekcija', { to: 'cyrillic' }); // 'Урош II и инјекција'
 */
export function transliterate(text: string, options: TransliterateOptions): string {
  if (typeof text !== 'string') throw new TypeError('transliterate takes the text as a string.');
  if (options?.to !== 'latin' && options?.to !== 'cyrillic') {
    throw new RangeError('Say which script to write: { to: "cyrillic" } or { to: "latin" }.');
  }
  if (options.words !== undefined && !Array.isArray(options.words)) {
    throw new TypeError('Give "words" as an array, such as ["инјек*"].');
  }
  const language =
    options.language ?? options.defaultLanguage ?? (options.locale === 'bg' ? 'bg' : 'sr');
  return transliteratorFor(language, options.words).text(text, options.to);
}
