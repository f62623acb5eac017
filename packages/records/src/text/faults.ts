import type { Fault } from '../reporter.ts';
import { excerpt } from '../strings.ts';

const TAG_AND_INDICATORS = /^=?\d{3}\W{1,2}[\d#□\\_ ]{2}/;

export const notAField = (line: string): Fault => ({
  rule: 'broken-record',
  say: (m) => m.text[TAG_AND_INDICATORS.test(line) ? 'noKnownCode' : 'notAField'](excerpt(line)),
});

export const secondTitle: Fault = {
  rule: 'joined-records',
  path: '200',
  say: (m) => m.text.secondTitle,
};

export const ignoredLine = (number: number, line: string): Fault => ({
  rule: 'ignored-text',
  say: (m) => m.text.ignoredLine(number, excerpt(line)),
});

export const lineTooLong = (limit: number): Fault => ({
  rule: 'line-too-long',
  say: (m) => m.text.lineTooLong(limit),
});

export const oneIndicator = (tag: string, indicator: string, place: 1 | 2): Fault => ({
  rule: 'indicator-count',
  path: tag,
  say: (m) => m.text.oneIndicator(tag, indicator, place),
});

export const noSubfields = (tag: string): Fault => ({
  rule: 'missing-subfield-code',
  path: tag,
  say: (m) => m.text.noSubfields(tag),
});

export const unspacedCode = (tag: string, code: string): Fault => ({
  rule: 'dollar-in-value',
  path: tag,
  say: (m) => m.text.unspacedCode(tag, code),
});

export const amountAsText = (tag: string, amount: string): Fault => ({
  rule: 'dollar-in-value',
  path: tag,
  say: (m) => m.text.amountAsText(tag, amount),
});

export const amountAsCode = (tag: string, amount: string): Fault => ({
  rule: 'dollar-in-value',
  path: tag,
  say: (m) => m.text.amountAsCode(tag, amount),
});

export const doubtfulBracket = (tag: string, code: string, isCode: boolean): Fault => ({
  rule: 'bracket-in-value',
  path: tag,
  say: (m) => m.text.doubtfulBracket(tag, code, isCode),
});

export const takenAsContinuation = (number: number, line: string): Fault => ({
  rule: 'indented-field',
  say: (m) => m.text.takenAsContinuation(number, excerpt(line)),
});

export const doubleSpaced: Fault = {
  rule: 'double-spaced',
  say: (m) => m.text.doubleSpaced,
};

export const reservedTag: Fault = {
  rule: 'invalid-field',
  path: 'LDR',
  say: (m) => m.text.reservedTag,
};

export const doubtfulDelimiter = (tag: string, sign: string, isCode: boolean): Fault => ({
  rule: 'delimiter-in-value',
  path: tag,
  say: (m) => m.text.doubtfulDelimiter(tag, sign, isCode),
});

export const oddCode = (tag: string, code: string): Fault => ({
  rule: 'subfield-code',
  path: tag,
  say: (m) => m.text.oddCode(tag, excerpt(code)),
});

export const longTag = (tag: string): Fault => ({
  rule: 'ignored-text',
  path: tag,
  say: (m) => m.text.longTag(tag),
});

export const oddCodeAsText = (tag: string, code: string): Fault => ({
  rule: 'dollar-in-value',
  path: tag,
  say: (m) => m.text.oddCodeAsText(tag, code),
});

export const notInDialect = (tag: string): Fault => ({
  rule: 'invalid-field',
  path: tag,
  say: (m) => m.text.notInDialect(tag),
});

export const strayCode = (tag: string, sign: string): Fault => ({
  rule: 'delimiter-in-value',
  path: tag,
  say: (m) => m.text.strayCode(tag, sign),
});
