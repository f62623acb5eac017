// How a reader lets the writer give back what it read. See `keepBytes` in write.ts.
import type { Codec } from '../encoding/codec.ts';
import type { Encoding } from '../encoding/names.ts';
import type { RecordFormat } from '../format.ts';
import type { MarcRecord } from '../model/marc-record.ts';

/** A stretch of a file. The writer encodes text as the file was encoded, and copies bytes. */
export type Stored = string | Uint8Array;

/** How a file is stored, whatever its record format. */
export interface Storage {
  readonly encoding: Encoding | undefined;
  /** Whether the file begins with a byte-order mark. */
  readonly hasMark: boolean;
}

/** What the records of one file share. Its parser fills it in as it reads. */
export interface SourceFile {
  readonly format: RecordFormat;
  /** Records keep their bytes in another file of the same dialect and encoding, if this is set. */
  readonly dialect?: string;
  /** All before the first record, but for a byte-order mark. */
  readonly head: Stored;
  /** All after the last record. */
  readonly tail: Stored;
  /** Set by `readRecords`. */
  storage?: Storage;
  /** What to put after `previous` when the next record brings no `before` of its own. */
  between(previous: Stored): Stored;
  /** A record from elsewhere, in this file's style. It may throw a `Refusal`. */
  serialize(record: MarcRecord, codec: Codec): Stored;
}

/** Where a record came from. Records made from it inherit this, so it should hold little else. */
export interface RecordSource {
  readonly file: SourceFile;
  /** All between the record before and this one. Nothing for the first of its file. */
  readonly before: Stored | undefined;
  /** The record as it was read. */
  readonly stored: Stored;
  /**
   * Writes a changed version of this record. Unchanged fields keep their bytes. It may throw a
   * `Refusal`.
   */
  rewrite(changed: MarcRecord, codec: Codec): Stored;
}

/** The method by which a record gives its source. A lazy record makes it only when asked. */
export const SOURCE: unique symbol = Symbol('source');

export function sourceOf(record: object): RecordSource | undefined {
  return (record as { [SOURCE]?: () => RecordSource | undefined })[SOURCE]?.();
}
