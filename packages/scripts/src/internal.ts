export { LANGUAGES } from './alphabets.ts';
export { createFiler, type FilingAlphabet } from './filing.ts';
export { type IndicatorScripts, indicatorScripts } from './indicator.ts';
export { languageOfCode } from './language-codes.ts';
export { mixedScriptWord, normalizeLetters } from './letters.ts';
export { type ScriptMarks, type ScriptRun, splitByScriptMarks } from './script-marks.ts';
export { transliteratorFor } from './transliterate.ts';
export { createTransliterator, type Transliterator } from './transliterator.ts';
