import type { Script } from '@signatura/scripts';

/** How an author is written. `author-mark` is a number from a table, which is never made up. */
export const AUTHOR_STYLES = [
  'SURNAME N.',
  'SURNAME, N.',
  'SURNAME N',
  'SURNAME, N',
  'SURNAME',
  'Surname N.',
  'Surname, N.',
  'Surname N',
  'Surname, N',
  'Surname',
  'author-mark',
] as const;

export type AuthorStyle = (typeof AUTHOR_STYLES)[number];

/** A format, with the greatest height that it takes, in cm. Without one it takes all the rest. */
export interface FormatHeight {
  readonly format: string;
  readonly upTo?: number;
}

/** How new call numbers are made at one location. What is not stated follows the copies there. */
export interface ShelfSettings {
  readonly internalMark?: string;
  /** Indicator 2: odd for running numbers, even for open access. */
  readonly indicator?: number;
  /** The subfield of 675 that holds the class. */
  readonly classFrom?: 'a' | 'b' | 'c' | 's' | 'u';
  readonly authorStyle?: AuthorStyle;
  /** How many words of the title follow the author. */
  readonly titleWords?: number;
  /** The script in which the author and the title are stored. The indicator decides how they show. */
  readonly storeIn?: Script;
  readonly formats?: readonly FormatHeight[];
}

/**
 * How a library numbers its new copies: the key `receiving` of a profile.
 *
 * @example
 * const receiving: ReceivingSettings = { indicator: 8, locations: { M: { indicator: 7 } } };
 */
export interface ReceivingSettings extends ShelfSettings {
  /** What the series of inventory numbers starts with. Without it, the largest series goes on. */
  readonly inventoryPrefix?: string;
  /** Where a copy goes when nothing else says so. */
  readonly sublocation?: string;
  /** What differs at a location, by its code. */
  readonly locations?: Readonly<Record<string, ShelfSettings>>;
}
