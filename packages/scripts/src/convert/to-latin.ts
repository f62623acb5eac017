import { writingTable } from '../alphabets.ts';
import { CYRILLIC_LETTER, isUpperCase, WORD } from '../letters.ts';

const FIRST_CYRILLIC: number = 0x400;

function compileSpellings(): (string | undefined)[] {
  const spellings = new Array<string | undefined>(0x100).fill(undefined);
  for (const [cyrillic, latin] of writingTable()) {
    spellings[cyrillic.charCodeAt(0) - FIRST_CYRILLIC] = latin;
    spellings[cyrillic.toUpperCase().charCodeAt(0) - FIRST_CYRILLIC] =
      latin.charAt(0).toUpperCase() + latin.slice(1);
  }
  return spellings;
}

const SPELLINGS: readonly (string | undefined)[] = compileSpellings();
const LETTER: RegExp = /\p{L}/u;
const BESIDE_CAPITALS: RegExp = /(?<=\p{Lu}{2}\P{L}+)|.\P{L}+\p{Lu}{2}/uy;
const COMBINING_MARK: RegExp = /[\u0300-\u036F]/;

/** Whether a capital stands among capitals, so that Љ is LJ and not Lj. */
function isAmongCapitals(text: string, index: number): boolean {
  const next = text.charAt(index + 1);
  if (LETTER.test(next)) return isUpperCase(next);
  const previous = text.charAt(index - 1);
  if (LETTER.test(previous)) return isUpperCase(previous);
  BESIDE_CAPITALS.lastIndex = index;
  return BESIDE_CAPITALS.test(text);
}

/** Writes the Cyrillic letters of a normalized text in Latin. */
export function toLatin(text: string): string {
  let result = '';
  for (let index = 0; index < text.length; index++) {
    const offset = text.charCodeAt(index) - FIRST_CYRILLIC;
    const latin = offset >= 0 && offset < SPELLINGS.length ? SPELLINGS[offset] : undefined;
    const letter = text.charAt(index);
    if (latin === undefined) result += letter;
    else if (latin.length > 1 && isUpperCase(letter) && isAmongCapitals(text, index)) {
      result += latin.toUpperCase();
    } else result += latin;
  }
  // A stress mark that could not combine with the Cyrillic letter may combine with the Latin one.
  return COMBINING_MARK.test(text) ? result.normalize('NFC') : result;
}

/** Like `toLatin`, but a word with a Cyrillic letter that the table lacks (қ, ә) stays whole. */
export function wordsToLatin(text: string): string {
  const latin = toLatin(text);
  if (!CYRILLIC_LETTER.test(latin)) return latin;
  const stored = text.match(WORD) ?? [];
  let at = 0;
  return latin.replace(WORD, (word) => {
    const original = stored[at++] ?? word;
    return CYRILLIC_LETTER.test(word) ? original : word;
  });
}
