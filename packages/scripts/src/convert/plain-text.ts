import { type Language, readingTable } from '../alphabets.ts';
import { isNumeralInNumbering } from '../words/numerals.ts';
import { compileSeams } from '../words/word-rules.ts';

/** The tables end with Latin Extended-A. */
const LIMIT: number = 0x180;
const LONGEST: number = 512;
const J: number = 0x6a;

/** Bits that say what a character is. A character with none is left to the general rules. */
const BETWEEN_WORDS: number = 1;
const LETTER: number = 2;
const IN_NUMERALS: number = 4;
const OPENS_DIGRAPH: number = 8;

/**
 * Most text needs no rule: it has no numeral, no foreign word, no address and no seam. This reads
 * such text into Cyrillic in one pass, and gives up on any other.
 */
export function createPlainReader(language: Language): (text: string) => string | undefined {
  const kinds = new Uint8Array(LIMIT);
  const cyrillicOf = Uint16Array.from({ length: LIMIT }, (_, unit) => unit);
  const lowerOf = cyrillicOf.slice();
  const digraphs = new Map<number, readonly [small: number, capital: number]>();
  const mark = (characters: string, kind: number): void => {
    for (const unit of unitsOf(characters)) kinds[unit] = (kinds[unit] ?? 0) | kind;
  };
  mark(' !"%&()*+,-.0123456789:;<=>?[]', BETWEEN_WORDS);
  for (const [latin, cyrillic] of readingTable(language)) {
    const [first = 0, second] = unitsOf(latin);
    const [small = 0, capital = 0] = unitsOf(cyrillic + cyrillic.toUpperCase());
    const upper = latin.charAt(0).toUpperCase();
    if (first >= LIMIT) continue;
    if (second !== undefined) {
      digraphs.set(first * LIMIT + second, [small, capital]);
      mark(latin.charAt(0) + upper, OPENS_DIGRAPH);
      continue;
    }
    mark(latin + upper, LETTER);
    cyrillicOf[first] = small;
    cyrillicOf[upper.charCodeAt(0)] = capital;
    lowerOf[upper.charCodeAt(0)] = first;
  }
  mark('IVLCDM', IN_NUMERALS);
  const seams = compileSeams(language);
  const kindAt = (text: string, at: number): number => {
    const unit = at < text.length ? text.charCodeAt(at) : 0x20;
    return unit < LIMIT ? (kinds[unit] ?? 0) : 0;
  };

  function isSeam(text: string, wordStart: number, at: number): boolean {
    let end = at;
    while (kindAt(text, end) & LETTER) end++;
    seams.lastIndex = at - wordStart;
    return seams.test(text.slice(wordStart, end).toLowerCase());
  }

  return (text) => {
    const { length } = text;
    if (length > LONGEST) return undefined;
    const units: number[] = [];
    let wordStart = 0;
    let shared = IN_NUMERALS;
    for (let at = 0; at <= length; at++) {
      const unit = at < length ? text.charCodeAt(at) : 0x20;
      const kind = unit < LIMIT ? (kinds[unit] ?? 0) : 0;
      if (kind === BETWEEN_WORDS) {
        if (shared && at > wordStart && isNumeralInNumbering(text.slice(wordStart, at))) break;
        if (at === length) return String.fromCharCode.apply(undefined, units);
        units.push(unit);
        wordStart = at + 1;
        shared = IN_NUMERALS;
        continue;
      }
      if (!(kind & LETTER)) break;
      shared &= kind;
      const lower = lowerOf[unit] ?? 0;
      const next = kind & OPENS_DIGRAPH && at + 1 < length ? text.charCodeAt(at + 1) : LIMIT;
      const digraph = next < LIMIT ? digraphs.get(lower * LIMIT + (lowerOf[next] ?? 0)) : undefined;
      if (digraph) {
        if (isSeam(text, wordStart, ++at)) break;
        units.push(digraph[unit === lower ? 0 : 1]);
        shared = 0;
      } else if (lower === J && language === 'bg') break;
      else units.push(cyrillicOf[unit] ?? 0);
    }
    return undefined;
  };
}

function unitsOf(text: string): number[] {
  return Array.from(text, (character) => character.charCodeAt(0));
}
