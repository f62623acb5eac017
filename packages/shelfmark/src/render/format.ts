import type { CallNumber } from '@signatura/holdings';
import { readersLanguage, type ShelfmarkOptions } from '../options.ts';
import { toStored } from './stored.ts';
import { Style } from './style.ts';

// Kept apart from the renderer, so that a page which only shows call numbers loads no rules or messages.

export interface CallNumberOptions extends ShelfmarkOptions {
  /** Indicator 2 of the field, 1 to 8. Without one the text is shown as stored. */
  readonly indicator?: number | string;
}

/** The display of one call number, from the text of subfield d or from its elements. */
export function formatCallNumber(
  callNumber: string | CallNumber,
  options: CallNumberOptions = {},
): string {
  const language = options.language ?? options.defaultLanguage ?? readersLanguage(options);
  return new Style(String(options.indicator ?? ' '), language, options).display(
    toStored(callNumber),
  );
}
