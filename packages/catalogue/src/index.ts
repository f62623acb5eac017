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
} from './coded-data.ts';
export {
  type CoresRecord,
  decodeCores,
  encodeCores,
  type Responsibility,
  type RoleHolder,
  roleHolders,
  startCores,
} from './cores.ts';
export { describePublicationDate } from './date-words.ts';
export { type CodedValue, describeCodedData } from './describe.ts';
export type { CatalogueOptions } from './display-script.ts';
export type { Period } from './period.ts';
export type { PublicationDate } from './publication-date.ts';
export { type RecordSummary, summarizeRecord } from './summary.ts';
