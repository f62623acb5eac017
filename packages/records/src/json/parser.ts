import { LIMITS } from '../format.ts';
import { Draft } from '../input/draft.ts';
import type { RecordParser } from '../input/record-parser.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import { attachSource } from '../model/record.ts';
import { recordOverLimit, truncatedRecord } from '../record-faults.ts';
import { type Fault, Refusal, type Reporter } from '../reporter.ts';
import { invalidJson, notMarcJson, tooDeep } from './faults.ts';
import { readJsonRecord } from './fields.ts';
import { MarcJsonFile } from './file.ts';

const [LINE_FEED, QUOTE, BACKSLASH, OPEN, CLOSE, COLON] = [0x0a, 0x22, 0x5c, 0x7b, 0x7d, 0x3a];
const KEY_LENGTH = '"fields"'.length;

interface OpenObject {
  /** Its offset in the file, in characters. */
  readonly start: number;
  readonly line: number;
  readonly keysBefore: number;
}

/**
 * Finds the records in a stream of JSON: a record is an object with the key `leader` or `fields`.
 * So lines, arrays and wrapping objects are all read alike, and a broken record costs only itself.
 */
export class MarcJsonParser implements RecordParser<string> {
  /** The end of the file so far, from `offset`: as much as an open record may need. */
  private text = '';
  private offset = 0;
  private line = 1;
  private keys = 0;
  private stringStart = -1;
  private isEscaped = false;
  /** The string just closed was `leader` or `fields`. */
  private isAfterKey = false;
  private readonly open: OpenObject[] = [];
  private record: OpenObject | undefined;
  /** Where the last record ended. An object that began before that is a wrapper. */
  private lastEnd = -1;
  /** A record was broken, so the text is skipped until the next one begins. */
  private isAdrift = false;
  private position = 0;
  readonly file: MarcJsonFile = new MarcJsonFile();
  readonly records: MarcRecord[] = [];

  constructor(private readonly reporter: Reporter) {}

  push(piece: string): void {
    const base = this.offset + this.text.length;
    this.text += piece;
    for (let index = 0; index < piece.length; index++) {
      const code = piece.charCodeAt(index);
      if (this.stringStart < 0) this.outsideString(code, base + index);
      else if (code === LINE_FEED) this.breakString(base + index);
      else if (this.isEscaped) this.isEscaped = false;
      else if (code === BACKSLASH) this.isEscaped = true;
      else if (code === QUOTE) this.closeString(piece, index, base);
    }
    this.trim(base + piece.length);
  }

  end(): void {
    const unfinished = this.record ?? this.candidate();
    if (unfinished) this.skip(unfinished, truncatedRecord);
  }

  /** The outermost open object that may yet turn out to be a record. */
  private candidate(): OpenObject | undefined {
    return this.isAdrift ? undefined : this.open.find(({ start }) => start > this.lastEnd);
  }

  private objectAt(start: number): OpenObject {
    return { start, line: this.line, keysBefore: this.keys };
  }

  private outsideString(code: number, at: number): void {
    if (code === LINE_FEED) this.line++;
    if (code <= 0x20) return;
    if (code === COLON) this.keys++;
    if (code === QUOTE) this.stringStart = at;
    else if (code === COLON && this.isAfterKey) this.beginRecord(at);
    else if (code === CLOSE) this.closeObject(at);
    else if (code === OPEN && this.open.push(this.objectAt(at)) > LIMITS.depth) {
      throw new Refusal(tooDeep(this.line, LIMITS.depth));
    }
    this.isAfterKey = false;
  }

  private closeString(piece: string, index: number, base: number): void {
    if (base + index + 1 - this.stringStart === KEY_LENGTH) {
      const key =
        index >= KEY_LENGTH
          ? piece.slice(index + 1 - KEY_LENGTH, index + 1)
          : this.slice(this.stringStart, base + index);
      this.isAfterKey = key === '"fields"' || key === '"leader"';
    }
    this.stringStart = -1;
  }

  private breakString(at: number): void {
    this.breakOff(at);
    this.stringStart = -1;
    this.isEscaped = false;
    this.line++;
  }

  /** What stands here is part of a record, though perhaps of one whose opening brace is lost. */
  private breakOff(at: number): void {
    if (this.isAdrift) return;
    this.abandon(this.record ?? this.candidate() ?? this.objectAt(at), invalidJson, at);
  }

  private beginRecord(at: number): void {
    const object = this.open.at(-1);
    if (!object || object.start < Math.max(this.offset, this.lastEnd)) {
      this.breakOff(at);
      return;
    }
    if (object === this.record) return;
    if (this.record) {
      this.skip(this.record, truncatedRecord);
      this.open.splice(this.open.indexOf(this.record), Infinity, object);
    }
    this.record = object;
    this.isAdrift = false;
  }

  private closeObject(at: number): void {
    const object = this.open.pop();
    if (!object) return;
    if (object === this.record) {
      const draft = new Draft(++this.position, { line: object.line });
      readJsonRecord(this.slice(object.start, at), this.keys - object.keysBefore, draft);
      const record = draft.finish(this.reporter);
      if (record) {
        attachSource(record, this.file.keep(record.position, object.start, at + 1, record));
        this.records.push(record);
      }
      this.record = undefined;
      this.lastEnd = at;
    } else if (this.open.length === 0 && object.start > this.lastEnd && !this.isAdrift) {
      this.abandon(object, notMarcJson(this.slice(object.start, at)), at);
      // Before the first record, one finding does for a whole file of other JSON.
      this.isAdrift = this.position === 1;
    }
  }

  private slice(first: number, last: number): string {
    return this.text.slice(first - this.offset, last + 1 - this.offset);
  }

  private trim(end: number): void {
    const oldest = this.record ?? this.candidate();
    if (oldest && end - oldest.start > LIMITS.record)
      this.abandon(oldest, recordOverLimit(LIMITS.record), end);
    const needed = (this.record ?? this.candidate())?.start ?? Math.max(this.offset, end - 4096);
    if (needed <= this.offset) return;
    this.text = this.text.slice(needed - this.offset);
    this.offset = needed;
  }

  private abandon(object: OpenObject, fault: Fault, at: number): void {
    this.skip(object, fault);
    this.open.length = 0;
    this.record = undefined;
    this.lastEnd = at;
    this.isAdrift = true;
  }

  private skip({ line }: OpenObject, fault: Fault): void {
    this.reporter.skipped({ position: ++this.position }, { line }, fault);
  }
}
