import type { Fault } from '../reporter.ts';
import { excerpt } from '../strings.ts';

export const wrongLength = (stated: string, actual: number): Fault => ({
  rule: 'wrong-length',
  say: (m) => m.iso2709.wrongLength(excerpt(stated), actual),
});

export const wrongDirectory: Fault = {
  rule: 'wrong-length',
  say: (m) => m.iso2709.wrongDirectory,
};

export const directoryOrder: Fault = {
  rule: 'directory-order',
  say: (m) => m.iso2709.directoryOrder,
};

export const missingTerminator: Fault = {
  rule: 'missing-terminator',
  say: (m) => m.iso2709.missingTerminator,
};

export const oddIndicators = (tag: string): Fault => ({
  rule: 'indicator-count',
  path: tag,
  say: (m) => m.iso2709.oddIndicators(tag),
});

export const brokenDirectory: Fault = {
  rule: 'broken-record',
  say: (m) => m.iso2709.brokenDirectory,
};

export const fieldCount = (listed: number): Fault => ({
  rule: 'broken-record',
  say: (m) => m.iso2709.fieldCount(listed),
});

export const endless = (limit: number): Fault => ({
  rule: 'record-too-long',
  say: (m) => m.iso2709.endless(limit),
});

export const filler = (byte: number): Fault => ({
  rule: 'filler',
  say: (m) => m.iso2709.filler(byte),
});

export const strayText = (byte: number, text: string): Fault => ({
  rule: 'ignored-text',
  say: (m) => m.iso2709.strayText(byte, excerpt(text)),
});

export const fieldTooLong = (tag: string, length: number): Fault => ({
  rule: 'field-too-long',
  path: tag,
  say: (m) => m.iso2709.fieldTooLong(tag, length),
});

export const recordTooLong = (length: number): Fault => ({
  rule: 'record-too-long',
  say: (m) => m.iso2709.recordTooLong(length),
});

export const looksLikeIndicators = (tag: string): Fault => ({
  rule: 'invalid-field',
  path: tag,
  say: (m) => m.iso2709.looksLikeIndicators(tag),
});
