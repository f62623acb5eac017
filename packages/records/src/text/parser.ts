import { LIMITS } from '../format.ts';
import type { RecordParser } from '../input/record-parser.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import { attachSource } from '../model/record.ts';
import { recordOverLimit } from '../record-faults.ts';
import { type Fault, Reporter } from '../reporter.ts';
import type { Span } from '../source/tape.ts';
import { continues, extend, type FieldLine } from './continuation.ts';
import { doubleSpaced, ignoredLine, lineTooLong, longTag, notAField } from './faults.ts';
import { type LineContext, readFieldLine } from './field-line.ts';
import { LineTextFile, type ReadBack } from './file.ts';
import { withoutColours, withoutInvisibles } from './invisible.ts';
import * as kinds from './line-kinds.ts';
import { type Line, LineSplitter } from './lines.ts';
import { isCredible, OpenRecord } from './open-record.ts';
import { LineTextRecord, SoundLines } from './record.ts';
import { endOfSoundRecord } from './sound.ts';
import { Spacing } from './spacing.ts';
import { alephLine, isSystemLine, readSystemLine } from './systems.ts';

const BLANK_LINE = /\n\r?\n/g;

export class LineTextParser implements RecordParser<string> {
  private readonly splitter = new LineSplitter();
  private readonly spacing = new Spacing(() => {
    this.file.isDoubleSpaced = true;
    this.reporter.file('warning', doubleSpaced);
  });
  readonly file: LineTextFile = new LineTextFile(readBack);
  private line = 0;
  private position = 0;
  readonly records: MarcRecord[] = [];
  private current: OpenRecord | undefined;
  /** The last field, which the next line may continue. */
  private pending: FieldLine | undefined;
  private isIgnoring = false;
  private warnings: Fault[] = [];
  private readonly context: LineContext = {
    isExact: false,
    isGlued: false,
    spacesCodes: false,
    gaps: new Set(),
    warn: (fault) => this.warnings.push(fault),
  };

  constructor(private readonly reporter: Reporter) {}

  push(piece: string): void {
    for (let at = 0; at < piece.length; ) {
      const next = this.deferRecord(piece, at);
      at = next > at ? next : this.readParagraph(piece, at);
    }
  }

  end(): void {
    for (const line of this.splitter.end()) this.readLine(line);
    this.flushField();
    this.closeRecord();
  }

  /** Takes a sound record without reading its fields. Gives the place after it, or -1. */
  private deferRecord(piece: string, start: number): number {
    const { lineStart } = this.splitter;
    if (lineStart === undefined || this.current || this.pending || !this.spacing.isSingle)
      return -1;
    const end = endOfSoundRecord(piece, start);
    const lines = end > start && SoundLines.of(piece.slice(start, end), lineStart);
    if (!lines) return -1;
    this.records.push(new LineTextRecord(lines, ++this.position, this.file));
    this.splitter.skip(end - start);
    this.line += lines.count + 1;
    this.isIgnoring = false;
    return end;
  }

  /** Reads line by line, through the next blank line. Gives the place after that. */
  private readParagraph(piece: string, start: number): number {
    BLANK_LINE.lastIndex = start;
    const end = BLANK_LINE.test(piece) ? BLANK_LINE.lastIndex : piece.length;
    for (const line of this.splitter.push(piece.slice(start, end))) this.readLine(line);
    return end;
  }

  private readLine({ text: written, start, end }: Line): void {
    this.line++;
    const span = { start, end };
    const stored = withoutInvisibles(withoutColours(written));
    // Where a tag is followed by a non-breaking space, the line was copied from a web page.
    const text = (
      kinds.FROM_WEB_PAGE.test(stored) ? stored.replaceAll('\u00a0', ' ') : stored
    ).trimStart();
    const indent = stored.length - text.length;
    const trimmed = text.trimEnd();
    const heading = kinds.headingOf(trimmed);
    const isIndented = indent > (this.pending?.indent ?? indent);
    if (isSystemLine(text)) {
      this.takeSystemLine(text, heading, span);
      return;
    }
    if (!this.spacing.isSingle) {
      if (trimmed === '' && this.spacing.holdsBlank()) return;
      if (trimmed !== '' && this.spacing.endsRecordBefore(text, heading !== undefined, isIndented))
        this.endParagraph();
    }
    const { pending } = this;
    if (pending && text !== '' && continues(pending, text, isIndented, heading, !!this.current)) {
      extend(pending, text, this.line);
      pending.span.end = span.end;
    } else if (kinds.SEPARATOR.test(trimmed)) {
      this.endParagraph();
    } else {
      this.flushField();
      if (heading) this.takeHeading(heading, span);
      else this.pending = { opening: text, text, line: this.line, indent, span };
    }
  }

