import { filingTitle, mainEntry } from '@signatura/catalogue/internal';
import type { CallNumber } from '@signatura/holdings';
import { tidy } from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import { splitByScriptMarks, type Transliterator } from '@signatura/scripts/internal';
import type { ShelfmarkOptions } from '../options.ts';
import type { AuthorStyle } from './settings.ts';
import { withoutVolume } from './volume.ts';

export interface HeadingStyle extends Pick<ShelfmarkOptions, 'scriptMarks'> {
  readonly authorStyle: AuthorStyle;
  readonly titleWords: number;
  /** Given when a name in Latin letters stands for a Cyrillic one, where `Lj` is one letter. */
  readonly letters?: Transliterator | undefined;
}

/** From its first letter or digit to its last, and the signs of `C++` and `C#`. */
const WORD = /[\p{L}\p{N}](?:\S*[\p{L}\p{M}\p{N}])?[+#]*/gu;
/** Bulgarian writes the one sound of Джон with two letters, and keeps both in an initial. */
const FIRST_LETTER = /Дж|\p{L}\p{M}*/iu;
const CYRILLIC = /\p{Script=Cyrillic}/u;

/** A backslash would start a sub-element, and script marks have no force in a call number. */
function plain(text: string, { scriptMarks }: HeadingStyle): string {
  const runs = splitByScriptMarks(text.normalize(), undefined, scriptMarks);
  return tidy(runs.map((run) => run.text.replaceAll('\\', ' ')).join(''));
}

function capitalized(text: string): string {
  return text.replace(/^./u, (letter) => letter.toUpperCase());
}

function initialOf(forename: string, letters: Transliterator | undefined): string {
  const firstOf = (name: string): string => FIRST_LETTER.exec(name)?.[0] ?? '';
  const initial =
    letters && !CYRILLIC.test(forename)
      ? letters.code(firstOf(letters.name(forename, 'cyrillic')), 'latin')
      : firstOf(forename);
  return capitalized(initial.toLowerCase());
}

/**
 * The author and the title of an open-access call number. A work with no author has the first word
 * of its title in the author's place: `DVOREC Ravne`.
 */
export function headingOf(
  record: MarcRecord,
  style: HeadingStyle,
): Pick<CallNumber, 'author' | 'title'> {
  const wordsOf = (text: string): string[] => plain(text, style).match(WORD) ?? [];
  const { authorStyle, titleWords, letters } = style;
  const entry = mainEntry(record);
  const words = wordsOf(withoutVolume(filingTitle(record)));
  const isMark = authorStyle === 'author-mark';
  let name = entry?.isBody ? wordsOf(entry.name)[0] : entry && plain(entry.name, style);
  if (!name && !isMark) name = capitalized(words.shift() ?? '');
  // A lone letter at the end would read as an initial or a duplicate mark.
  const endsInLetter = /^\p{L}$/u.test(words[titleWords - 1] ?? '');
  const title = words.slice(0, titleWords + Number(endsInLetter)).join(' ');
  const heading = title ? { title: entry || isMark ? capitalized(title) : title } : {};
  if (!name || isMark) return heading;

  const surname = authorStyle.startsWith('SURNAME') ? name.toUpperCase() : name;
  const initial = initialOf(plain(entry?.forename ?? '', style), letters);
  const rest = initial && authorStyle.slice('SURNAME'.length).replace('N', initial);
  return { author: surname + rest, ...heading };
}
