import type { MarcRecord } from '../model/marc-record.ts';
import type { SourceFile } from '../source/record-source.ts';

/** Takes a file piece by piece. */
export interface RecordParser<Piece> {
  /** The records completed so far. The caller takes them away, even after a refusal. */
  readonly records: MarcRecord[];
  /** For a parser that gives its records a source. */
  readonly file?: SourceFile | undefined;
  push(piece: Piece): void;
  end(): void;
}
