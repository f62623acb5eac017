import { asFormat, opensNumber } from './words.ts';

/** Up to three letters and a number from an author table: `Г 13`, `Е-23`, `А66`, `Sch12a`. */
const MARK = /^(\p{Lu}\p{L}{0,2}|\p{Ll})(?:[ -]|\. ?)?\d{1,4}\p{L}{0,2}$/u;
const CLASS_AND_REST = /^(.*[^/\\|])([/\\|]{1,2})(\p{L}[^/]*)?$/u;
const BARE_NUMBER = /^\d+$/;
const SURNAME = /^\p{Lu}\p{L}{2}/u;

/** How many of the first words are an author mark. */
export function authorMarkLength(words: readonly string[]): number {
  for (const length of [1, 2]) {
    const [, letters] = MARK.exec(words.slice(0, length).join(' ')) ?? [];
    if (letters && (letters.length === 1 || !asFormat(letters))) return length;
  }
  return 0;
}

/**
 * `886.7/Г 13` is a class and an author mark, which becomes one word, and `820/Вазов` a class and
 * its author. After a running number the
 * slash opens the numbering, and before a digit it belongs to the class.
 */
export function partAuthorMark(words: readonly string[], digitsRun = false): string[] {
  for (const [at, word] of words.entries()) {
    const [, number = '', joint, glued] = (opensNumber(word) && CLASS_AND_REST.exec(word)) || [];
    const isBare = BARE_NUMBER.test(number);
    const afterFormat = asFormat(words[at - 1] ?? '');
    const running = isBare
      ? digitsRun || joint === '\\' || afterFormat
      : joint === '\\' && afterFormat;
    if (!number || running) continue;
    const rest = [...(glued ? [glued] : []), ...words.slice(at + 1)];
    const mark = rest.splice(0, authorMarkLength(rest)).join(' ');
    if (mark) return [...words.slice(0, at), number, mark, ...rest];
    if (
      glued &&
      joint === '/' &&
      SURNAME.test(glued) &&
      !asFormat(glued) &&
      (!isBare || number.length <= 3)
    )
      return [...words.slice(0, at), number, ...rest];
  }
  return [...words];
}
