// Keeps the recent text of a file, so that a record can be written back exactly as it was read.
// A record only points into that text, and nothing is copied until a writer asks.
import type { Codec } from '../encoding/codec.ts';
import { UTF8 } from '../encoding/utf8.ts';
import { LIMITS } from '../format.ts';
import { concat } from '../input/source.ts';
import { recordOverLimit } from '../record-faults.ts';
import { Refusal } from '../reporter.ts';
import type { Stored } from './record-source.ts';

/** Where something stands, in characters. */
export interface Span {
  readonly start: number;
  end: number;
}

interface Piece {
  readonly start: number;
  readonly text: string;
  readonly codec: Codec;
  /** The original bytes. Left out when encoding `text` as UTF-8 gives the same. */
  readonly bytes: Uint8Array | undefined;
  offsets?: Uint32Array;
}

/** The first byte of each character. Decoding is in step with the bytes after each ASCII byte. */
function byteOffsets({ text, codec }: Piece, bytes: Uint8Array): Uint32Array {
  const offsets = new Uint32Array(text.length + 1).fill(bytes.length);
  for (let at = 0, index = 0; at < bytes.length; ) {
    let end = at + 1;
    while (end < bytes.length && (bytes[end - 1] ?? 0) >= 0x80) end++;
    const run = end === at + 1 ? ' ' : codec.decode(bytes, at, end);
    offsets.fill(at, index, index + run.length);
    index += run.length;
    if (run.length > 1 && run.charCodeAt(run.length - 1) === bytes[end - 1])
      offsets[index - 1] = end - 1;
    at = end;
  }
  return offsets;
}

function storedPart(piece: Piece, start: number, end: number): Stored {
  const { text, bytes } = piece;
  if (!bytes) return text.slice(start, end);
  if (bytes.length === text.length) return bytes.subarray(start, end);
  piece.offsets ??= byteOffsets(piece, bytes);
  return bytes.subarray(piece.offsets[start], piece.offsets[end]);
}

/** Joins stretches of a file, whose text is always right as UTF-8. */
export function joined(parts: readonly Stored[]): Stored {
  if (parts.every((part) => typeof part === 'string')) return parts.join('');
  return concat(parts.map((part) => (typeof part === 'string' ? UTF8.encode(part) : part)));
}

/** A stretch of the file, which is copied out only when asked for. */
export class Excerpt {
  constructor(
    private readonly pieces: readonly Piece[],
    readonly start: number,
    readonly end: number,
  ) {}

  get text(): string {
    return this.parts(this.start, this.end, ({ text }, from, to) => text.slice(from, to)).join('');
  }

  /** As the file has it. The bounds count from the start of the excerpt. */
  stored(from = 0, to: number = this.end - this.start): Stored {
    if (from < to && this.start + from < (this.pieces[0]?.start ?? 0))
      throw new Refusal(recordOverLimit(LIMITS.record));
    return joined(this.parts(this.start + from, this.start + to, storedPart));
  }

  private parts<T>(
    start: number,
    end: number,
    take: (piece: Piece, from: number, to: number) => T,
  ): T[] {
    return this.pieces.flatMap((piece) => {
      const from = Math.max(0, start - piece.start);
      const to = Math.min(piece.text.length, end - piece.start);
      return from < to ? [take(piece, from, to)] : [];
    });
  }
}

export class Tape {
  private pieces: Piece[] = [];
  private length = 0;
  /** The end of the last cut. Earlier text belongs to records that have been handed out. */
  private used = 0;

  /** `bytes` are those that `text` was decoded from. Their buffer may be reused after the call. */
  push(text: string, bytes: Uint8Array, codec: Codec): void {
    if (text === '') return;
    // Memory stays bounded in a file that never ends a record.
    const wanted = Math.max(this.used, this.length - 2 * LIMITS.record);
    const isWanted = (piece: Piece): boolean => piece.start + piece.text.length > wanted;
    if (this.pieces[0] && !isWanted(this.pieces[0])) this.pieces = this.pieces.filter(isWanted);
    const isExact = codec === UTF8 && !text.includes('\ufffd');
    const kept = isExact ? undefined : new Uint8Array(bytes);
    this.pieces.push({ start: this.length, text, codec, bytes: kept });
    this.length += text.length;
  }

  /** All from the last cut up to `end`. */
  cut(end: number): Excerpt {
    const start = this.used;
    this.used = Math.max(start, end);
    return new Excerpt(this.pieces, start, this.used);
  }

  /** All since the last cut. */
  get rest(): Excerpt {
    return new Excerpt(this.pieces, this.used, this.length);
  }
}
