/**
 * A format of record files. `json` is MARC-in-JSON, and `text` has one field on each line.
 *
 * @example
 * const format: RecordFormat = 'marcxml';
 * writeRecords(records, { format });
 */
export type RecordFormat = 'iso2709' | 'marcxml' | 'text' | 'json';

export const RECORD_FORMATS: readonly RecordFormat[] = ['iso2709', 'marcxml', 'text', 'json'];

/** Far above real use. They keep memory bounded whatever a file holds. */
export const LIMITS = {
  /** Bytes. The format allows 99,999, but some systems write longer records. */
  iso2709Record: 1_000_000,
  /** Characters of a record in XML, JSON or text. */
  record: 16_000_000,
  /** Fields and subfields of a record, together. */
  parts: 500_000,
  /** Characters of a field in a text dump, or of a tag in XML. */
  line: 1_000_000,
  /** Nested XML elements or JSON objects. */
  depth: 64,
} as const;
