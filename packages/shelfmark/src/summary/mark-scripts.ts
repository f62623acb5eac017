import type { Script } from '@signatura/scripts';
import { splitByScriptMarks } from '@signatura/scripts/internal';
import type { ShelfmarkOptions } from '../options.ts';

const LETTER = /(\p{Script=Cyrillic})|\p{Script=Latin}/gu;
/** The same, but it passes over Roman numerals, which mostly stay Latin without a mark. */
const LETTER_OF_A_WORD = /(\p{Script=Cyrillic})|(?![IVX]+(?!\p{L}))\p{Script=Latin}/gu;

/**
 * Two ways to write a display with a script mark at each change of script. A mark counts only at
 * the start of a word, so a word whose script changes within it is parted by a space.
 */
export function withScriptMarks(
  display: string,
  initial: Script,
  { scriptMarks }: ShelfmarkOptions,
): string[] {
  const marks = { latin: scriptMarks?.latin ?? '*', cyrillic: scriptMarks?.cyrillic ?? '–' };
  const counts = (mark: string, at: number): boolean => {
    const trial = (display[at - 1] ?? '') + mark + display[at];
    return splitByScriptMarks(trial, initial, marks).at(-1)?.text === display[at];
  };
  function write(letters: RegExp): string {
    let [text, done, lastLetter, script] = ['', 0, -1, initial];
    for (const { 1: cyrillic, index } of display.matchAll(letters)) {
      const own = cyrillic ? 'cyrillic' : 'latin';
      if (own !== script) {
        let at = index;
        while (at > lastLetter && !counts(marks[own], at)) at--;
        const fits = at > lastLetter;
        text += display.slice(done, fits ? at : index) + (fits ? '' : ' ') + marks[own];
        done = fits ? at : index;
      }
      [script, lastLetter] = [own, index];
    }
    return text + display.slice(done);
  }
  return [write(LETTER), write(LETTER_OF_A_WORD)];
}
