const ANY_MARK = /[\u0088\u0089\u0098\u009c≠#]/;
const CONTROL_MARKS = /[\u0088\u0089\u0098\u009c]/g;

// A printable mark is also a sign in its own right (C#, #1, x ≠ y). So a pair must open at the
// start of a word, hold a few words, and close just before the word that is filed on.
const PRINTABLE_PAIR =
  /(?<![\p{L}\p{M}\p{N}#≠])([#≠])(?![\s\d])([^#≠]{1,40}?)(?:(?<=[\s'’\-"„“«([.])\1(?=[^\s#≠])|(?<=\S)\1(?=\s+\S))/gu;

/** The text as it is shown: `#The #rise` gives `The rise`. A lone `#` stays. */
export function withoutNonFilingMarks(text: string): string {
  if (!ANY_MARK.test(text)) return text;
  return text.replace(CONTROL_MARKS, '').replace(PRINTABLE_PAIR, '$2');
}
