import { LIMITS, type RecordParser } from '../format.ts';
import { attachSource, type MarcRecord } from '../record.ts';
import { recordOverLimit } from '../record-faults.ts';
import { type Fault, Reporter } from '../reporter.ts';
import type { Span } from '../source/tape.ts';
import {
  doubleSpaced,
  ignoredLine,
  lineTooLong,
  longTag,
  notAField,
  takenAsContinuation,
} from './faults.ts';
import { hasSubfields, type LineContext, readFieldLine } from './field-line.ts';
import { LineTextFile, type ReadBack } from './file.ts';
import { withoutInvisibles } from './invisible.ts';
import * as kinds from './line-kinds.ts';
import { type Line, LineSplitter } from './lines.ts';
import { isCredible, OpenRecord } from './open-record.ts';
import { Spacing } from './spacing.ts';
import { alephLine, isSystemLine, readSystemLine } from './systems.ts';

interface FieldLine {
  /** Its first line, and all its lines joined. */
  readonly opening: string;
  text: string;
  readonly line: number;
  readonly indent: number;
  readonly span: Span;
  /** One of its further lines may be a field of its own. */
  doubt?: Fault;
}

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
    for (const line of this.splitter.push(piece)) this.readLine(line);
  }

  end(): void {
    for (const line of this.splitter.end()) this.readLine(line);
    this.flushField();
    this.closeRecord();
  }

  private readLine({ text: written, start, end }: Line): void {
    this.line++;
    const span = { start, end };
    const stored = withoutInvisibles(written);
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
    if (pending && text !== '' && this.continues(pending, text, isIndented, heading)) {
      this.extend(pending, text);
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

  private continues(
    pending: FieldLine,
    text: string,
    isIndented: boolean,
    heading: kinds.Heading | undefined,
  ): boolean {
    if (!isIndented && !kinds.BEGINS_WITH_CODE.test(text)) return false;
    if (!this.current && !hasSubfields(pending.opening)) return false;
    if (kinds.BEGINS_WITH_CODE.test(text)) return true;
    // A wrapped value may begin with the word LEADER, but hardly with an ID or a whole leader.
    if (heading && ('id' in heading || heading.isBare)) return false;
    return isIndented && !kinds.SURELY_A_FIELD.test(text);
  }

  private extend(pending: FieldLine, text: string): void {
    if (pending.text.length > LIMITS.line) return;
    if (kinds.PERHAPS_A_FIELD.test(text)) pending.doubt ??= takenAsContinuation(this.line, text);
    const isWide = kinds.BEGINS_WITH_CODE.test(text) && !pending.opening.startsWith('=');
    pending.text += (isWide ? '  ' : ' ') + text;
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
