export type { BibliographyFormat } from './bibliography/format.ts';
export { checkCatalogue } from './check/check.ts';
export { RECORD_KINDS, type RecordKind } from './check/kind.ts';
export { CATALOGUE_RULES } from './check/rules.ts';
export type { BibliographyLocale } from './cores/roles.ts';
export { filingTitle, mainEntry } from './summary/filing.ts';
export { itemDisplay } from './summary/item-display.ts';
export { summarizerOf } from './summary/summary.ts';
export { titleAndAuthor } from './summary/title-line.ts';
