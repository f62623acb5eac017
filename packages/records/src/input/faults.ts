// Faults of a whole file.
import type { Messages } from '../messages/index.ts';
import type { Fault } from '../reporter.ts';
import { excerpt } from '../strings.ts';

export const emptyFile: Fault = {
  rule: 'no-records',
  say: (m) => m.file.emptyFile,
};

export const noRecords: Fault = {
  rule: 'no-records',
  say: (m) => m.file.noRecords,
};

export const unknownDialect = (line: string): Fault => ({
  rule: 'no-records',
  say: (m) => m.file.unknownDialect(excerpt(line)),
});

export type FileKind = keyof Messages['kinds'];

export const notRecords = (kind: FileKind): Fault => ({
  rule: 'unsupported-file',
  say: (m) => m.file[kind === 'csv' || kind === 'xlsx' ? 'table' : 'notRecords'](m.kinds[kind]),
});

export const notText = (kind: FileKind): Fault => ({
  rule: 'unsupported-file',
  say: (m) => m.file.notText(m.kinds[kind]),
});

export const archive = (name: string): Fault => ({
  rule: 'unsupported-file',
  say: (m) => m.file.archive(name),
});

export const brokenGzip: Fault = {
  rule: 'broken-gzip',
  say: (m) => m.file.brokenGzip,
};
