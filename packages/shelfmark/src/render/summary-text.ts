import { tidy } from '@signatura/holdings/internal';
import type { Script } from '@signatura/scripts';
import {
  indicatorScripts,
  obeyMark,
  splitByScriptMarks,
  type Transliterator,
} from '@signatura/scripts/internal';
import type { CallNumberPart } from '../element.ts';
import type { ShelfmarkOptions } from '../options.ts';

/** A lone numeral before the first number. As the first word before UDC, it is a location. */
const LONE_FORMAT = /^(?:(\D*[ /-])([IVX])(?=[ /-]?\d)|([IVX])(?=[ /-]?\d+(?![\d.(:=])))/;

/** The format is always Latin, though in other text a lone I or V is a word or an initial. */
function aroundFormat(text: string, convert: (text: string) => string): string {
  const [head, before = '', format = head] = LONE_FORMAT.exec(text) ?? [];
  if (head === undefined) return convert(text);
  return convert(before) + format + convert(text.slice(head.length));
}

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
    const marked = at > 0 || !whole.startsWith(text);
    if (marked) text = obeyMark(text, script, scripts);
    text = aroundFormat(text, (piece) => scripts.text(piece, script));
    return { element: 'text', text, script, separator: before };
  });
}
