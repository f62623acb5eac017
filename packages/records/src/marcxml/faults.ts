import type { Fault } from '../reporter.ts';
import { excerpt } from '../strings.ts';

export const badMarkup = (text: string): Fault => ({
  rule: 'broken-record',
  say: (m) => m.marcxml.badMarkup(excerpt(text)),
});

export const misplaced = (markup: string, parent: string): Fault => ({
  rule: 'broken-record',
  say: (m) => m.marcxml.misplaced(excerpt(markup), excerpt(parent)),
});

export const unknownEntity = (reference: string): Fault => ({
  rule: 'unknown-entity',
  say: (m) => m.marcxml.unknownEntity(excerpt(reference)),
});

export const bareAmpersand: Fault = {
  rule: 'bare-ampersand',
  say: (m) => m.marcxml.bareAmpersand,
};

export const unknownElement = (name: string): Fault => ({
  rule: 'unknown-markup',
  say: (m) => m.marcxml.unknownElement(excerpt(name)),
});

export const strayText = (text: string): Fault => ({
  rule: 'unknown-markup',
  say: (m) => m.marcxml.strayText(excerpt(text)),
});

export const diagnostic = (text: string): Fault => ({
  rule: 'missing-record',
  say: (m) => m.marcxml.diagnostic(excerpt(text)),
});

export const notMarc = (name: string): Fault => ({
  rule: 'missing-record',
  say: (m) => m.marcxml.notMarc(excerpt(name)),
});

export const tooDeep = (line: number, limit: number): Fault => ({
  rule: 'too-deep',
  say: (m) => m.marcxml.tooDeep(line, limit),
});

export const endlessMarkup = (line: number, text: string): Fault => ({
  rule: 'unclosed-markup',
  say: (m) => m.marcxml.endlessMarkup(line, excerpt(text)),
});

export const unclosedFile = (name: string): Fault => ({
  rule: 'truncated-file',
  say: (m) => m.marcxml.unclosedFile(excerpt(name)),
});

export const noCollection: Fault = {
  rule: 'no-room',
  say: (m) => m.marcxml.noCollection,
};

export const sharedPacking: Fault = {
  rule: 'no-room',
  say: (m) => m.marcxml.sharedPacking,
};
