export { buildBibliography } from './bibliography/build.ts';
export { formatBibliography } from './bibliography/format.ts';
export type { Bibliography, BibliographyEntry, BibliographyOptions } from './bibliography/types.ts';
export {
  type AuthorityData,
  decodeAuthorityData,
  decodeGeneralData,
  decodeTextData,
  encodeAuthorityData,
  encodeGeneralData,
  encodeTextData,
  type GeneralData,
  type TextData,
} from './coded/coded-data.ts';
export { type CodedValue, describeCodedData } from './coded/describe.ts';
export {
  type CoresRecord,
  decodeCores,
  encodeCores,
  type Responsibility,
  type RoleHolder,
  roleHolders,
  startCores,
} from './cores/cores.ts';
export { describePublicationDate } from './dates/date-words.ts';
export type { Period } from './dates/period.ts';
export type { PublicationDate } from './dates/publication-date.ts';
export type { CatalogueOptions } from './summary/display-script.ts';
export type { RecordSummary } from './summary/record-summary.ts';
export { summarizeRecord } from './summary/summary.ts';
