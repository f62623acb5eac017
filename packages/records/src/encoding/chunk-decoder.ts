import { concat } from '../input/source.ts';
import type { Reporter } from '../reporter.ts';
import type { Codec } from './codec.ts';
import { invalidBytes, manyInvalidBytes } from './faults.ts';

const MOST_LISTED = 20;
const CONTEXT = 20;

/** Turns chunks into text. A character split between two of them comes out whole. */
export class ChunkDecoder {
  private rest: Uint8Array = new Uint8Array();
  /** The bytes of the text that was given last. They are good until the next chunk is read. */
  decoded: Uint8Array = this.rest;
  private offset = 0;
  private listed = 0;

  constructor(private readonly reporter: Reporter) {}

  /** Call it without a chunk at the end. */
  decode(codec: Codec, chunk?: Uint8Array): string {
    const bytes = chunk && this.rest.length > 0 ? concat([this.rest, chunk]) : (chunk ?? this.rest);
    const length = chunk ? codec.wholeLength(bytes) : bytes.length;
    const text = codec.decode(bytes, 0, length);
    if (text.includes('\ufffd')) this.reportInvalid(codec, bytes, length);
    const hasMark = this.offset === 0 && text.startsWith('\ufeff');
    this.decoded = bytes.subarray(hasMark ? 3 : 0, length);
    this.rest = bytes.slice(length);
    this.offset += length;
    return hasMark ? text.slice(1) : text;
  }

  private reportInvalid(codec: Codec, bytes: Uint8Array, end: number): void {
    for (let at = 0; this.listed <= MOST_LISTED; at++) {
      at = codec.findInvalid(bytes, at, end);
      if (at < 0) return;
      const around = codec.decode(bytes, Math.max(0, at - CONTEXT), Math.min(end, at + CONTEXT));
      const fault = invalidBytes(codec.name, this.offset + at, around);
      this.reporter.file(
        'warning',
        this.listed++ < MOST_LISTED ? fault : manyInvalidBytes(codec.name),
      );
      while ((bytes[at + 1] ?? 0) >= 0x80) at++;
    }
  }
}
