export type { ControlField, DataField, Field, Subfield } from './field.ts';
export type { Finding, Locale, Severity } from './finding.ts';
export { createRecord, type MarcRecord } from './record.ts';
