import type { Fault, Wording } from '../reporter.ts';
import { archive, FILE_KINDS } from './messages.ts';
import { byteString } from './source.ts';

const ZIP = 'PK\x03\x04';

/** The first bytes, a further mark to look for, and a kind of file or the name of an archive. */
const SIGNATURES: readonly (readonly [string, RegExp | undefined, Wording | string])[] = [
  ['%PDF-', undefined, FILE_KINDS.pdf],
  [ZIP, /opendocument\.spreadsheet/, FILE_KINDS.ods],
  [ZIP, /opendocument\.text|word\/(?:document|_rels)/, FILE_KINDS.document],
  [ZIP, /xl\/(?:work|_rels|styles|shared|theme)/, FILE_KINDS.xlsx],
  [ZIP, undefined, 'ZIP'],
  ['PK\x05\x06', undefined, 'ZIP'],
  ['\xd0\xcf\x11\xe0\xa1\xb1', undefined, FILE_KINDS.xls],
  ['{\\rtf', undefined, FILE_KINDS.document],
  ['Rar!\x1a', undefined, 'RAR'],
  ['7z\xbc\xaf', undefined, '7z'],
  ['BZh', /^BZh\d1AY&SY/, 'bzip2'],
  ['\xfd7zXZ', undefined, 'xz'],
  ['\x28\xb5\x2f\xfd', undefined, 'Zstandard'],
  ['\x1f\x8b', undefined, 'gzip'],
  ['', /^.{257}ustar(?:\0| {2}\0)/s, 'tar'],
  ['\x89PNG', undefined, FILE_KINDS.image],
  ['\xff\xd8\xff\xe0', undefined, FILE_KINDS.image],
  ['\xff\xd8\xff\xe1', /Exif/, FILE_KINDS.image],
  ['II*\0', undefined, FILE_KINDS.image],
  ['\xff\xfe\0\0', undefined, FILE_KINDS.utf32],
  ['\0\0\xfe\xff', undefined, FILE_KINDS.utf32],
];

export function isGzip(head: Uint8Array): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

/** Names a file that is neither records nor text. */
export function containerFault(
  head: Uint8Array,
  describe: (kind: Wording) => Fault,
): Fault | undefined {
  const isZip = byteString(head.subarray(0, 4)) === ZIP;
  const text = byteString(head.subarray(0, isZip ? 65_536 : 512));
  const kind = SIGNATURES.find(
    ([start, mark]) => text.startsWith(start) && (mark?.test(text) ?? true),
  )?.[2];
  if (kind === undefined) return undefined;
  return typeof kind === 'string' ? archive(kind) : describe(kind);
}
