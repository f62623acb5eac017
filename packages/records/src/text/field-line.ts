import { isHoldingsTag } from '../input/lost-holdings.ts';
import type { Field, Subfield } from '../model/field.ts';
import { isAlphanumeric } from '../strings.ts';
import { type BracketContext, readBracketed } from './brackets.ts';
import {
  type DelimiterContext,
  findOpening,
  type Opening,
  readDelimited,
  STRAY_CODE,
} from './delimiters.ts';
import { isAmount, mayBeAmount } from './dollar.ts';
import { unescapeText } from './escapes.ts';
import {
  amountAsCode,
  noSubfields,
  oddCode,
  oddCodeAsText,
  strayCode,
  unspacedCode,
} from './faults.ts';
import { type IndicatorContext, indicatorOf, MARK, readIndicators } from './indicators.ts';

export interface LineContext extends BracketContext, DelimiterContext, IndicatorContext {
  /** The record is YAZ's, where spaces beyond the one around a code belong to the value. */
  isExact: boolean;
}

/** The tag, up to two indicators with the space around them, and the first code. */
const DATA_FIELD = new RegExp(
  String.raw`^(=?)([0-9A-Za-z]{3})(\s{0,40}(?:(?:${MARK})\s{0,40}){0,2})(?=\$(?:\S|\s*$)|\[[0-9A-Za-z]\])`,
  'u',
);
/** Indicators that cannot be a code with another delimiter. */
const USUAL_GAP = /^[\s\d#□\\]*$/;
const CONTROL_FIELD = /^(=?)([0-9A-Za-z]{3})(?:\s|$)/;
const BARE_INDICATORS = /^[#□\\\d]{2}(?:\s|$)/;

/** What begins a subfield, where a space follows the code and where none does. */
const SPACED_CODE = /(?<=^|\s)\$(?:(?:\{U\+[0-9A-F]{4,6}\})+|\S)(?=\s|$)/uy;
const GLUED = /\$([0-9A-Za-z]|(?<=^\$)\S)/gu;
const PUNCTUATION = /^[^0-9\p{L}]$/u;
/** As much of a line as is looked at on either side of a `$`. */
const AROUND = 24;

const NEARLY_A_CODE = /\s\$([a-z])|\$([a-z])\s/;

const SPACE = 0x20;

function isPunctuation(code: string): boolean {
  return !isAlphanumeric(code.charCodeAt(0)) && PUNCTUATION.test(code);
}

/** The code after the `$` at this place, as it is written, if spaces stand around the two. */
function spacedCodeAt(body: string, at: number): string | undefined {
  const isUsual =
    at + 2 < body.length &&
    (at === 0 || body.charCodeAt(at - 1) === SPACE) &&
    isAlphanumeric(body.charCodeAt(at + 1)) &&
    body.charCodeAt(at + 2) === SPACE;
  if (isUsual) return body.charAt(at + 1);
  SPACED_CODE.lastIndex = at;
  return SPACED_CODE.exec(body)?.[0].slice(1);
}

function readSpaced(tag: string, body: string, first: string, context: LineContext): Subfield[] {
  const subfields: Subfield[] = [];
  const hasEscapes = body.includes('{');
  let last: Subfield | undefined;
  for (let at = 0, next: string | undefined = first; next !== undefined; ) {
    const written: string = next;
    const start = at + 1 + written.length;
    if (isPunctuation(written)) context.warn(oddCode(tag, written));
    let holdsDollar = false;
    for (at = body.indexOf('$', start); at >= 0; at = body.indexOf('$', at + 1)) {
      next = spacedCodeAt(body, at);
      // Only YAZ, which prints whatever code a record has, means a subfield by `$=` after the first.
      if (next !== undefined && (context.isExact || !isPunctuation(next))) break;
      holdsDollar = true;
    }
    if (at < 0) next = undefined;
    const end = at < 0 ? body.length : at - 1;
    const near = holdsDollar ? NEARLY_A_CODE.exec(body.slice(start, end)) : null;
    if (near) context.warn(unspacedCode(tag, near[1] ?? near[2] ?? ''));
    const stored = body.slice(start + 1, end);
    const value = context.isExact ? stored : stored.trim();
    const subfield = hasEscapes
      ? { code: unescapeText(written), value: unescapeText(value) }
      : { code: written, value };
    if (mayBeAmount(tag, last, subfield) && written.length === 1)
      context.warn(amountAsCode(tag, written));
    subfields.push(subfield);
    last = subfield;
  }
  return subfields;
}

function readGlued(
  tag: string,
  body: string,
  isMarcEdit: boolean,
  context: LineContext,
): Subfield[] | undefined {
  const subfields: Subfield[] = [];
  GLUED.lastIndex = 0;
  let match = GLUED.exec(body);
  if (match?.index !== 0) return undefined;
  while (match) {
    const code = match[1] ?? '';
    const start = GLUED.lastIndex;
    for (match = GLUED.exec(body); match && (match[1] ?? '') <= '9'; match = GLUED.exec(body)) {
      const before = body.slice(Math.max(start, match.index - AROUND), match.index);
      const after = body.slice(match.index + 1, match.index + AROUND);
      if (!isAmount({ tag, code, before, after, isMarcEdit }, context.warn)) break;
    }
    const stored = body.slice(start, match?.index);
    if (!/[0-9A-Za-z]/.test(code)) context.warn(oddCode(tag, code));
    const near = stored.includes('$') ? /\$(\p{L})/u.exec(stored)?.[1] : undefined;
    if (near) context.warn(oddCodeAsText(tag, near));
    subfields.push({ code, value: unescapeText(isMarcEdit ? stored : stored.trim()) });
  }
  return subfields;
}

function readSubfields(
  tag: string,
  body: string,
  isMarcEdit: boolean,
  context: LineContext,
): Subfield[] | undefined {
  if (body.startsWith('[')) return readBracketed(tag, body, context);
  const first = isMarcEdit ? undefined : spacedCodeAt(body, 0);
  if (first !== undefined) return readSpaced(tag, body, first, context);
  return body.trim() === '$' ? [] : readGlued(tag, body, isMarcEdit, context);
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
    if (text.length > 2 && !isHoldingsTag(tag)) context.warn(noSubfields(tag));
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

/** The opening of a field whose codes follow `$` or stand in brackets. */
export function usualOpening(line: string): Opening | undefined {
  const [head, equals, tag = '', gap = ''] = DATA_FIELD.exec(line) ?? [];
  if (head === undefined) return undefined;
  const body = line.slice(head.length);
  return { isMarcEdit: equals === '=', tag, gap, delimiter: body.charAt(0), body };
}

export function hasSubfields(line: string): boolean {
  return DATA_FIELD.test(line) || findOpening(line, false) !== undefined;
}

/** Reads one field in any of the dialects, or gives nothing if the line is not a field. */
export function readFieldLine(line: string, context: LineContext): Field | undefined {
  const match = DATA_FIELD.exec(line);
  const isUsual =
    match !== null && USUAL_GAP.test(match[3] ?? '') && !line.startsWith('$$', match[0].length);
  const other = isUsual ? undefined : findOpening(line, match !== null);
  if (other) {
    const { tag, gap, isMarcEdit } = other;
    const [indicator1 = ' ', indicator2 = ' '] = readIndicators(tag, gap, isMarcEdit, context);
    const subfields = readDelimited(other, context);
    for (const { code } of subfields)
      if (!/[0-9A-Za-z]/.test(code)) context.warn(oddCode(tag, code));
    return { tag, indicator1, indicator2, subfields };
  }
  if (!match) return readControlField(line, context);
  const [head, marcEdit, tag = '', gap = ''] = match;
  const subfields = readSubfields(tag, line.slice(head.length), marcEdit === '=', context);
  if (!subfields) return undefined;
  const stray = STRAY_CODE.exec(line)?.[0];
  if (stray) context.warn(strayCode(tag, stray));
  const [indicator1 = ' ', indicator2 = ' '] = readIndicators(tag, gap, marcEdit === '=', context);
  return { tag, indicator1, indicator2, subfields };
}
