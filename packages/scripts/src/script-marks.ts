import type { Script } from './alphabets.ts';
import type { Transliterator } from './convert/transliterator.ts';

/** The characters that switch script. An empty string turns a mark off. */
export interface ScriptMarks {
  readonly latin?: string | undefined;
  readonly cyrillic?: string | undefined;
}

export interface ScriptRun {
  readonly text: string;
  /** Undefined means as stored. */
  readonly script: Script | undefined;
}

const LETTER: RegExp = /\p{L}/u;
/** A dash before a digit is a minus or a range, so only the Latin mark counts there. */
const LETTER_OR_DIGIT: RegExp = /[\p{L}\d]/u;
/** A word starts after a space, an opening bracket or quote, or a list separator: `1990–a` has no mark. */
const BEFORE_WORD: RegExp = /[\s([,;"„“«]/;

function isMarkAt(text: string, index: number, mark: string, next: RegExp): boolean {
  return (
    mark !== '' &&
    text.startsWith(mark, index) &&
    (index === 0 || BEFORE_WORD.test(text.charAt(index - 1))) &&
    next.test(text.charAt(index + mark.length))
  );
}

/** Cuts a text at its script marks and drops them. Nothing else is lost, and no run is empty. */
export function splitByScriptMarks(
  text: string,
  initial: Script | undefined,
  { latin = '*', cyrillic = '–' }: ScriptMarks = {},
): ScriptRun[] {
  const runs: ScriptRun[] = [];
  let script = initial;
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    const toLatin = isMarkAt(text, index, latin, LETTER_OR_DIGIT);
    if (!toLatin && !isMarkAt(text, index, cyrillic, LETTER)) continue;
    if (index > start) runs.push({ text: text.slice(start, index), script });
    script = toLatin ? 'latin' : 'cyrillic';
    start = index + (toLatin ? latin : cyrillic).length;
    index = start;
  }
  if (start < text.length) runs.push({ text: text.slice(start), script });
  return runs;
}

const FIRST_WORD: RegExp = /^\S+/;

/** Writes the start of a marked run. A mark overrules the rule that keeps a Roman numeral Latin. */
export function obeyMark(text: string, script: Script, scripts: Transliterator): string {
  return text.replace(FIRST_WORD, (word) => scripts.code(word, script));
}

/** Writes a text in a script, except where its marks ask for the other. The marks are not shown. */
export function showMarked(
  text: string,
  script: Script,
  scripts: Transliterator,
  marks: ScriptMarks = {},
  reading: keyof Transliterator = 'text',
): string {
  const { latin = '*', cyrillic = '–' } = marks;
  if (!text.includes(latin) && !text.includes(cyrillic)) return scripts[reading](text, script);
  return splitByScriptMarks(text, script, marks)
    .map(({ text: run, script: to = script }, at) => {
      const marked = at > 0 || !text.startsWith(run);
      return scripts[reading](marked ? obeyMark(run, to, scripts) : run, to);
    })
    .join('');
}
