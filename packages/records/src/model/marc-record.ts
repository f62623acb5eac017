import type { DataField, Field } from './field.ts';

/**
 * A record, which never changes. To change one, make another with `createRecord`.
 * Most records that are read from a file decode a field only when it is asked for.
 *
 * @example
 * for await (const record of readRecords('000 ## $x 42\n996 #7 $f 019904906')) {
 *   record.id; // '42'
 *   record.value('996', 'f'); // '019904906'
 * }
 */
export interface MarcRecord {
  /** Absent in COMARC XML and in most text dumps. */
  readonly leader: string | undefined;
  /** Its place in its file, from 1. Skipped records count. */
  readonly position: number;
  /** 000x in COMARC, the control field 001 in other MARC files. */
  readonly id: string | undefined;
  readonly fields: readonly Field[];
  /** The data fields with any of these tags, in stored order. */
  dataFields(...tags: string[]): DataField[];
  /** The first value of a subfield in any field with this tag. */
  value(tag: string, code: string): string | undefined;
}
