export const CATALOGUE_RULES = [
  'not-comarc',
  'missing-field',
  'repeated-field',
  'misplaced-field',
  'invalid-indicator',
  'missing-subfield',
  'repeated-subfield',
  'unknown-subfield',
  'empty-value',
  'unknown-code',
  'repeated-code',
  'invalid-language',
  'invalid-year',
  'invalid-month-day',
  'date-type-needs-serial',
  'date-type-needs-monograph',
  'date-against-type',
  'redundant-date',
  'years-backwards',
  'no-illustrations-conflict',
  'prefer-specific-genre',
  'missing-issn',
  'invalid-issn',
  'issn-check-digit',
  'invalid-period',
] as const;

export type CatalogueRule = (typeof CATALOGUE_RULES)[number];
export type BibliographyRule =
  'not-in-catalogue' | 'ambiguous-name' | 'undated-role' | 'person-not-found' | 'nothing-to-list';
