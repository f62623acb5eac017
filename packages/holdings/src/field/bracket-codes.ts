import type { Layout } from '../table/layout.ts';

const CODE_IN_BRACKETS = /\(([A-Za-z\d])\)/g;
const DIGIT = /\d/;
const WORD = /^[\s\p{C}]*\p{L}/u;
const NOTHING = /^[\s\p{C}]*(?:$|\\|\([A-Za-z]\))/u;

/** A digit in brackets may be text: `94(5)` is the history of Asia, and `45(2)` an invoice. */
function isCode(code: string, earlier: ReadonlySet<string>, last: string, next: string): boolean {
  if (!DIGIT.test(code)) return true;
  if (earlier.has(code) || NOTHING.test(next)) return false;
  return code !== '5' || (last !== 'u' && last !== '') || WORD.test(next);
}

/**
 * Where the codes stand in a subfield that is written as BISIS writes it: `(l)A(f)2(n)5`. Only the
 * subfield's own codes count, and only when it opens with one.
 */
export function bracketCodes(text: string, layout: Layout): number[] {
  const places: number[] = [];
  const earlier = new Set<string>();
  let last = '';
  for (const { 1: code = '', index } of text.matchAll(CODE_IN_BRACKETS)) {
    const next = text.slice(index + 3);
    if (!layout.has(code) || !isCode(code, earlier, last, next)) continue;
    if (places.length === 0 && /[\p{L}\p{N}\p{P}]/u.test(text.slice(0, index))) break;
    places.push(index);
    earlier.add(code);
    last = code;
  }
  return places;
}

/** The same subfield with backslashes before its codes. Any other text comes back as it is. */
export function withBackslashes(text: string, layout: Layout): string {
  const places = bracketCodes(text, layout);
  const pieces = places.map((at, nth) => `\\${text[at + 1]}${text.slice(at + 3, places[nth + 1])}`);
  return pieces.join('') || text;
}
