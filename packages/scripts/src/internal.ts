export { LANGUAGES } from './alphabets.ts';
export type { Transliterator } from './convert/transliterator.ts';
export { createFiler, type FilingAlphabet } from './filing.ts';
export { indicatorScripts } from './indicator.ts';
export { languageOfCode } from './language-codes.ts';
export { mixedScriptWord, normalizeLetters } from './letters.ts';
export { obeyMark, showMarked, splitByScriptMarks } from './script-marks.ts';
export { transliteratorFor } from './transliterate.ts';
export { isForeignLanguage, isInTwoScripts } from './words/foreign.ts';
