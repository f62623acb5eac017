import type { Subfield } from '@signatura/records';
import { normalizeLetters } from '@signatura/scripts/internal';
import { type Layout, layoutOfTag } from '../table/layout.ts';
import { withBackslashes } from './bracket-codes.ts';
import { opensWithCode } from './call-number-head.ts';

const SPACE = 0x20;
const BRACKET = 0x28;
const BACKSLASH = 0x5c;

/** A doubled or outer space, or anything but printable ASCII and the composed letters of our languages. */
const UNTIDY = /[^ -~\u0100-\u017f\u0400-\u045f]| {2}|^ | $/;

/** The marks around words that are not filed on, and what word processors leave unseen. */
const UNSHOWN = /[\u0088\u0089\u0098\u009c\u00ad\u200b]/g;

/** A value as it would stand in a clean file: no stray spaces, accents composed. */
export function tidy(text: string): string {
  if (isPlain(text)) return text;
  return normalizeLetters(text.replace(UNSHOWN, '').replace(/[\s\0]+/g, ' ')).trim();
}

/** Whether `tidy` would leave this text as it is, also as a part of a longer one. */
export function isPlain(text: string): boolean {
  return !UNTIDY.test(text);
}

/** A sub-element. Its code is empty when a call number opens with text that has none. */
export interface Element extends Subfield {
  /** The code and the value, when a space stands between them. */
  readonly spaced?: string;
}

/** A sub-element as it was typed, for showing one whose code is unknown. */
export function elementText({ code, value, spaced }: Element): string {
  return spaced ?? code + value;
}

export function isCallNumber(layout: Layout): boolean {
  return layout.get('u')?.key === 'udc';
}

/** One piece of tidy text, which starts with its code. */
function elementIn(text: string, start: number, end: number): Element {
  const code = text.charAt(start);
  const last = text.charCodeAt(end - 1) === SPACE ? end - 1 : end;
  if (start + 1 >= last || text.charCodeAt(start + 1) !== SPACE)
    return { code, value: text.slice(start + 1, last) };
  return { code, value: text.slice(start + 2, last), spaced: text.slice(start, last) };
}

/** Whether the first element only seems to have a code, as `53(075)` and `fantastika` do. */
function lacksCode(elements: readonly Element[], layout: Layout): boolean {
  const first = elements[0];
  if (!first || !layout.has(first.code) || !isCallNumber(layout)) return false;
  let later = '';
  for (let at = 1; at < elements.length; at++) later += elements[at]?.code;
  return !opensWithCode(first.code, first.spaced?.slice(1) ?? first.value, later);
}

/**
 * Splits a subfield at its backslashes, or at its codes in brackets. A doubled or final backslash
 * means nothing. A leading one says that a code follows.
 */
export function splitElements(stored: string, layout: Layout): Element[] {
  const own = tidy(stored);
  const text = own.charCodeAt(0) === BRACKET ? withBackslashes(own, layout) : own;
  const elements: Element[] = [];
  for (let start = 0; start < text.length; ) {
    let end = text.indexOf('\\', start);
    if (end < 0) end = text.length;
    if (text.charCodeAt(start) === SPACE) start++;
    if (start < end) elements.push(elementIn(text, start, end));
    start = end + 1;
  }
  const first = elements[0];
  if (first && text.charCodeAt(0) !== BACKSLASH && lacksCode(elements, layout)) {
    elements[0] = { code: '', value: elementText(first) };
  }
  return elements;
}

/** The sub-elements of the subfield with this code, in a field with this tag. */
export function splitSubfield(tag: string, code: string, stored: string): Element[] {
  return splitElements(stored, layoutOfTag(tag).get(code)?.elements ?? new Map());
}

/** The one reading of subfield d of a 996 or 997, for the typed holding and the renderer alike. */
export function splitCallNumber(stored: string): Element[] {
  return splitSubfield('996', 'd', stored);
}

/**
 * Gives a code exactly these values, in the places where it stood. A new code goes before the
 * first one that `order` puts after it. Serves subfields and sub-elements alike.
 */
export function withValues(
  stored: readonly Subfield[],
  code: string,
  values: readonly string[],
  order: readonly string[],
): Subfield[] {
  let used = 0;
  const result = stored.flatMap((item) => {
    if (item.code !== code) return item;
    const value = values[used++];
    return value === undefined ? [] : { ...item, value };
  });
  const added = values.slice(used).map((value) => ({ code, value }));
  const rank = order.indexOf(code);
  const afterOwn = result.findLastIndex((item) => item.code === code) + 1;
  const beforeLater = result.findIndex((item) => order.indexOf(item.code) > rank);
  const at = afterOwn || (beforeLater < 0 ? result.length : beforeLater);
  return [...result.slice(0, at), ...added, ...result.slice(at)];
}
