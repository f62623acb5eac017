import type { TextKeys } from './text-key.ts';

/** The signs in filing order. `end` closes a number, a bracket or a quotation. */
const RANK = {
  '+': '0',
  '/': '1',
  end: '2',
  ':': '3',
  '::': '4',
  '=': '5',
  '(': '6',
  '(=': '7',
  '"': '8',
  '*': '9',
  letters: 'A',
  '-': 'B',
  '.0': 'C',
  "'": 'D',
} as const;

const DIGITS = 'abcdefghij';
const RANGE_END = '0';

const TOKEN =
  /\/(\.?\d[\d.]*|-\d[\d.]*)|(\p{L}[\p{L}\p{M}]*(?:[ .,'-]+\p{L}[\p{L}\p{M}]*)*)|::|\(=|\.0|-(?!\p{L})|[\d+/:=()"*']/gu;
const NUMBER_BEFORE = /[\d.]*$/;

/** A UDC number with the signs that people type in place of the right ones put back. */
export function tidyUdc(typed: string): string {
  return typed
    .replace(/''|[“”„«»]/g, '"')
    .replace(/[`’‘´]/g, "'")
    .replace(/[‐-―−]/g, '-')
    .replace(/(?<![\p{L}]\.?) +| +(?!\p{L})/gu, '');
}

/** The end of a range, written out (`523.41/.43` ends at 523.43) and inverted: wider files first. */
function rangeKey(before: string, end: string): string {
  const start = NUMBER_BEFORE.exec(before)?.[0] ?? '';
  const stem = start.includes('.') ? start.slice(0, start.lastIndexOf('.')) : start;
  const digits = ((end.startsWith('.') ? stem : '') + end).replace(/\D/g, '');
  return (
    RANK['/'] + [...digits].map((digit) => DIGITS.charAt(9 - Number(digit))).join('') + RANGE_END
  );
}

/** A key whose byte order is UDC's filing order. Any text gets one: unknown signs carry no weight. */
export function udcKey(typed: string, words: TextKeys): string {
  const udc = tidyUdc(typed);
  let key = '';
  let brackets = 0;
  let quoted = false;
  for (const { 0: token, 1: rangeEnd, 2: letters, index } of udc.matchAll(TOKEN)) {
    if (rangeEnd !== undefined) key += rangeKey(udc.slice(0, index), rangeEnd);
    else if (letters !== undefined) key += RANK.letters + words.of(letters);
    else if (token === ')') {
      if (brackets > 0) key += RANK.end;
      brackets = Math.max(0, brackets - 1);
    } else if (token === '"') {
      quoted = !quoted;
      key += quoted ? RANK['"'] : RANK.end;
    } else if (token === '.0' && quoted) {
      // Within a time, points part year, month and day.
      key += DIGITS.charAt(0);
    } else {
      if (token.startsWith('(')) brackets++;
      key += RANK[token as keyof typeof RANK] ?? DIGITS.charAt(Number(token));
    }
  }
  return key + RANK.end.repeat(brackets + Number(quoted) + 1);
}
