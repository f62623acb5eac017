import type { Collection } from '@signatura/collection';
import type { Profile } from '@signatura/profile';
import { type Finding, type MarcRecord, type RecordFormat, readRecords } from '@signatura/records';
import type { Task } from './task.ts';

export interface OpenRequest {
  readonly file: Blob;
  readonly profile: Profile;
  readonly encoding?: string | undefined;
  /** Whether an empty file is meant to be empty. */
  readonly isNew?: boolean | undefined;
  /** The journal of unsaved work on this file. */
  readonly steps: readonly Blob[];
}

/** What is known of the file as it was read. */
export interface FileFacts {
  readonly records: number;
  readonly format: RecordFormat;
  readonly encoding: string | undefined;
  readonly isCompressed: boolean;
  /** What the reader says of the whole file. */
  readonly notices: readonly Finding[];
  readonly skipped: number;
  readonly doubtsEncoding: boolean;
  /** Whether all of it was read, and read rightly, so that it may be saved over. */
  readonly isWhole: boolean;
}

interface ReadFile {
  /** A copy of the bytes, which stays good when the file on the disk changes. */
  readonly original: Blob;
  readonly records: readonly MarcRecord[];
  readonly source: Collection['source'];
  readonly facts: FileFacts;
}

export const NEW_FILE: FileFacts = {
  records: 0,
  format: 'iso2709',
  encoding: undefined,
  isCompressed: false,
  notices: [],
  skipped: 0,
  doubtsEncoding: false,
  isWhole: true,
};

const PIECE = 1 << 18;
const ABOUT_ENCODING = /^(?:encoding-|invalid-bytes)/;
/** After these, a record that is written again may lose letters. */
const MISREAD: readonly string[] = [
  'encoding-contradicted',
  'encoding-mixed',
  'invalid-bytes',
  'marc-8',
];

export async function readFile(request: OpenRequest, task: Task): Promise<ReadFile> {
  const { file, profile, encoding: given, isNew } = request;
  const bytes = new Uint8Array(await file.arrayBuffer());
  const original = new Blob([bytes]);
  if (isNew) {
    const source = { format: NEW_FILE.format, encoding: undefined, findings: [] };
    return { original, records: [], source, facts: NEW_FILE };
  }
  async function* pieces(): AsyncGenerator<Uint8Array> {
    for (let read = 0; read < bytes.length; read += PIECE) {
      yield bytes.subarray(read, read + PIECE);
      await task.pause({ stage: 'reading', share: read / bytes.length });
    }
  }
  const stream = readRecords(pieces(), { encoding: given, locale: profile.locale });
  const records: MarcRecord[] = [];
  for await (const batch of stream.batches()) for (const record of batch) records.push(record);
  const { format, encoding, findings } = stream;
  const errors = findings.filter(({ severity }) => severity === 'error');
  const facts = {
    records: records.length,
    format: format ?? NEW_FILE.format,
    encoding,
    isCompressed: bytes[0] === 0x1f && bytes[1] === 0x8b,
    // With no record to show, any finding may be the reason.
    notices: findings.filter(({ record }) => record === '' || records.length === 0),
    skipped: errors.filter(({ record }) => record !== '').length,
    doubtsEncoding: findings.some(({ rule }) => ABOUT_ENCODING.test(rule)),
    isWhole: errors.length === 0 && !findings.some(({ rule }) => MISREAD.includes(rule)),
  };
  return { original, records, source: { format, encoding, findings }, facts };
}
