/** Characters that stand for other letters: the one-character digraphs, and eth typed for Đ. */
// biome-ignore format: a table
const STAND_INS: Readonly<Record<string, string>> = {
  Ǆ: 'DŽ', ǅ: 'Dž', ǆ: 'dž', Ǉ: 'LJ', ǈ: 'Lj', ǉ: 'lj', Ǌ: 'NJ', ǋ: 'Nj', ǌ: 'nj',
  Ǳ: 'DZ', ǲ: 'Dz', ǳ: 'dz', '\u00D0': '\u0110', '\u00F0': '\u0111',
};
const STAND_IN: RegExp = /[\u01C4-\u01CC\u01F1-\u01F3\u00D0\u00F0]/g;

/** Anything but the Latin and Cyrillic letters that are known to need no change. */
const MAY_CHANGE: RegExp = /[^\0-\u00CF\u00D1-\u00EF\u00F1-\u017F\u0400-\u045F]/;

/** One spelling for each letter: NFC, digraphs as two characters, Đ for Ð. */
export function normalizeLetters(text: string): string {
  if (!MAY_CHANGE.test(text)) return text;
  return text.replace(STAND_IN, (letter) => STAND_INS[letter] ?? letter).normalize('NFC');
}

export const LATIN_LETTER: RegExp = /[A-Za-z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F\u1E00-\u1EFF]/;
export const CYRILLIC_LETTER: RegExp = /[\u0400-\u052F]/;

/** Letters with their accents. An apostrophe inside does not end the word: O'Dwyer. */
export const WORD: RegExp = /[\p{L}\p{M}]+(?:['’][\p{L}\p{M}]+)*/gu;

function mixesScripts(text: string): boolean {
  return CYRILLIC_LETTER.test(text) && LATIN_LETTER.test(text);
}

/** The first word with both Latin and Cyrillic letters, such as `Kњ` typed with a Latin K. */
export function mixedScriptWord(text: string): string | undefined {
  return mixesScripts(text) ? text.match(/[\p{L}\p{M}]+/gu)?.find(mixesScripts) : undefined;
}

export function isUpperCase(text: string): boolean {
  return text !== text.toLowerCase() && text === text.toUpperCase();
}
