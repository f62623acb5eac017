import { readingTable } from '../alphabets.ts';
import { CYRILLIC_LETTER, LATIN_LETTER, WORD } from '../letters.ts';
import { spanCursor, symbolSpans } from './latin-spans.ts';
import { isNumeralInNumbering } from './numerals.ts';

/** One table serves all three languages, since each also reads the single letters of the others. */
const READABLE: string = [...readingTable('sr').keys()].join('');
const UNREADABLE: RegExp = new RegExp(
  `(?![${READABLE}${READABLE.toUpperCase()}])${LATIN_LETTER.source}|(?<=${LATIN_LETTER.source})[\\u0300-\\u036F]`,
);

/** Whether a word, other than a Roman numeral, has a Latin letter that no table has. */
export function hasForeignWord(text: string): boolean {
  if (!UNREADABLE.test(text)) return false;
  return (text.match(WORD) ?? []).some(
    (word) => UNREADABLE.test(word) && !isNumeralInNumbering(word) && word !== 'X',
  );
}

/** Whether a text has words in both scripts. Numerals, units and formulas belong to neither. */
export function isInTwoScripts(text: string): boolean {
  if (!CYRILLIC_LETTER.test(text) || !LATIN_LETTER.test(text)) return false;
  const inSymbol = spanCursor(symbolSpans(text));
  return [...text.matchAll(WORD)].some(
    ({ 0: word, index }) =>
      LATIN_LETTER.test(word) && !isNumeralInNumbering(word) && word !== 'X' && !inSymbol(index),
  );
}

/** Languages that are written in Cyrillic, or whose Latin letters map onto it one for one. */
const AT_HOME: ReadonlySet<string> = new Set(
  'srp scc ssc scs scr hbs hrv bos cnr slv mac mkd bul rus ukr bel chu rue rsk sla kaz kir mon tat tgk'.split(
    ' ',
  ),
);
const NO_ONE_LANGUAGE: ReadonlySet<string> = new Set(['und', 'mul', 'mis', 'zxx']);

/** Whether a code of field 101 names a language whose spelling makes nonsense in Cyrillic. */
export function isForeignLanguage(code: string): boolean {
  const name = code.trim().toLowerCase();
  return /^[a-z]{3}$/.test(name) && !AT_HOME.has(name) && !NO_ONE_LANGUAGE.has(name);
}
