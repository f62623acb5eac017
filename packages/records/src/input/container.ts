import type { Fault } from '../reporter.ts';
import { archive, type FileKind } from './faults.ts';
import { byteString } from './source.ts';

const ZIP = 'PK\x03\x04';

/** The first bytes, a further mark to look for, and a kind of file or the name of an archive. */
const SIGNATURES: readonly (readonly [
  string,
  RegExp | undefined,
  FileKind | { archive: string },
])[] = [
  ['%PDF-', undefined, 'pdf'],
  [ZIP, /opendocument\.spreadsheet/, 'ods'],
  [ZIP, /opendocument\.text|word\/(?:document|_rels)/, 'document'],
  [ZIP, /xl\/(?:work|_rels|styles|shared|theme)/, 'xlsx'],
  [ZIP, undefined, { archive: 'ZIP' }],
  ['PK\x05\x06', undefined, { archive: 'ZIP' }],
  ['\xd0\xcf\x11\xe0\xa1\xb1', undefined, 'xls'],
  ['{\\rtf', undefined, 'document'],
  ['Rar!\x1a', undefined, { archive: 'RAR' }],
  ['7z\xbc\xaf', undefined, { archive: '7z' }],
  ['BZh', /^BZh\d1AY&SY/, { archive: 'bzip2' }],
  ['\xfd7zXZ', undefined, { archive: 'xz' }],
  ['\x28\xb5\x2f\xfd', undefined, { archive: 'Zstandard' }],
  ['\x1f\x8b', undefined, { archive: 'gzip' }],
  ['', /^.{257}ustar(?:\0| {2}\0)/s, { archive: 'tar' }],
  ['\x89PNG', undefined, 'image'],
  ['\xff\xd8\xff\xe0', undefined, 'image'],
  ['\xff\xd8\xff\xe1', /Exif/, 'image'],
  ['II*\0', undefined, 'image'],
  ['\xff\xfe\0\0', undefined, 'utf32'],
  ['\0\0\xfe\xff', undefined, 'utf32'],
];

export function isGzip(head: Uint8Array): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

/** Names a file that is neither records nor text. */
export function containerFault(
  head: Uint8Array,
  describe: (kind: FileKind) => Fault,
): Fault | undefined {
  const isZip = byteString(head.subarray(0, 4)) === ZIP;
  const text = byteString(head.subarray(0, isZip ? 65_536 : 512));
  const kind = SIGNATURES.find(
    ([start, mark]) => text.startsWith(start) && (mark?.test(text) ?? true),
  )?.[2];
  if (kind === undefined) return undefined;
  return typeof kind === 'string' ? describe(kind) : archive(kind.archive);
}
