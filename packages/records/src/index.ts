export type { ControlField, DataField, Field, Subfield } from './field.ts';
export type { Finding, Locale, Severity } from './finding.ts';
export type { RecordFormat } from './format.ts';
export type { ByteSource } from './input/source.ts';
export { type WriteOptions, writeRecords } from './output/write.ts';
export { type ReadOptions, type RecordStream, readRecords } from './read.ts';
export { createRecord, type MarcRecord, type RecordData } from './record.ts';
