import type { Script } from './alphabets.ts';

/** The characters that switch script in 998d. An empty string turns a mark off. */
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
/** A word starts after a space, an opening bracket or a list separator: `1990–a` has no mark. */
const BEFORE_WORD: RegExp = /[\s([,;]/;

function isMarkAt(text: string, index: number, mark: string): boolean {
  return (
    mark !== '' &&
    text.startsWith(mark, index) &&
    (index === 0 || BEFORE_WORD.test(text.charAt(index - 1))) &&
    LETTER.test(text.charAt(index + mark.length))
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
    const toLatin = isMarkAt(text, index, latin);
    if (!toLatin && !isMarkAt(text, index, cyrillic)) continue;
    if (index > start) runs.push({ text: text.slice(start, index), script });
    script = toLatin ? 'latin' : 'cyrillic';
    start = index + (toLatin ? latin : cyrillic).length;
    index = start;
  }
  if (start < text.length) runs.push({ text: text.slice(start), script });
  return runs;
}
