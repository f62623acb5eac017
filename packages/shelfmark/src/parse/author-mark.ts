import { asFormat, opensNumber } from './words.ts';

/** Up to three letters and a number from an author table: `Г 13`, `Е-23`, `А66`, `Sch12a`. */
const MARK = /^(\p{Lu}\p{L}{0,2}|\p{Ll})[ -]?\d{1,4}\p{L}{0,2}$/u;
const CLASS_AND_REST = /^(.*[^/])\/(\p{L}[^/]*)?$/u;

/** How many of the first words are an author mark. */
export function authorMarkLength(words: readonly string[]): number {
  for (const length of [1, 2]) {
    const [, letters] = MARK.exec(words.slice(0, length).join(' ')) ?? [];
    if (letters && (letters.length === 1 || !asFormat(letters))) return length;
  }
  return 0;
}

/**
 * `886.7/Г 13` is a class and an author mark, which becomes one word. After a running number the
 * slash opens the numbering, and before a digit it belongs to the class.
 */
export function partAuthorMark(words: readonly string[], digitsRun = false): string[] {
  for (const [at, word] of words.entries()) {
    const [, number = '', glued] = (opensNumber(word) && CLASS_AND_REST.exec(word)) || [];
    const running = /^\d+$/.test(number) && (digitsRun || asFormat(words[at - 1] ?? ''));
    if (!number || running) continue;
    const rest = [...(glued ? [glued] : []), ...words.slice(at + 1)];
    const mark = rest.splice(0, authorMarkLength(rest)).join(' ');
    if (mark) return [...words.slice(0, at), number, mark, ...rest];
  }
  return [...words];
}
