import { Draft } from '../draft.ts';
import type { Codec } from '../encoding/codec.ts';
import { invalidBytesInRecord } from '../encoding/messages.ts';
import { hasUtf8Mark } from '../encoding/unicode.ts';
import { LIMITS, type RecordParser } from '../format.ts';
import { concat } from '../input/source.ts';
import type { MarcRecord } from '../record.ts';
import type { Reporter } from '../reporter.ts';
import { fiveDigits, RECORD_END } from './layout.ts';
import { endless, filler, strayText } from './messages.ts';
import { Iso2709Record, isSound, keepOriginalBytes } from './record.ts';
import {
  findRecordEnd,
  isFiller,
  isStrayText,
  PADDED_LOOKAHEAD,
  recover,
  startsRecord,
  startsWithPaddedLength,
} from './recover.ts';

/** The longest that a leader and its directory can be. */
const LOOKAHEAD = 100_000;
const SPACE = 0x20;

export class Iso2709Parser implements RecordParser<Uint8Array> {
  private bytes: Uint8Array = new Uint8Array();
  /** The place of `bytes` in the file. */
  private offset = 0;
  private position = 0;
  readonly records: MarcRecord[] = [];
  /** The next byte in `bytes` that the encoding lacks. One search serves many records. */
  private invalidAt = -1;
  private fillerAt: number | 'reported' | undefined;
  private isDiscarding = false;

  constructor(
    private readonly reporter: Reporter,
    private readonly encoding: { readonly codec: Codec },
  ) {}

  push(chunk: Uint8Array): void {
    // Records keep these bytes, so they are a copy that the source cannot overwrite.
    this.bytes = concat([this.bytes, chunk]);
    this.parse(false);
  }

  end(): void {
    this.parse(true);
  }

  private parse(isLast: boolean): void {
    const { bytes } = this;
    this.invalidAt = -1;
    let at = this.isDiscarding ? this.discard(0) : 0;
    while (at < bytes.length && !this.isDiscarding) {
      const next = this.step(at, isLast);
      if (next === at) break;
      at = next;
    }
    this.bytes = bytes.subarray(at);
    this.offset += at;
  }

  /** Takes what stands here and gives the place after it, or the same place to wait for more. */
  private step(at: number, isLast: boolean): number {
    const { bytes } = this;
    const end = at + fiveDigits(bytes, at);
    if (end > at && end <= bytes.length && isSound(bytes, at, end)) {
      this.noteFiller();
      this.accept(new Iso2709Record(bytes, at, this.encoding.codec, ++this.position), at, end);
      return end;
    }
    if (hasUtf8Mark(bytes, at)) return at + 3;
    if (bytes[at] === SPACE) {
      if (!isLast && at + PADDED_LOOKAHEAD > bytes.length) return at;
      if (startsWithPaddedLength(bytes, at)) return this.stepOverUnsound(at, isLast);
    }
    if (isFiller(bytes[at])) {
      this.fillerAt ??= this.offset + at;
      return at + 1;
    }
    if (!isLast && (end > bytes.length || at + 5 > bytes.length)) return at;
    return this.stepOverUnsound(at, isLast);
  }

  private stepOverUnsound(at: number, isLast: boolean): number {
    const { bytes } = this;
    const limit = at + LIMITS.iso2709Record;
    const end = findRecordEnd(bytes, at, Math.min(limit, bytes.length));
    if (end < 0 && bytes.length >= limit) {
      const record = { position: ++this.position };
      this.reporter.skipped(record, { byte: this.offset + at }, endless(LIMITS.iso2709Record));
      return this.discard(at + 1);
    }
    if (end < 0 && !isLast) return at;
    const stored = bytes.subarray(at, end < 0 ? bytes.length : end);
    if (isStrayText(stored)) {
      const text = this.encoding.codec.decode(stored, 0, Math.min(stored.length, 200));
      this.reporter.file('warning', strayText(this.offset + at, text));
    } else {
      this.mend(stored, at);
    }
    return at + stored.length;
  }

  private mend(stored: Uint8Array, at: number): void {
    this.noteFiller();
    const draft = new Draft(++this.position, { byte: this.offset + at });
    recover(stored, this.encoding.codec, draft);
    const record = draft.finish(this.reporter);
    if (!record) return;
    // Without its terminator, it would run into whatever is written after it.
    const terminator = stored.at(-1) === RECORD_END ? [] : [Uint8Array.of(RECORD_END)];
    keepOriginalBytes(record, concat([stored, ...terminator]));
    this.accept(record, at, at + stored.length);
  }

  private accept(record: MarcRecord, start: number, end: number): void {
    const { codec } = this.encoding;
    if (this.invalidAt < start) {
      const found = codec.findInvalid(this.bytes, start, this.bytes.length);
      this.invalidAt = found < 0 ? this.bytes.length : found;
    }
    if (this.invalidAt < end) {
      const place = { byte: this.offset + this.invalidAt };
      this.reporter.repaired(record, place, invalidBytesInRecord(codec.name));
    }
    this.records.push(record);
  }

  /** Filler is reported once, and only if a record follows: a final line end is no fault. */
  private noteFiller(): void {
    if (typeof this.fillerAt !== 'number') return;
    this.reporter.file('warning', filler(this.fillerAt));
    this.fillerAt = 'reported';
  }

  /** Drops the rest of an endless record, but keeps enough to recognise the next leader. */
  private discard(from: number): number {
    const { bytes } = this;
    const terminator = bytes.indexOf(RECORD_END, from);
    this.isDiscarding = terminator < 0;
    if (terminator < 0) return Math.max(from, bytes.length - LOOKAHEAD);
    for (let at = Math.max(from, terminator - LOOKAHEAD); at < terminator; at++) {
      if (startsRecord(bytes, at)) return at;
    }
    return terminator + 1;
  }
}
