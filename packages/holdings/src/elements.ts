import type { Subfield } from '@signatura/records';
import { normalizeLetters } from '@signatura/scripts/internal';

const SPACE = 0x20;

/** A doubled space, or anything but printable ASCII and the composed letters of our languages. */
const UNTIDY = /[^ -~\u0100-\u017f\u0400-\u045f]| {2}/;

/** The marks around words that are not filed on, and what word processors leave unseen. */
const UNSHOWN = /[\u0088\u0089\u0098\u009c\u00ad\u200b]/g;

/** A value as it would stand in a clean file: no stray spaces, accents composed. */
export function tidy(text: string): string {
  if (UNTIDY.test(text))
    return normalizeLetters(text.replace(UNSHOWN, '').replace(/[\s\0]+/g, ' ')).trim();
  return sliceTrimmed(text, 0, text.length);
}

/** Whether tidying would leave this text alone, whatever stood around it. */
export function isPlain(text: string): boolean {
  return !UNTIDY.test(text) && sliceTrimmed(text, 0, text.length).length === text.length;
}

/** For tidy text, where a space comes singly. Calling `trim` on every value costs more. */
function sliceTrimmed(text: string, start: number, end: number): string {
  if (start >= end) return '';
  const from = text.charCodeAt(start) === SPACE ? start + 1 : start;
  return text.slice(from, text.charCodeAt(end - 1) === SPACE ? end - 1 : end);
}

/** Splits a subfield at its backslashes. A leading, doubled or final one means nothing. */
export function splitElements(stored: string): Subfield[] {
  const text = tidy(stored);
  const elements: Subfield[] = [];
  for (let start = 0; start < text.length; ) {
    let end = text.indexOf('\\', start);
    if (end < 0) end = text.length;
    if (text.charCodeAt(start) === SPACE) start++;
    if (start < end) {
      elements.push({ code: text.charAt(start), value: sliceTrimmed(text, start + 1, end) });
    }
    start = end + 1;
  }
  return elements;
}

export function joinElements(elements: readonly Subfield[]): string {
  return elements.map(({ code, value }) => code + value).join('\\');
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
  const waiting = values.map((value) => ({ code, value }));
  const result = stored.flatMap((item) => (item.code === code ? (waiting.shift() ?? []) : item));
  const rank = order.indexOf(code);
  const afterOwn = result.findLastIndex((item) => item.code === code) + 1;
  const beforeLater = result.findIndex((item) => order.indexOf(item.code) > rank);
  result.splice(afterOwn || (beforeLater < 0 ? result.length : beforeLater), 0, ...waiting);
  return result;
}
