import { LANGUAGES, type Language, type Script } from '../alphabets.ts';
import { CYRILLIC_LETTER, LATIN_LETTER, normalizeLetters, WORD } from '../letters.ts';
import { hasForeignWord } from '../words/foreign.ts';
import {
  MAY_HOLD_SYMBOL,
  nameSpans,
  type Span,
  spanCursor,
  symbolSpans,
} from '../words/latin-spans.ts';
import { unmixWords } from '../words/look-alikes.ts';
import { isNumeralInNumbering, isNumeralInText } from '../words/numerals.ts';
import { compileOwnWords } from '../words/own-words.ts';
import { createPlainReader } from './plain-text.ts';
import { createWordReader } from './to-cyrillic.ts';
import { toLatin, wordsToLatin } from './to-latin.ts';

/** Each method returns NFC, and leaves alone what is already in the script asked for. */
export interface Transliterator {
  /** Titles, notes and class marks: a Roman numeral stays Latin, an initial does not. */
  text(value: string, to: Script): string;
  /** Like `text`, but in one script: one foreign word or initial keeps the whole name Latin. */
  name(value: string, to: Script): string;
  /** Locations and copy marks, where nothing is a numeral: `CD` is ЦД. Sort keys rest on it. */
  code(value: string, to: Script): string;
  /** Running numbers, volumes and parts, where a lone `I` or `V` is a numeral. */
  numbering(value: string, to: Script): string;
}

type NumeralRule = (word: string, text: string, start: number, language: Language) => boolean;
type Conversion = (value: string, to: Script) => string;

/** A web or mail address is matched as one word, and then left alone. */
const ADDRESS: RegExp = /(?:https?:\/\/|www\.)\S+|(?<![\w.+-])[\w.+-]+@[\w-]+\.[\w.-]+/;
const ADDRESS_OR_WORD: RegExp = new RegExp(`${ADDRESS.source}|${WORD.source}`, 'gu');
const ADDRESS_SIGN: RegExp = /@|:\/\/|www\./;

/** X with a full stop after a surname in capitals is an initial. Without one it is a numeral. */
const INITIAL_X: RegExp = /\p{Lu}{2},? (?:\p{Lu}\. ?)?X\./u;

/** No keyboard has ʹ, so people type an apostrophe for the Bulgarian ь. `D'Or` opens with its own. */
const TYPED_SOFT_SIGN: RegExp = /(?<=\p{L}[bvgdzklmnprstfhc])['’ʼ](?=o)/giu;

function isForeignName(name: string): boolean {
  return (hasForeignWord(name) || INITIAL_X.test(name)) && !CYRILLIC_LETTER.test(name);
}

/** What running text keeps in Latin: units, formulas, and foreign names with their initials. */
function keptInText(text: string): Span[] {
  const symbols = symbolSpans(text);
  if (!text.includes('.') || !(hasForeignWord(text) || INITIAL_X.test(text))) return symbols;
  return [...symbols, ...nameSpans(text).filter((span) => isForeignName(text.slice(...span)))];
}

/** Compiles a language's tables and rules, with a library's own words, once. */
export function createTransliterator(
  language: Language,
  words: readonly string[] = [],
): Transliterator {
  if (!LANGUAGES.includes(language)) {
    throw new RangeError(`Unknown language "${language}". Use "sr", "mk" or "bg".`);
  }
  const readWord = createWordReader(language);
  const ownWords = words.length > 0 ? compileOwnWords(words) : undefined;
  const readPlain = ownWords ? undefined : createPlainReader(language);

  function toCyrillic(text: string, isNumeral: NumeralRule, isText: boolean): string {
    const kept = isText ? keptInText(text) : [];
    const readsApostrophe = isText && language === 'bg';
    const isKept = kept.length > 0 ? spanCursor(kept) : undefined;
    const hasAddress = ADDRESS_SIGN.test(text);
    const pattern = hasAddress ? ADDRESS_OR_WORD : WORD;
    let result = '';
    let done = 0;
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const word = match[0];
      if (hasAddress && ADDRESS_SIGN.test(word)) continue;
      const known = ownWords?.(word.toLowerCase());
      if (!known && (isKept?.(match.index) || isNumeral(word, text, match.index, language)))
        continue;
      const spelt = readsApostrophe ? word.replace(TYPED_SOFT_SIGN, 'ʹ') : word;
      const read = readWord(spelt, known);
      result += text.slice(done, match.index) + (read === spelt ? word : read);
      done = match.index + word.length;
    }
    return result + text.slice(done);
  }

  function conversion(isNumeral: NumeralRule, kind: 'code' | 'numbering' | 'text'): Conversion {
    const isText = kind === 'text';
    return (value, to) => {
      const plain = to === 'cyrillic' ? readPlain?.(value) : undefined;
      if (plain !== undefined && !(isText && MAY_HOLD_SYMBOL.test(value))) return plain;
      const normal = normalizeLetters(value);
      const text = kind === 'code' ? normal : unmixWords(normal);
      if (to === 'latin') {
        if (!CYRILLIC_LETTER.test(text)) return text;
        return isText ? wordsToLatin(text) : toLatin(text);
      }
      if (!LATIN_LETTER.test(text)) return text;
      return toCyrillic(text, isNumeral, isText);
    };
  }

  const text = conversion(isNumeralInText, 'text');
  return {
    text,
    name(value: string, to: Script): string {
      const shown = text(value, to);
      if (to === 'latin' || !LATIN_LETTER.test(shown)) return shown;
      const stored = unmixWords(normalizeLetters(value));
      return isForeignName(stored) ? stored : shown;
    },
    code: conversion(() => false, 'code'),
    numbering: conversion(isNumeralInNumbering, 'numbering'),
  };
}
