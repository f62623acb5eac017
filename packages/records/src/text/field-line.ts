import type { Field, Subfield } from '../field.ts';
import type { Fault } from '../reporter.ts';
import { unescapeText } from './escapes.ts';
import { noSubfields, oneIndicator, unspacedCode } from './messages.ts';

export interface LineContext {
  /** The record is YAZ's, where spaces beyond the one around a code belong to the value. */
  isExact: boolean;
  /** The file has shown indicators glued to their tag. */
  isGlued: boolean;
  readonly warn: (fault: Fault) => void;
}

const MARK = String.raw`\{U\+[0-9A-F]{4,6}\}|\{[a-z]{4,6}\}|[^\s$[]`;
const MARKS = new RegExp(MARK, 'gu');
/** The tag, up to two indicators with the space around them, and the first code. */
const DATA_FIELD = new RegExp(
  String.raw`^(=?)([0-9A-Za-z]{3})(\s{0,40}(?:(?:${MARK})\s{0,40}){0,2})(?=\$(?:\S|\s*$)|\[[0-9A-Za-z]\])`,
  'u',
);
const CONTROL_FIELD = /^(=?)([0-9A-Za-z]{3})(?:\s|$)/;
const BLANKS = '#□\\_';
const BARE_INDICATORS = /^[#□\\\d]{2}(?:\s|$)/;

/** What begins a subfield in each dialect. The first group is the code. */
const DELIMITERS = {
  spaced: /(?:^|\s)\$([0-9A-Za-z\p{L}]|\{U\+[0-9A-F]{4,6}\})(?=\s|$)/gu,
  glued: /\$([0-9A-Za-z]|^\S)/g,
  wideBrackets: /(?:^|\s\s|\t)\[([0-9A-Za-z])\]/g,
  brackets: /(?:^|\s)\[([0-9a-z])\](?=\S)|^\[([0-9A-Za-z])\]/g,
} as const;

const SPACED_START = /^\$(?:[0-9A-Za-z\p{L}]|\{U\+[0-9A-F]{4,6}\})(?:\s|$)/u;
const WIDE_BRACKET = /(?:\s\s|\t)\[[0-9A-Za-z]\]/;
const NEARLY_A_CODE = /\s\$([a-z])|\$([a-z])\s/;

/** Fields whose first indicator is undefined, so that a lone indicator can only be the second. */
const SECOND_INDICATOR_ONLY = ['996', '998'];

function indicatorOf(mark: string): string {
  return BLANKS.includes(mark) ? ' ' : unescapeText(mark);
}

/** `gap` is all between the tag and the first code. Where a blank is a space, its place tells. */
function readIndicators(
  tag: string,
  gap: string,
  isMarcEdit: boolean,
  context: LineContext,
): string[] {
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

function delimiterOf(body: string, isMarcEdit: boolean): RegExp {
  if (body.startsWith('['))
    return WIDE_BRACKET.test(body) ? DELIMITERS.wideBrackets : DELIMITERS.brackets;
  return !isMarcEdit && SPACED_START.test(body) ? DELIMITERS.spaced : DELIMITERS.glued;
}

function readSubfields(
  tag: string,
  body: string,
  isMarcEdit: boolean,
  context: LineContext,
): Subfield[] | undefined {
  if (body.trim() === '$') return [];
  const delimiter = delimiterOf(body, isMarcEdit);
  const isSpaced = delimiter === DELIMITERS.spaced;
  const subfields: Subfield[] = [];
  delimiter.lastIndex = 0;
  let match = delimiter.exec(body);
  if (match?.index !== 0) return undefined;
  while (match) {
    const code = unescapeText(match[1] ?? match[2] ?? '');
    const start = delimiter.lastIndex;
    match = delimiter.exec(body);
    const stored = body.slice(start, match?.index);
    const near = isSpaced && stored.includes('$') ? NEARLY_A_CODE.exec(stored) : null;
    if (near) context.warn(unspacedCode(tag, near[1] ?? near[2] ?? ''));
    const value = isMarcEdit
      ? stored
      : isSpaced && context.isExact
        ? stored.slice(1)
        : stored.trim();
    subfields.push({ code, value: unescapeText(value) });
  }
  return subfields;
}

function readControlField(line: string, context: LineContext): Field | undefined {
  const [, marcEdit, tag] = CONTROL_FIELD.exec(line) ?? [];
  if (tag === undefined) return undefined;
  const text = line.slice(marcEdit ? 4 : 3).trim();
  if (!tag.startsWith('00') && BARE_INDICATORS.test(text)) {
    // Two digits alone may as well be a value.
    if (text.length === 2 && /\D/.test(text)) {
      return {
        tag,
        indicator1: indicatorOf(text.charAt(0)),
        indicator2: indicatorOf(text.charAt(1)),
        subfields: [],
      };
    }
    if (text.length > 2) context.warn(noSubfields(tag));
  }
  if (marcEdit)
    return {
      tag,
      value: unescapeText(
        line
          .slice(4)
          .replace(/^\s{1,2}/, '')
          .replaceAll('\\', ' '),
      ),
    };
  return { tag, value: unescapeText(context.isExact ? line.slice(4) : text) };
}

export function hasSubfields(line: string): boolean {
  return DATA_FIELD.test(line);
}

/** Reads one field in any of the dialects, or gives nothing if the line is not a field. */
export function readFieldLine(line: string, context: LineContext): Field | undefined {
  const match = DATA_FIELD.exec(line);
  if (!match) return readControlField(line, context);
  const [head, marcEdit, tag = '', gap = ''] = match;
  const subfields = readSubfields(tag, line.slice(head.length), marcEdit === '=', context);
  if (!subfields) return undefined;
  const [indicator1 = ' ', indicator2 = ' '] = readIndicators(tag, gap, marcEdit === '=', context);
  return { tag, indicator1, indicator2, subfields };
}
