import type { Locale } from '@signatura/records';
import type { Language, Script } from '@signatura/scripts';
import type { FilingAlphabet } from '@signatura/scripts/internal';
import type { CallNumberElement } from './element.ts';

/**
 * A library's style of call numbers. A profile serves as it is.
 *
 * @example
 * const style: ShelfmarkOptions = { defaultLanguage: 'bg', separators: { runningNumber: '-' } };
 */
export interface ShelfmarkOptions {
  /** The letter table, whatever a record's 100h says. */
  readonly language?: Language;
  /** The letter table where 100h names none of ours. Without it 101a decides, then `locale`, then `sr`. */
  readonly defaultLanguage?: Language;
  /** A library's own words, in Cyrillic, which settle how their Latin spelling is read. */
  readonly words?: readonly string[];
  /** Fixes the script of an element, whatever the indicator says. */
  readonly scripts?: Readonly<Partial<Record<CallNumberElement, Script | 'as-stored'>>>;
  /** What stands before an element. The default is a space, and a backslash before `numbering`. */
  readonly separators?: Readonly<Partial<Record<CallNumberElement, string>>>;
  /** Pads running numbers with zeros to this many digits. */
  readonly runningNumberDigits?: number;
  /** The duplicate marks in their order. Without it, the marks in use choose the alphabet. */
  readonly duplicateSequence?: readonly string[];
  /** The characters that switch script, anywhere but in 996d and 997d. The defaults are `*` and `–`. */
  readonly scriptMarks?: { readonly latin?: string; readonly cyrillic?: string };
  /** The alphabet of shelf order. The default is `latin` for `sr`, else the language's Cyrillic. */
  readonly filingAlphabet?: FilingAlphabet;
  /** Makes sort keys that keep their order under any usual database collation. */
  readonly portable?: boolean;
  /** The language of findings. */
  readonly locale?: Locale;
}

/** The library's own language, for shelf order and search. No record or locale may change a key. */
export function libraryLanguage(options: ShelfmarkOptions): Language {
  return options.language ?? options.defaultLanguage ?? 'sr';
}

/** The letter table of last resort, where neither the options nor a record name one. */
export function readersLanguage({ locale }: ShelfmarkOptions): Language {
  return locale === 'bg' ? 'bg' : 'sr';
}
