import type { Finding, Locale } from '../finding.ts';
import { MESSAGES } from '../messages/index.ts';
import type { Fault } from '../reporter.ts';
import { excerpt } from '../strings.ts';

export const encodingGuessed = (encoding: string): Fault => ({
  rule: 'encoding-guessed',
  say: (m) => m.encoding.encodingGuessed(encoding),
});

export const encodingAmbiguous = (byte: number, readings: readonly [string, string][]): Fault => {
  const list = readings.map(([name, word]) => `${name} ("${word}")`).join(', ');
  return {
    rule: 'encoding-ambiguous',
    say: (m) => m.encoding.encodingAmbiguous(byte, list),
  };
};

export const encodingUnknown = (byte: number): Fault => ({
  rule: 'encoding-unknown',
  say: (m) => m.encoding.encodingUnknown(byte),
});

export const encodingContradicted = (
  named: string,
  likely: string,
  [read, meant]: readonly [string, string],
): Fault => ({
  rule: 'encoding-contradicted',
  say: (m) => m.encoding.encodingContradicted(named, likely, excerpt(read), excerpt(meant)),
});

export const encodingMixed = (page: string, read: string, meant: string): Fault => ({
  rule: 'encoding-mixed',
  say: (m) => m.encoding.encodingMixed(page, excerpt(read), excerpt(meant)),
});

export const notUtf16 = (named: string): Fault => ({
  rule: 'encoding-contradicted',
  say: (m) => m.encoding.notUtf16(named),
});

/** Rewords the advice for a file whose encoding is named by another flag, or (`false`) by none. */
export function withEncodingFlag(
  finding: Finding,
  flag: string | false | undefined,
  locale: Locale = 'en',
): Finding {
  if (flag === undefined) return finding;
  const message = flag
    ? finding.message.replace(/--encoding(?=\.$)/, flag)
    : finding.message.replace(/[^.]*--encoding\.$/, ` ${MESSAGES[locale].encoding.saveAsUtf8}`);
  return { ...finding, message };
}

const YAZ = 'yaz-marcdump -f marc8 -t utf8 -l 9=97 -o marc FILE';

export const marc8: Fault = {
  rule: 'marc-8',
  say: (m) => m.encoding.marc8(YAZ),
};

export const perhapsMarc8 = (read: string, meant: string): Fault => ({
  rule: 'marc-8',
  say: (m) => m.encoding.perhapsMarc8(excerpt(read), excerpt(meant), YAZ),
});

export const doubleEncoded = (stored: string, meant: string): Fault => ({
  rule: 'double-encoded',
  say: (m) => m.encoding.doubleEncoded(excerpt(stored), excerpt(meant)),
});

export const invalidBytesInRecord = (encoding: string): Fault => ({
  rule: 'invalid-bytes',
  say: (m) => m.encoding.invalidBytesInRecord(encoding),
});

export const invalidBytes = (encoding: string, byte: number, around: string): Fault => ({
  rule: 'invalid-bytes',
  say: (m) => m.encoding.invalidBytes(encoding, byte, excerpt(around)),
});

export const manyInvalidBytes = (encoding: string): Fault => ({
  rule: 'invalid-bytes',
  say: (m) => m.encoding.manyInvalidBytes(encoding),
});

export const invalidUtf16: Fault = {
  rule: 'invalid-bytes',
  say: (m) => m.encoding.invalidUtf16,
};

export const encodingUnsupported = (name: string): Fault => ({
  rule: 'encoding-unknown',
  say: (m) => m.encoding.encodingUnsupported(excerpt(name)),
});
