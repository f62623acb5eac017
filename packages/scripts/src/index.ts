export type { Language, Script } from './alphabets.ts';
export { type TransliterateOptions, transliterate } from './transliterate.ts';
