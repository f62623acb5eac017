export type { Finding, Locale, Severity } from './finding.ts';
export type { RecordFormat } from './format.ts';
export type { ByteSource } from './input/source.ts';
export type { ControlField, DataField, Field, Subfield } from './model/field.ts';
export type { MarcRecord } from './model/marc-record.ts';
export { createRecord, type RecordData } from './model/record.ts';
export { type WriteOptions, writeRecords } from './output/write.ts';
export { type ReadOptions, type RecordStream, readRecords } from './read.ts';
