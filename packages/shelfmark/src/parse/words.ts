import { formatValue, tidy } from '@signatura/holdings/internal';

const NAMED_FORMATS: readonly string[] = ['FOL', 'ФОЛ'];

/** The Cyrillic letters that pass for I and X on a keyboard that has no Latin. */
const LOOKALIKES: Readonly<Record<string, string>> = { І: 'I', Х: 'X' };

const OPENS_NUMBER = /^[([="„“«]*\d/;
const JOINED_PREFIX = /^(\p{L}+\d?(?:[-/]\p{L}+)*)[-/](?=\d)/u;
const ENDS_OPEN = /(?:[+/:=([-]|\d\.)$/;
const CONTINUES_UDC = /^(?:[+/:=)\]'`’*-]|\.\d|\([=\d]|["„“«]\d)/;

/** The format that a word stands for, as it is displayed. */
export function asFormat(word: string): string | undefined {
  const upper = word.toUpperCase();
  if (NAMED_FORMATS.includes(upper)) return 'FOL';
  const latin =
    upper.length > 1 || upper === 'І'
      ? upper.replace(/[ІХ]/g, (letter) => LOOKALIKES[letter] ?? '')
      : upper;
  return !opensNumber(word) && formatValue(latin) ? latin : undefined;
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

/** `Č-II-0154` is three words. A hyphen after the first digit belongs to the number. */
function splitJoined(word: string): string[] {
  const joined = JOINED_PREFIX.exec(word);
  if (!joined) return [word];
  return [...(joined[1] ?? '').split(/[-/]/), word.slice(joined[0].length)];
}

/** The words of a display. A number typed with stray spaces (`159. 9`, `821 (73)`) is one word. */
export function splitWords(display: string): string[] {
  const words: string[] = [];
  let numberSeen = false;
  for (const word of tidy(display)
    .replace(/[‐-―−]/g, '-')
    .replace(/ ?\\ ?/g, '\\')
    .split(' ')) {
    const last = words.at(-1) ?? '';
    const afterFormat =
      asFormat(words.at(-2) ?? '') !== undefined && /^\d+$/.test(last) && word.startsWith('(');
    const continues = CONTINUES_UDC.test(word) || (ENDS_OPEN.test(last) && opensNumber(word));
    if (opensNumber(last) && continues && !afterFormat) words[words.length - 1] = last + word;
    else if (word !== '') words.push(...(numberSeen ? [word] : splitJoined(word)));
    numberSeen ||= opensNumber(words.at(-1) ?? '');
  }
  return words;
}
