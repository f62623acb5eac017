import { Draft } from '../draft.ts';
import { type Field, isDataField, subfieldValue } from '../field.ts';
import { LIMITS, type RecordParser } from '../format.ts';
import type { MarcRecord } from '../record.ts';
import { recordOverLimit } from '../record-messages.ts';
import type { Fault, Reporter } from '../reporter.ts';
import { unescapeText } from './escapes.ts';
import { hasSubfields, type LineContext, readFieldLine } from './field-line.ts';
import { LineSplitter } from './lines.ts';
import { ignoredLine, lineTooLong, notAField } from './messages.ts';

/** A blank line, a ruled line, or the end-of-file mark of DOS. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const SEPARATOR = /^(?:[\0\x1a\x1d]*|[-=*_]{3,})$/;
const LEADER_LINE =
  /^(?:=?LDR|LEADER)(?:\s{1,40}(.*))?$|^=?000\s+(\d{5}[a-z][^$]{4}22[^$]{11,12})$/s;
const BARE_LEADER = /^\d{5}[ -#%-~]{5}[\d ]{2}[\d ]{5}[ -#%-~]{3}(?:45[\d ]?.?)?$/;
const ID_LINE = /^(?:COBISS\.\w+-)?ID\s?=\s?(\S+)/;
const FROM_WEB_PAGE = /^\s{0,40}(?:=?\w{3}(?:[#□\d]{2})?)?\u00a0/;
const SURELY_A_FIELD = /^=?\d{3}\s*[#□\\\d]{2}\s*(?:\$\w|\[\w\])/;
const BEGINS_WITH_CODE = /^(?:\$\w|\[\w\])/;
const HOLDS_A_CODE = /\$[a-z\d]\s|\$[a-z]|\[[a-z]\]\S/;

interface OpenRecord {
  readonly draft: Draft;
  /** From its `ID=` line. */
  id?: string;
  hasLeader: boolean;
  hasFields: boolean;
  size: number;
}

interface FieldLine {
  /** Its first line, and all its lines joined. */
  readonly opening: string;
  text: string;
  readonly line: number;
  readonly indent: number;
}

export class LineTextParser implements RecordParser<string> {
  private readonly splitter = new LineSplitter();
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

  private readLine(stored: string): void {
    this.line++;
    // Where a tag is followed by a non-breaking space, the line was copied from a web page.
    const text = (
      FROM_WEB_PAGE.test(stored) ? stored.replaceAll('\u00a0', ' ') : stored
    ).trimStart();
    const indent = stored.length - text.length - (stored.startsWith('\ufeff') ? 1 : 0);
    const { pending } = this;
    if (pending && text !== '' && this.continues(pending, text, indent)) {
      if (pending.text.length > LIMITS.line) return;
      pending.text +=
        (BEGINS_WITH_CODE.test(text) && !pending.opening.startsWith('=') ? '  ' : ' ') + text;
      return;
    }
    this.flushField();
    const trimmed = text.trimEnd();
    if (SEPARATOR.test(trimmed)) {
      // A blank line may stand between a heading and its fields.
      if (this.current?.hasFields) this.closeRecord();
      this.isIgnoring = false;
    } else if (!this.readHeading(trimmed)) {
      this.pending = { opening: text, text, line: this.line, indent };
    }
  }

  private continues(pending: FieldLine, text: string, indent: number): boolean {
    if (indent <= pending.indent && !text.startsWith('$') && !text.startsWith('[')) return false;
    if (!this.current && !hasSubfields(pending.opening)) return false;
    return BEGINS_WITH_CODE.test(text) || (indent > pending.indent && !SURELY_A_FIELD.test(text));
  }

  /** Takes a leader or an `ID=` line. Either begins a record, and a record may have both. */
  private readHeading(text: string): boolean {
    const id = ID_LINE.exec(text)?.[1];
    const named = LEADER_LINE.exec(text);
    const isBare = !named && text.length >= 20 && BARE_LEADER.test(text);
    if (id === undefined && !named && !isBare) return false;
    const { current } = this;
    if (current?.hasFields || (id === undefined ? current?.hasLeader : current?.id))
      this.closeRecord();
    const record = this.openRecord(this.line);
    if (id !== undefined) {
      record.id = id;
      return true;
    }
    const leader = named
      ? unescapeText((named[1] ?? named[2] ?? '').replace(/[#□\\]/g, ' '))
      : text;
    record.draft.setLeader(leader, { line: this.line });
    record.hasLeader = true;
    this.context.isExact = isBare;
    return true;
  }

  private flushField(): void {
    if (!this.pending) return;
    const { text, line } = this.pending;
    this.pending = undefined;
    this.warnings = [];
    const isTooLong = text.length > LIMITS.line;
    const read = isTooLong ? undefined : readFieldLine(text, this.context);
    const field = read && this.isCredible(read) ? read : undefined;
    if (!field && !this.current && !isTooLong && !HOLDS_A_CODE.test(text)) {
      this.ignore(text, line);
      return;
    }
    if (field && this.beginsNextRecord(field)) this.closeRecord();
    const record = this.openRecord(line);
    record.hasFields = true;
    record.size += text.length;
    if (record.size > LIMITS.record) record.draft.fail(recordOverLimit(LIMITS.record));
    for (const warning of this.warnings) record.draft.repair(warning, { line });
    if (field) record.draft.add(field, { line });
    else record.draft.fail(isTooLong ? lineTooLong(LIMITS.line) : notAField(text), { line });
  }

  /** Prose can look like a control field: "100 best books", "and so on". */
  private isCredible(field: Field): boolean {
    if (this.current?.hasLeader) return true;
    if (isDataField(field)) return !/[a-z]/.test(field.tag);
    return this.current ? /^\d{3}$|^FMT$/.test(field.tag) : /^00\d$|^FMT$/.test(field.tag);
  }

  /** Without blank lines between records, a second 000 or 001 is the only sign of the next. */
  private beginsNextRecord({ tag }: Field): boolean {
    if ((tag !== '000' && tag !== '001') || !this.current || this.current.hasLeader) return false;
    return this.current.draft.fields.some((field) => field.tag === tag);
  }

  /** A title above the first record is expected. Other loose text is reported once a paragraph. */
  private ignore(text: string, line: number): void {
    if (this.position > 0 && !this.isIgnoring)
      this.reporter.file('warning', ignoredLine(line, text));
    this.isIgnoring = true;
  }

  private openRecord(line: number): OpenRecord {
    this.current ??= {
      draft: new Draft(++this.position, { line }),
      hasLeader: false,
      hasFields: false,
      size: 0,
    };
    return this.current;
  }

  private closeRecord(): void {
    if (!this.current) return;
    const { draft, id } = this.current;
    const hasId = draft.fields.some(
      (field) => field.tag === '000' && isDataField(field) && subfieldValue(field, 'x'),
    );
    if (id !== undefined && !hasId) {
      draft.fields.unshift({
        tag: '000',
        indicator1: ' ',
        indicator2: ' ',
        subfields: [{ code: 'x', value: id }],
      });
    }
    const record = draft.finish(this.reporter);
    if (record) this.records.push(record);
    this.current = undefined;
    this.isIgnoring = false;
    this.context.isExact = false;
  }
}
