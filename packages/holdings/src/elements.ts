import type { Subfield } from '@signatura/records';
import { normalizeLetters } from '@signatura/scripts/internal';

/** A value as it would stand in a clean file: no stray spaces, accents composed. */
export function tidy(text: string): string {
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit > 0x7e || unit < 0x20 || (unit === 0x20 && text.charCodeAt(at + 1) === 0x20)) {
      return normalizeLetters(text.replace(/\s+/g, ' ')).trim();
    }
  }
  return text.trim();
}

/** Splits a subfield at its backslashes. A leading, doubled or final one means nothing. */
export function splitElements(stored: string): Subfield[] {
  const text = tidy(stored);
  const elements: Subfield[] = [];
  for (let start = 0; start < text.length; ) {
    let end = text.indexOf('\\', start);
    if (end < 0) end = text.length;
    if (text.charCodeAt(start) === 0x20) start++;
    if (start < end) {
      elements.push({ code: text.charAt(start), value: text.slice(start + 1, end).trim() });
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
