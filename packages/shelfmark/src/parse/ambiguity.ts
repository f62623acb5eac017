import { entryName } from '@signatura/holdings/internal';
import type { Locale } from '@signatura/records';
import { type CallNumberElement, DISPLAY_ORDER } from '../element.ts';
import { MESSAGES } from '../messages/index.ts';
import { ENTRIES } from '../render/stored.ts';

/**
 * A piece of a display that could be either of two elements.
 *
 * @example
 * const doubts: readonly Ambiguity[] = parseCallNumber('Č 372').ambiguities;
 * // [{ text: '372', readAs: 'udc', couldBe: 'runningNumber' }]
 */
export interface Ambiguity {
  readonly text: string;
  readonly readAs: CallNumberElement;
  readonly couldBe: CallNumberElement;
}

export function ambiguityInWords(
  { text, readAs, couldBe }: Ambiguity,
  locale: Locale = 'en',
): string {
  const name = (element: CallNumberElement): string => {
    const entry = ENTRIES[DISPLAY_ORDER.indexOf(element)];
    return entry ? entryName(entry, locale) : element;
  };
  return MESSAGES[locale].ambiguity(text, name(readAs), name(couldBe));
}
