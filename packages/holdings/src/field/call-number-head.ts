/**
 * Whether a call number's first character is a code. The first sub-element has no backslash, so
 * `n129340` and `novels` look alike. The manual gives no rule: this is our reading.
 */

/** What no word starts with after a small Latin letter: a capital, a quote, or another script. */
const NEW_WORD = /^(?:[\p{Lu}"„“«<[*]|(?!\p{Script=Latin})\p{L})/u;

/** What a value must look like to stand alone. For any other code, it must start a new word. */
const PLAIN_VALUE: Readonly<Record<string, RegExp>> = {
  l: /^\p{Ll}$/u,
  i: /^\p{Ll}\p{Ll}?$/u,
  d: /^\p{Ll}$/u,
  f: /^(?:\d\d?[°º]?|\p{Lu}+)$/u,
  n: /^\p{Lu}{0,3}-?\d/u,
  s: /^(?:\d|(?:god|let|knj|vol|br|no)\. ?\d)/,
  u: /^[\d([="]/,
  x: /^[^x ]/,
  5: /^\p{Lu}\p{Ll}{2}/u,
};

/** What cannot be the value, even when other sub-elements follow. */
const NO_VALUE: Readonly<Record<string, RegExp>> = {
  f: /^(?!fol)\p{Ll}{4}|^\p{Ll}+ /u,
  n: /^\p{Ll}{2}/u,
  u: /^\p{Ll}{2}/u,
  d: /\S \S|^\p{L}{4}/u,
  5: /^(?!\p{L})/u,
};

/** These codes take a plain value or a new word. */
const TAKES_WORDS = 'lids';

/** Numbering, volume, title and duplicate mark are also added to text that has no codes. */
const MAIN_CODE = /[lifnua]/;

/** `rest` follows `code` up to the first backslash, and `later` has the codes after that. */
export function opensWithCode(code: string, rest: string, later: string): boolean {
  const isFollowed = MAIN_CODE.test(later);
  if (isFollowed && (rest === '' || !(later.includes(code) || NO_VALUE[code]?.test(rest))))
    return true;
  if ((PLAIN_VALUE[code] ?? NEW_WORD).test(rest)) return true;
  return TAKES_WORDS.includes(code) && NEW_WORD.test(rest);
}
