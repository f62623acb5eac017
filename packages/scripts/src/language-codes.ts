import type { Language } from './alphabets.ts';

const LANGUAGE_OF_CODE: ReadonlyMap<string, Language> = new Map([
  ['mac', 'mk'],
  ['mkd', 'mk'],
  ['bul', 'bg'],
  ['srp', 'sr'],
  ['scc', 'sr'],
  ['ssc', 'sr'],
  ['scs', 'sr'],
  ['cnr', 'sr'],
  ['bos', 'sr'],
]);

/** The letter table for a language code of 100h or 101a, if there is one. */
export function languageOfCode(code: string | undefined): Language | undefined {
  if (code === undefined) return undefined;
  const known = LANGUAGE_OF_CODE.get(code);
  if (known || !/[^a-z]/.test(code)) return known;
  // People type `BUL` and `bul.`, and the wrong table would change a call number's letters.
  return LANGUAGE_OF_CODE.get(code.normalize('NFKC').trim().toLowerCase().replace(/\.$/, ''));
}
