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
  return LANGUAGE_OF_CODE.get(code) ?? LANGUAGE_OF_CODE.get(code.trim().toLowerCase());
}
