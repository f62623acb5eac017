import type { Codec } from '../encoding/codec.ts';
import { invalidBytesInRecord } from '../encoding/faults.ts';
import { hasUtf8Mark } from '../encoding/unicode.ts';
import { LIMITS } from '../format.ts';
import { Draft } from '../input/draft.ts';
import type { RecordParser } from '../input/record-parser.ts';
import { concat } from '../input/source.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import { attachSource } from '../model/record.ts';
import type { Reporter } from '../reporter.ts';
import type { Stored } from '../source/record-source.ts';
import { CARET, type Dialect, STANDARD } from './dialect.ts';
import { endless, strayText } from './faults.ts';
import { Gaps } from './gaps.ts';
import {
  hasCarets,
  ISIS_LOOKAHEAD,
  type IsisRecord,
  readDamagedIsis,
  readIsis,
  startsHashRecord,
  wrappedLength,
} from './isis.ts';
import { BASE_ADDRESS_AT, DELIMITER, findByte, fiveDigits } from './layout.ts';
import { Iso2709Record } from './record.ts';
import {
  findRecordEnd,
  isFiller,
  isStrayText,
  PADDED_LOOKAHEAD,
  recover,
  startsWithPaddedLength,
} from './recover.ts';
import { FillerNotice, skipEndless } from './skip.ts';
import { isSound } from './sound.ts';
import { Iso2709File, iso2709Source } from './source.ts';

const SPACE = 0x20;

export class Iso2709Parser implements RecordParser<Uint8Array> {
  private bytes: Uint8Array = new Uint8Array();
  /** The place of `bytes` in the file. */
  private offset = 0;
  private position = 0;
  readonly records: MarcRecord[] = [];
  /** The next byte in `bytes` that the encoding lacks. One search serves many records. */
  private invalidAt = -1;
  private readonly filler: FillerNotice;
  private isDiscarding = false;
  readonly file: Iso2709File = new Iso2709File();
  private readonly gaps = new Gaps(this.file);
  /** Where in `bytes` the last record ended. */
  private gapAt = 0;
  /** Whether the last record was of a dialect, in which line ends are no fault. */
  private isInDialect = false;

  constructor(
    private readonly reporter: Reporter,
    private readonly encoding: { readonly codec: Codec },
  ) {
    this.filler = new FillerNotice(reporter);
  }

  push(chunk: Uint8Array): void {
    // Records keep these bytes, so they are a copy that the source cannot overwrite.
    this.bytes = concat([this.bytes, chunk]);
    this.parse(false);
  }

  end(): void {
    this.parse(true);
    this.gaps.end();
  }

  private parse(isLast: boolean): void {
    const { bytes } = this;
    this.invalidAt = -1;
    this.gapAt = 0;
    let at = this.isDiscarding ? this.discard(0) : 0;
    while (at < bytes.length && !this.isDiscarding) {
      const next = this.step(at, isLast);
      if (next === at) break;
      at = next;
    }
    this.gaps.add(bytes, this.gapAt, at);
    this.bytes = bytes.subarray(at);
    this.offset += at;
  }

  /** Takes what stands here and gives the place after it, or the same place to wait for more. */
  private step(at: number, isLast: boolean): number {
    const { bytes } = this;
    const end = at + fiveDigits(bytes, at);
    if (end > at && end <= bytes.length && isSound(bytes, at, end) && !this.isIsis(at, end)) {
      this.filler.beforeRecord();
      this.isInDialect = false;
      const before = this.gapBefore(at, end, STANDARD);
      const { codec } = this.encoding;
      this.accept(new Iso2709Record(bytes, at, codec, ++this.position, this.file, before), at, end);
      return end;
    }
    if (hasUtf8Mark(bytes, at)) {
      // The writer puts back the mark that begins a file.
      if (this.offset + at === 0) this.gapAt = 3;
      return at + 3;
    }
    if (bytes[at] === SPACE) {
      if (!isLast && at + PADDED_LOOKAHEAD > bytes.length) return at;
      if (startsWithPaddedLength(bytes, at)) return this.stepOverUnsound(at, isLast);
    }
    if (isFiller(bytes[at])) {
      if (!this.isInDialect) this.filler.meet(this.offset + at);
      return at + 1;
    }
    if (!isLast && at + Math.max(5, wrappedLength(end - at)) > bytes.length) return at;
    const isis = readIsis(bytes, at);
    if (isis) return this.mend(at, isis);
    if (!startsHashRecord(bytes, at)) return this.stepOverUnsound(at, isLast);
    if (!isLast && at + ISIS_LOOKAHEAD > bytes.length) return at;
    return this.mend(at, readDamagedIsis(bytes, at));
  }

  private isIsis(start: number, end: number): boolean {
    const { bytes } = this;
    const base = start + fiveDigits(bytes, start + BASE_ADDRESS_AT);
    return findByte(bytes, DELIMITER, base, end) < 0 && hasCarets(bytes.subarray(start, end));
  }

  private gapBefore(start: number, end: number, dialect: Dialect): Stored | undefined {
    this.gaps.add(this.bytes, this.gapAt, start);
    this.gapAt = end;
    return this.gaps.beforeRecord(dialect);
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
      const dialect = hasCarets(stored) ? { ...STANDARD, delimiter: CARET } : STANDARD;
      this.mend(at, { body: stored.slice(), dialect, end: at + stored.length });
    }
    return at + stored.length;
  }

  /** Reads a record that cannot stay in its bytes, and gives the place after it. */
  private mend(at: number, { body, dialect, end }: IsisRecord): number {
    this.filler.beforeRecord();
    const { codec } = this.encoding;
    const place = { byte: this.offset + at };
    const draft = new Draft(++this.position, place);
    recover(body, codec, draft, dialect);
    // A line end may fall inside a letter, so only the joined lines can be judged.
    if (dialect !== STANDARD && codec.findInvalid(body, 0, body.length) >= 0)
      draft.repair(invalidBytesInRecord(codec.name));
    this.isInDialect = dialect !== STANDARD;
    const record = draft.finish(this.reporter);
    if (!record) return end;
    const { leader, fields } = record;
    const before = this.gapBefore(at, end, dialect);
    const stored = this.bytes.slice(at, end);
    attachSource(
      record,
      iso2709Source({ file: this.file, before, stored, body, dialect, codec, leader, fields }),
    );
    if (dialect === STANDARD) this.accept(record, at, end);
    else this.records.push(record);
    return end;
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

  private discard(from: number): number {
    const { next, isOver } = skipEndless(this.bytes, from);
    this.isDiscarding = !isOver;
    return next;
  }
}
