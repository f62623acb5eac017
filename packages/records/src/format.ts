import type { MarcRecord } from './record.ts';
import type { SourceFile } from './source/record-source.ts';

/** `json` is MARC-in-JSON; `text` is a field a line. */
export type RecordFormat = 'iso2709' | 'marcxml' | 'text' | 'json';

export const RECORD_FORMATS: readonly RecordFormat[] = ['iso2709', 'marcxml', 'text', 'json'];

/** Takes a file piece by piece. */
export interface RecordParser<Piece> {
  /** The records completed so far. The caller takes them away, even after a refusal. */
  readonly records: MarcRecord[];
  /** For a parser that gives its records a source. */
  readonly file?: SourceFile | undefined;
  push(piece: Piece): void;
  end(): void;
}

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
