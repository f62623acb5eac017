import { authorMarkLength } from './author-mark.ts';
import { isLowerCase, isUpperCase } from './words.ts';

const INITIAL = /^(?:(?:\p{L}|[LN]J|DŽ)\.)+,?$|^\p{L},?$/iu;
/** `Lj.`, `Дж.` */
const LONG_INITIAL = /^\p{Lu}\p{Ll}\.$/u;
/** Locations and internal marks are short, and words of a title are mostly longer. */
const LONGER_THAN_A_CODE = /\p{L}{3}/u;
const LONG_WORD = /\p{L}{5}/u;

/** How many of the words after a class are the author, and whether they could not be a title. */
export function authorIn(words: readonly string[]): { length: number; sure: boolean } {
  const mark = authorMarkLength(words);
  if (mark > 0) return { length: mark, sure: true };
  const capitals = words.findIndex(
    (word, at) => !isUpperCase(word) && !(at > 0 && LONG_INITIAL.test(word)),
  );
  const initials = words.findIndex((word, at) => at > 0 && !INITIAL.test(word));
  const length = capitals > 0 ? capitals : initials < 0 ? words.length : initials;
  const beforeSmall = capitals > 0 && isLowerCase(words[length] ?? '');
  // `BANČNI vestnik`: a work with no author has its first word in capitals.
  if (beforeSmall && length === 1) return { length, sure: false };
  // `ANDRIĆ I. O priči`: a capital with no full stop, before small letters, opens the title.
  if (beforeSmall && words[length - 1]?.length === 1) return { length: length - 1, sure: false };
  return { length, sure: capitals > 0 || (capitals < 0 && length === words.length) };
}

/** Whether the words read as a location and a mark could be a title. A number makes that rarer. */
export function couldBeTitle(prefix: readonly string[], beforeNumber: boolean): boolean {
  if (beforeNumber) return prefix.length > 1 && prefix.every((word) => LONG_WORD.test(word));
  return prefix.some((word) => LONGER_THAN_A_CODE.test(word));
}
