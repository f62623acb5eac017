import { tidy } from '@signatura/holdings/internal';
import type { Script } from '@signatura/scripts';
import {
  indicatorScripts,
  splitByScriptMarks,
  type Transliterator,
} from '@signatura/scripts/internal';
import type { CallNumberPart } from './element.ts';
import type { ShelfmarkOptions } from './options.ts';

const FIRST_WORD = /^\S+/;

/** 998 has one script for both parts, so the mixed indicators 3 to 6 mean nothing there. */
function scriptOf(indicator: string): Script | undefined {
  const scripts = indicatorScripts(indicator);
  return scripts?.part1 === scripts?.part2 ? scripts?.part1 : undefined;
}

/** The parts of 998d, which is free text: one for each stretch between script marks. */
export function summaryParts(
  stored: string,
  indicator: string,
  scripts: Transliterator,
  options: ShelfmarkOptions,
): CallNumberPart[] {
  const whole = tidy(stored);
  let separator = '';
  return splitByScriptMarks(whole, scriptOf(indicator), options.scriptMarks).map((run, at) => {
    const { script } = run;
    let text = run.text.trimEnd();
    const before = separator;
    separator = run.text.slice(text.length);
    if (!script) return { element: 'text', text, separator: before };
    // A mark overrules the rule that keeps a Roman numeral Latin.
    const marked = at > 0 || !whole.startsWith(text);
    if (marked) text = text.replace(FIRST_WORD, (word) => scripts.code(word, script));
    return { element: 'text', text: scripts.text(text, script), script, separator: before };
  });
}
