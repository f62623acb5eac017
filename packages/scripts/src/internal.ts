export { LANGUAGES } from './alphabets.ts';
export { createFiler, type FilingAlphabet } from './filing.ts';
export { isForeignLanguage, isInTwoScripts } from './foreign.ts';
export { type IndicatorScripts, indicatorScripts } from './indicator.ts';
export { languageOfCode } from './language-codes.ts';
export { mixedScriptWord, normalizeLetters } from './letters.ts';
export { unmixWords } from './look-alikes.ts';
export {
  obeyMark,
  type ScriptMarks,
  type ScriptRun,
  showMarked,
  splitByScriptMarks,
} from './script-marks.ts';
export { transliteratorFor } from './transliterate.ts';
export { createTransliterator, type Transliterator } from './transliterator.ts';
