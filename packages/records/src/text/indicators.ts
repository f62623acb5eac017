import type { Fault } from '../reporter.ts';
import { isAlphanumeric } from '../strings.ts';
import { unescapeText } from './escapes.ts';
import { oneIndicator } from './faults.ts';

export interface IndicatorContext {
  /** The file has shown indicators glued to their tag. */
  isGlued: boolean;
  readonly warn: (fault: Fault) => void;
}

/** One indicator as it is written: an escape, or any sign that cannot begin a code. */
export const MARK: string = String.raw`\{U\+[0-9A-F]{4,6}\}|\{[a-z]{4,6}\}|[^\s$[]`;
const MARKS = new RegExp(MARK, 'gu');
const TWO_MARKS = /^ [#\d]{2} $/;
const BLANKS = '#□\\_^';

/** Fields whose first indicator is undefined, so that a lone indicator can only be the second. */
const SECOND_INDICATOR_ONLY = ['996', '998'];

export function indicatorOf(mark: string): string {
  if (isAlphanumeric(mark.charCodeAt(0))) return mark;
  return mark === '#' || BLANKS.includes(mark) ? ' ' : unescapeText(mark);
}

/** `gap` is all between the tag and the first code. Where a blank is a space, its place tells. */
export function readIndicators(
  tag: string,
  gap: string,
  isMarcEdit: boolean,
  context: IndicatorContext,
): string[] {
  if (TWO_MARKS.test(gap)) return [indicatorOf(gap.charAt(1)), indicatorOf(gap.charAt(2))];
  const marks = gap.match(MARKS) ?? [];
  const before = gap.length - gap.trimStart().length - (isMarcEdit ? 1 : 0);
  if (marks.length > 0 && before === 0) context.isGlued = true;
  if (marks.length !== 1) return marks.map(indicatorOf);
  const only = indicatorOf(marks[0]);
  const after = gap.length - gap.trimEnd().length;
  if (before > 1) return [' ', only];
  if (before < 1 || after > 1 || isMarcEdit || only === ' ') return [only];
  if (context.isGlued || SECOND_INDICATOR_ONLY.includes(tag)) return [' ', only];
  context.warn(oneIndicator(tag, only, 1));
  return [only];
}
