// The 28 counts of Bulgaria's movement book, in the order of its columns.

// biome-ignore format: one list
export const KINDS = [
  'books', 'periodicals', 'graphics', 'maps', 'scores', 'gramophone-records', 'slides', 'other',
] as const;

// biome-ignore format: one list
export const CONTENTS = [
  'general', 'philosophy', 'religion', 'social-sciences', 'natural-sciences', 'medicine',
  'technology', 'agriculture', 'art', 'sport', 'linguistics', 'literary-studies', 'history',
  'geography', 'fiction', 'childrens-non-fiction', 'childrens-fiction',
] as const;

export const LANGUAGES = ['bulgarian', 'russian', 'other'] as const;

export type Kind = (typeof KINDS)[number];
export type Content = (typeof CONTENTS)[number];
export type TextLanguage = (typeof LANGUAGES)[number];

/** Where a copy counts. A key is empty when the records do not tell. */
export interface Placement {
  /** The main class of the UDC, as one digit. */
  readonly class: string;
  readonly kind: Kind | '';
  readonly content: Content | '';
  readonly language: TextLanguage | '';
}
