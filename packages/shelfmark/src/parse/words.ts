import { formatValue, tidy } from '@signatura/holdings/internal';

const NAMED_FORMATS: readonly string[] = ['FOL', 'ФОЛ'];
const FORMAT_LETTERS = /^(?:[IVXІХ]+|FOL|ФОЛ)$/i;

/** The Cyrillic letters that pass for I and X on a keyboard that has no Latin. */
const LOOKALIKES: Readonly<Record<string, string>> = { І: 'I', Х: 'X' };

const OPENS_NUMBER = /^[([="„“«]*\d/;
const JOINED_PREFIX = /^(\p{L}+\d?(?:[-/]\p{L}+)*)[-/](?=\d)/u;
const GLUED_FORMAT = /^((?:\p{L}+[-/])*)(\p{L}+)(\d.*)$/u;
const JOINED_MARKS = /^(\d+(?:[\\/]\d+)?)-(\p{L}(?:[,-]\p{L})*)$/u;
const ENDS_OPEN = /(?:[+/:=([-]|\d\.)$/;
const CONTINUES_UDC = /^(?:[+/:=)\]'`’*-]|\.\d|\([=\d]|["„“«]\d)/;

/** The format that a word stands for, as it is displayed. */
export function asFormat(word: string): string | undefined {
  if (!FORMAT_LETTERS.test(word)) return undefined;
  const upper = word.toUpperCase();
  if (NAMED_FORMATS.includes(upper)) return 'FOL';
  const latin =
    upper.length > 1 || upper === 'І'
      ? upper.replace(/[ІХ]/g, (letter) => LOOKALIKES[letter] ?? '')
      : upper;
  return formatValue(latin) ? latin : undefined;
}

export function opensNumber(word: string): boolean {
  return OPENS_NUMBER.test(word);
}

export function isLowerCase(word: string): boolean {
  return word !== word.toUpperCase() && word === word.toLowerCase();
}

export function isUpperCase(word: string): boolean {
  return word === word.toUpperCase() && word !== word.toLowerCase();
}

/** `II12345` is two words. `V2` is a location, where a number is still to come. */
function unglued(word: string, rest: readonly string[]): string {
  const [, before, letters = '', number] = GLUED_FORMAT.exec(word) ?? [];
  const isFormat = asFormat(letters) && (letters.length > 1 || !rest.some(opensNumber));
  return isFormat ? `${before}${letters}-${number}` : word;
}

/** `Č-II-0154` is three words. A hyphen after the first digit belongs to the number. */
function splitJoined(word: string): string[] {
  const joined = JOINED_PREFIX.exec(word);
  if (!joined) return [word];
  return [...(joined[1] ?? '').split(/[-/]/), word.slice(joined[0].length)];
}

/** A bracket after a running number, as in `II 5 (2)`, is a word of its own. */
function continuesNumber(word: string, last: string, before = ''): boolean {
  if (!opensNumber(last)) return false;
  if (word.startsWith('(') && /^\d+$/.test(last) && asFormat(before)) return false;
  return CONTINUES_UDC.test(word) || (ENDS_OPEN.test(last) && opensNumber(word));
}

/** The words of a display. A number typed with stray spaces (`159. 9`, `821 (73)`) is one word. */
export function splitWords(display: string): string[] {
  const words: string[] = [];
  let numberSeen = false;
  const typed = tidy(display)
    .replace(/[‐-―−]/g, '-')
    .replace(/ ?([\\|]) ?/g, '$1')
    .split(' ');
  for (const [at, word] of typed.entries()) {
    const last = words.at(-1) ?? '';
    if (continuesNumber(word, last, words.at(-2))) words[words.length - 1] = last + word;
    else if (word !== '')
      words.push(...(numberSeen ? [word] : splitJoined(unglued(word, typed.slice(at + 1)))));
    numberSeen ||= opensNumber(words.at(-1) ?? '');
  }
  // `Č-II-5-a` ends in a duplicate mark, but `821-A` in a part of the class.
  const [, number, marks] = JOINED_MARKS.exec(words.at(-1) ?? '') ?? [];
  if (!number || !marks) return words;
  const joined = words.at(-1) !== typed.at(-1) && isLowerCase(marks);
  return joined || asFormat(words.at(-2) ?? '') ? [...words.slice(0, -1), number, marks] : words;
}
