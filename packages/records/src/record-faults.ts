// Faults of a record in any format. Each continues a sentence that has named the record.
import { pathInWords } from './path-in-words.ts';
import type { Fault } from './reporter.ts';
import { codePointName, excerpt } from './strings.ts';

export const emptyRecord: Fault = {
  rule: 'empty-record',
  say: (m) => m.record.emptyRecord,
};

export const truncatedRecord: Fault = {
  rule: 'truncated-record',
  say: (m) => m.record.truncatedRecord,
};

export const invalidTag = (tag: string): Fault => ({
  rule: 'invalid-field',
  say: (m) => m.record.invalidTag(excerpt(tag.replaceAll(' ', '␣'))),
});

export const invalidIndicator = (tag: string, indicator: string): Fault => ({
  rule: 'invalid-field',
  path: tag,
  say: (m) => m.record.invalidIndicator(tag, excerpt(indicator)),
});

export const invalidCode = (tag: string, code: string): Fault => ({
  rule: 'invalid-field',
  path: tag,
  say: (m) => m.record.invalidCode(tag, excerpt(code)),
});

export const leaderLength = (leader: string): Fault => ({
  rule: 'leader-length',
  say: (m) => m.record.leaderLength(excerpt(leader), leader.length),
});

export const invalidLeader = (leader: string): Fault => ({
  rule: 'invalid-leader',
  say: (m) => m.record.invalidLeader(excerpt(leader)),
});

export const recordOverLimit = (limit: number): Fault => ({
  rule: 'record-too-long',
  say: (m) => m.record.recordOverLimit(limit),
});

export const tooManyParts = (limit: number): Fault => ({
  rule: 'record-too-long',
  say: (m) => m.record.tooManyParts(limit),
});

export const unwritableCharacter = (path: string, character: string, target: string): Fault => {
  const visible = /[\p{L}\p{N}\p{P}\p{S}]/u.test(character) ? ` (${character})` : '';
  const name = codePointName(character) + visible;
  return {
    rule: 'unwritable-character',
    path,
    say: (m) => m.record.unwritableCharacter(pathInWords(path), name, target),
  };
};

export const unreadableHoldings = (tag: string, text: string): Fault => ({
  rule: 'missing-subfield-code',
  path: tag,
  say: (m) => m.record.unreadableHoldings(tag, excerpt(text)),
});

export const emptyHoldings = (tag: string): Fault => ({
  rule: 'missing-subfield-code',
  path: tag,
  say: (m) => m.record.emptyHoldings(tag),
});

export const longCode = (tag: string, code: string): Fault => ({
  rule: 'subfield-code',
  path: tag,
  say: (m) => m.record.longCode(tag, excerpt(code)),
});