  /** Each line of Aleph names its record, and IRBIS ends one with a ruled line. */
  private takeSystemLine(text: string, heading: kinds.Heading | undefined, span: Span): void {
    const { line } = this;
    const systemNumber = alephLine(text)?.[1];
    this.flushField();
    if (systemNumber !== this.current?.systemNumber) this.closeRecord();
    const record = this.openRecord(line, span);
    record.systemNumber = systemNumber;
    this.file.lastNumber = Math.max(this.file.lastNumber, Number(systemNumber ?? 0));
    if (heading && 'leader' in heading) {
      record.draft.setLeader(heading.leader, { line });
      record.leader = span;
    } else this.pending = { opening: text, text, line, indent: 0, span };
  }

  private endParagraph(): void {
    this.flushField();
    // A blank line may stand between a heading and its fields.
    if (this.current?.hasFields) this.closeRecord();
    this.isIgnoring = false;
  }

  /** Takes a leader or an `ID=` line. Either begins a record, and a record may have both. */
  private takeHeading(heading: kinds.Heading, span: Span): void {
    const { current } = this;
    if (current?.hasFields || ('id' in heading ? current?.id : current?.leader)) this.closeRecord();
    const record = this.openRecord(this.line, span);
    if ('id' in heading) {
      record.id = heading.id;
      return;
    }
    record.draft.setLeader(heading.leader, { line: this.line });
    record.leader = span;
    record.isExact = heading.isBare;
    this.context.isExact = heading.isBare;
  }

  private flushField(): void {
    if (!this.pending) return;
    const { text, line, doubt, span } = this.pending;
    this.pending = undefined;
    this.warnings = doubt ? [doubt] : [];
    const isTooLong = text.length > LIMITS.line;
    const ofSystem = isTooLong ? undefined : readSystemLine(text, this.context);
    const read = isTooLong || ofSystem ? undefined : readFieldLine(text, this.context);
    const field = read && isCredible(read, this.current) ? read : ofSystem;
    if (!field && !this.current && !isTooLong && kinds.isProse(text)) {
      this.ignore(text, line);
      return;
    }
    if (field && !ofSystem && this.current?.endsBefore(field)) this.closeRecord();
    const record = this.openRecord(line, span);
    record.hasFields = true;
    record.size += text.length;
    if (record.size > LIMITS.record) record.draft.fail(recordOverLimit(LIMITS.record));
    for (const warning of this.warnings) record.draft.repair(warning, { line });
    if (field && field.tag.length > 3) record.draft.repair(longTag(field.tag), { line });
    else if (field) record.add(field, line, span);
    else record.draft.fail(isTooLong ? lineTooLong(LIMITS.line) : notAField(text), { line });
  }

  /**
   * A title above the first record is expected. Other loose text is reported once a paragraph,
   * and a line with a subfield code always.
   */
  private ignore(text: string, line: number): void {
    if ((this.position > 0 && !this.isIgnoring) || kinds.HOLDS_A_CODE.test(text))
      this.reporter.file('warning', ignoredLine(line, text));
    this.isIgnoring = true;
  }

  private openRecord(line: number, span: Span): OpenRecord {
    this.current ??= new OpenRecord(++this.position, line, { ...span });
    this.current.span.end = span.end;
    return this.current;
  }

  private closeRecord(): void {
    if (!this.current) return;
    this.current.keepId();
    const record = this.current.draft.finish(this.reporter);
    if (record) {
      const { id, systemNumber, isExact, span, spans, leader } = this.current;
      const layout = { record, id, systemNumber, isExact, span, spans, leader };
      attachSource(record, this.file.keep(record.position, span.start, span.end, layout));
      this.records.push(record);
    }
    this.current = undefined;
    this.isIgnoring = false;
    this.context.isExact = false;
  }
}

function readBack(text: string): ReturnType<ReadBack> {
  const rules: string[] = [];
  const parser = new LineTextParser(new Reporter(({ rule }) => rules.push(rule)));
  parser.push(text);
  parser.end();
  const [record, second] = parser.records;
  return { record: second ? undefined : record, isDoubtful: rules.includes('dollar-in-value') };
}
