import { CYRILLIC_LETTER, LATIN_LETTER } from '../letters.ts';

// The letters at the same place in these two look alike, whatever their sounds.
const LATIN: string = 'aceojpxyABCEHJKMOPTX';
const CYRILLIC: string = 'асеојрхуАВСЕНЈКМОРТХ';

const LETTERS: RegExp = /[\p{L}\p{M}]+/gu;
/** A century with its abbreviation, as in `XXв.`, is meant to be in two scripts. */
const OPENING_NUMERAL: RegExp = /^[IVXLC]{2}/;

function swap(word: string, from: string, to: string): string {
  return Array.from(word, (letter) => to[from.indexOf(letter)] ?? letter).join('');
}

function unmixWord(word: string): string {
  const latin = [...word].filter((letter) => LATIN_LETTER.test(letter));
  const cyrillic = [...word].filter((letter) => CYRILLIC_LETTER.test(letter));
  if (latin.length === 0 || cyrillic.length === 0 || OPENING_NUMERAL.test(word)) return word;
  const mayBeCyrillic = latin.every((letter) => LATIN.includes(letter));
  const mayBeLatin = cyrillic.every((letter) => CYRILLIC.includes(letter));
  const lead =
    mayBeCyrillic && mayBeLatin
      ? latin.length - cyrillic.length
      : Number(mayBeLatin) - Number(mayBeCyrillic);
  if (lead === 0) return word;
  return lead > 0 ? swap(word, CYRILLIC, LATIN) : swap(word, LATIN, CYRILLIC);
}

/** Reads a word that was typed on two keyboards as it looks: `Cофия` with a Latin C is София. */
export function unmixWords(text: string): string {
  if (!CYRILLIC_LETTER.test(text) || !LATIN_LETTER.test(text)) return text;
  return text.replace(LETTERS, unmixWord).normalize('NFC');
}
