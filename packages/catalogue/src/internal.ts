export type { BibliographyFormat } from './bibliography/format.ts';
export { type CodedDataOptions, checkCatalogue } from './check.ts';
export { type CodedValue, describeCodedData } from './describe.ts';
export { isComarc, RECORD_KINDS, type RecordKind, recordKind } from './kind.ts';
export { CATALOGUE_RULES } from './messages.ts';
export type { BibliographyLocale } from './roles.ts';
