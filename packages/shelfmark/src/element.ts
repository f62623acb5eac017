import type { CallNumber } from '@signatura/holdings';
import type { Script } from '@signatura/scripts';

/**
 * The name of one sub-element of a call number.
 *
 * @example
 * const element: CallNumberElement = 'runningNumber';
 */
export type CallNumberElement = keyof CallNumber;

/** The order in which a call number is shown, whatever the order stored. */
export const DISPLAY_ORDER: readonly CallNumberElement[] = [
  'sublocation',
  'internalMark',
  'format',
  'runningNumber',
  'numbering',
  'volume',
  'udc',
  'author',
  'title',
  'duplicate',
];

/** The duplicate mark's place, which is the last. */
export const DUPLICATE: number = DISPLAY_ORDER.length - 1;

/**
 * One element of a display, so that a page can style it.
 *
 * @example
 * const [location]: readonly CallNumberPart[] = renderCallNumber('lČ\\n5', { indicator: 5 }).parts;
 * // { element: 'sublocation', text: 'Ч', script: 'cyrillic', separator: '' }
 */
export interface CallNumberPart {
  /** `text` is a stretch of 998d, or of a call number whose code is lost. */
  readonly element: CallNumberElement | 'text';
  readonly text: string;
  /** The script that the rules ask for. Absent when the text is shown as stored. */
  readonly script?: Script;
  /** What stands before the text. Separators and texts, joined, are the display. */
  readonly separator: string;
}

export function joinParts(parts: readonly CallNumberPart[]): string {
  let display = '';
  for (const { separator, text } of parts) display += separator + text;
  return display;
}
