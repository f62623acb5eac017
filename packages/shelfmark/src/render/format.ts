import type { CallNumber } from '@signatura/holdings';
import { readersLanguage, type ShelfmarkOptions } from '../options.ts';
import { toStored } from './stored.ts';
import { Style } from './style.ts';

// Kept apart from the renderer, so that a page which only shows call numbers loads no rules or messages.

/**
 * A library's style, with the indicator of one call number.
 *
 * @example
 * const options: CallNumberOptions = { indicator: 7, language: 'bg' };
 */
export interface CallNumberOptions extends ShelfmarkOptions {
  /** Indicator 2 of the field, 1 to 8. Without one the text is shown as stored. */
  readonly indicator?: number | string;
}

/**
 * Returns the display of one call number, from the text of subfield d or from its elements.
 * Malformed text shows as well as it can: `renderCallNumber` says what is wrong with it.
 *
 * @example
 * formatCallNumber('lČ\\idl\\f2\\n129340', { indicator: 7 }); // 'Ч дл II 129340'
 */
export function formatCallNumber(
  callNumber: string | CallNumber,
  options: CallNumberOptions = {},
): string {
  const language = options.language ?? options.defaultLanguage ?? readersLanguage(options);
  return new Style(String(options.indicator ?? ' '), language, options).display(
    toStored(callNumber),
  );
}
