import { DuplicateMarks } from '@signatura/holdings/internal';
import { libraryLanguage, type ShelfmarkOptions } from '../options.ts';
import { expandMarks } from '../render/duplicates.ts';
import { authorMarkLength } from './author-mark.ts';
import { isLowerCase, opensNumber } from './words.ts';

/** The end of a display that is its duplicate marks. */
export interface Marks {
  /** In the script typed. */
  readonly marks: string[];
  /** How many words they take. */
  readonly length: number;
  /** Whether they could as well end a title. */
  readonly doubtful: boolean;
}

/** Words of one letter, which may end a title as well as mark a duplicate. */
const ONE_LETTER_WORDS = [...'aeiksouvаеиксоув'];
const OPEN_LIST = /^(?:\p{Ll}(?:[,-]\p{Ll})*[,-]|[,-])$/u;
const LIST = /^\p{Ll}(?:[,-]\p{Ll})*$/u;
/** A collapsed display lists the marks outside the sequence last: `a,1,2`. */
const OTHER_MARK = /^(?:\d+|\p{L})$/u;

/** How many of the last words are one list, typed with spaces: `a, b`, `a - c`. */
function listLength(words: readonly string[]): number {
  let start = words.length - 1;
  for (; start > 0; start--) {
    const before = words[start - 1] ?? '';
    const continued = /^[,-]/.test(words[start] ?? '') && LIST.test(before);
    if (!continued && !OPEN_LIST.test(before)) break;
  }
  // A dash with no mark before it is only punctuation.
  return /^[,-]/.test(words[start] ?? '') ? 1 : words.length - start;
}

/** The marks after the last letter start `aa`, `ab`. Two other letters are a word, such as `sv`. */
function isSecondRound(text: string, sequence: DuplicateMarks): boolean {
  const place = text.length === 2 && sequence.placeOf(text);
  return !!place && sequence.markAt(place).startsWith(sequence.markAt(1));
}

/** `words` start at the class or running number. */
export function readMarks(words: readonly string[], options: ShelfmarkOptions): Marks | undefined {
  const length = listLength(words);
  if (length >= words.length) return undefined;
  const text = words.slice(-length).join('');
  const before = words.at(-length - 1) ?? '';
  const afterNumber = opensNumber(before) || authorMarkLength([before]) > 0;
  const several = /[,-]/.test(text);
  if (!isLowerCase(text) && !(afterNumber && several)) return undefined;
  const sequence = new DuplicateMarks(options);
  const plain = several || [...text].length === 1 || options.duplicateSequence?.includes(text);
  if (!plain && !isSecondRound(text, sequence)) return undefined;
  const language = libraryLanguage(options);
  // A run shows only its ends. Outside Bulgarian, `а-г` is the Latin a to g in Cyrillic letters.
  const ends = text.split(/[,-]/);
  const followed =
    language === 'bg' || ends.includes('в') ? sequence.followedBy(ends, language) : sequence;
  const marks: string[] = [];
  for (const run of text.split(',')) {
    const expanded = expandMarks(run, followed, language);
    if (!expanded && (marks.length === 0 || !OTHER_MARK.test(run))) return undefined;
    marks.push(...(expanded ?? [run]));
  }
  return { marks, length, doubtful: !afterNumber && (!plain || ONE_LETTER_WORDS.includes(text)) };
}
