import type { Language } from '../alphabets.ts';
import { isUpperCase } from '../letters.ts';

const ROMAN: RegExp = /^(?=.)M{0,3}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})$/;

/** Well-formed numerals that are far more often a word, a surname or the start of one. */
const WORDS: ReadonlySet<string> = new Set([
  'MI',
  'LI',
  'DI',
  'CI',
  'DIV',
  'LIV',
  'CIV',
  'CVI',
  'MLI',
]);

/** Nouns that hardly follow "and", so that even in capitals an I before one is a numeral. */
const DIVISION: RegExp =
  /^(?:deo|dio|del|tom|razred[au]?|klas|oddelenie|vek[au]?|vijek[au]?|svezak|sveska|izd|izdanj?e|knj|kn|sv|br|god)$/;
/** Other things that are counted. */
const COUNTED: RegExp =
  /^(?:knj?ig[aeiu]|glav[aeiu]|poglavlje|čast|broj|godin[aeiu]|godište|kolo|serija|čin|kongres|sabor|simpozijum|svetsk(?:i|og|om|a|ata)|svjetsk(?:i|og|om)|svetovna|stepen|semestar|kurs|vol)$/;
const RULER: RegExp =
  /^(?:aleksandar|aleksandăr|asen|boris|elizabeta|ferdinand|filip|fridrih|henri|henrik|justinijan|karl|karlo|konstantin|luj|mehmed|murat|napoleon|nikola|nikolaj|pavle|petar|petăr|ričard|selim|simeon|stefan|sulejman|tvrtko|uroš)$/;
const SURNAME: RegExp = /..(?:[ie][ćč]|[oe]va?|[sšcč]k[ia])$/;
const EPITHET: RegExp = /(?:ić|ki)$/;
/** What stands beside the pronoun vi: a verb in the second person plural, or a particle. */
const BESIDE_PRONOUN: RegExp = /^(?:.*(?:ste|[aei]te)|li|i|a|ne|ni|se|mi|ili|koji)$/;

const PREVIOUS_WORD: RegExp = /(?<=(\p{L}+)(\.?)\s+)/uy;
const NEXT_WORD: RegExp = /\.?\s+(\p{L}+)/uy;
/** A numeral at the other end of a range or list: I-III, IV/V, "I, II", "I i II". */
const NUMERAL_BEFORE: RegExp = /(?<=(?<![\p{L}\d])(?:[IVX]+[-–/]|[IVX]{2,}(?:, ?| i | [-–] )))/uy;
const NUMERAL_AFTER: RegExp = /(?:[-–/][IVX]+|(?:, ?| i | [-–] )[IVX]{2,})(?!\p{L})/uy;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

function isCounted(word: string): boolean {
  return DIVISION.test(word) || COUNTED.test(word);
}

/** In a numbering, I and V are numerals too. L, C, D and M alone are letters: `12C`. */
export function isNumeralInNumbering(word: string): boolean {
  return ROMAN.test(word) && (word.length > 1 || word === 'I' || word === 'V');
}

/** Whether the word at `start` is a Roman numeral, and not an initial, "and", "in" or "you". */
export function isNumeralInText(
  word: string,
  text: string,
  start: number,
  language: Language,
): boolean {
  if (!isNumeralInNumbering(word)) return false;
  const end = start + word.length;
  // Bulgarian shortens Ivan to Iv.
  const mayBeIvan = language === 'bg' && word === 'IV' && text.charAt(end) === '.';
  if (word.length > 1 && word !== 'VI' && !WORDS.has(word) && !mayBeIvan) return true;

  const [, previous = '', stop = ''] = matchAt(PREVIOUS_WORD, text, start) ?? [];
  const next = matchAt(NEXT_WORD, text, end)?.[1] ?? '';
  const before = previous.toLowerCase();
  const after = next.toLowerCase();
  const inCapitals = isUpperCase(previous) || (next.length > 1 && isUpperCase(next));

  if (mayBeIvan) return !isUpperCase(previous) || !SURNAME.test(before);
  if (WORDS.has(word)) return !inCapitals && (isCounted(before) || isCounted(after));
  if (matchAt(NUMERAL_BEFORE, text, start)) return true;
  // A letter that ends a class mark, as in 821-1I-V.
  if (word !== 'VI' && /\d/.test(text.charAt(start - 1))) return false;
  if (matchAt(NUMERAL_AFTER, text, end)) return true;
  if (word === 'VI') {
    if (!inCapitals || isCounted(after)) return true;
    return !BESIDE_PRONOUN.test(before) && !BESIDE_PRONOUN.test(after);
  }

  const dotted = text.charAt(end) === '.';
  if (isCounted(before) && (!next || dotted || stop || !inCapitals)) return true;
  if (DIVISION.test(after)) return true;
  if (COUNTED.test(after) && !inCapitals && language !== 'bg') return true;
  if (dotted || /[-–]/.test(text.charAt(end))) return false;

  // Bulgarian has the preposition v; all three languages have the conjunction i.
  const mayBeWord = word === 'I' || language === 'bg';
  if (previous && !stop) {
    if (!isUpperCase(previous)) return RULER.test(before) || !isSurname(previous);
    if (RULER.test(before)) return !next || !mayBeWord || EPITHET.test(after);
    return false;
  }
  return !mayBeWord && next !== '' && next === after;
}

function isSurname(word: string): boolean {
  return isUpperCase(word.charAt(0)) && SURNAME.test(word);
}
