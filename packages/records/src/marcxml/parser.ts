import { LIMITS } from '../format.ts';
import { Draft } from '../input/draft.ts';
import type { RecordParser } from '../input/record-parser.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import { attachSource } from '../model/record.ts';
import { recordOverLimit, truncatedRecord } from '../record-faults.ts';
import { Refusal, type Reporter } from '../reporter.ts';
import type { RecordSource } from '../source/record-source.ts';
import type { Span } from '../source/tape.ts';
import { badMarkup, misplaced, tooDeep, unclosedFile } from './faults.ts';
import { Feeder } from './feeder.ts';
import { MarcXmlFile } from './file.ts';
import { PlainShape, PlainXmlRecord } from './plain-record.ts';
import { isMarcElement, localName, RecordBuilder } from './record-builder.ts';
import { resolveReferences } from './references.ts';
import { type XmlHandler, XmlTokenizer } from './tokenizer.ts';
import { isBareRecord, missingRecord, passedOver, type Wrapper } from './wrapper.ts';

const RECORD_ELEMENT = /^([\w-]{1,40}:)?record$/;
const FIRST_CHILD = /^\s*<[\w:-]*(?:leader|field)/;

/**
 * A record is the element around a leader or fields, whatever its namespace. So the `record`
 * elements of SRU and OAI, which hold other things, are mere wrappers.
 */
export class MarcXmlParser implements RecordParser<string>, XmlHandler {
  private readonly tokenizer: XmlTokenizer = new XmlTokenizer(this);
  private readonly wrappers: Wrapper[] = [];
  private builder: RecordBuilder | undefined;
  private recordStart = 0;
  private shape = new PlainShape('');
  private readonly feeder = new Feeder(this.tokenizer);
  /** The text of SRU's `recordData`, which may be a record in escaped form. */
  private packed = '';
  /** The `message` of an SRU diagnostic, or else its `uri`. */
  private serverMessage = '';
  private position = 0;
  /** Where that text stands, while it is being read as a record. */
  private packedAt: Span | undefined;
  readonly file: MarcXmlFile = new MarcXmlFile();
  readonly records: MarcRecord[] = [];

  constructor(private readonly reporter: Reporter) {}

  push(piece: string): void {
    this.feeder.push(piece);
  }

  end(): void {
    this.feeder.end();
    const [root] = this.wrappers;
    if (this.builder) {
      this.builder.draft.fail(truncatedRecord);
      this.finishRecord();
    } else if (this.wrappers.some(isBareRecord)) {
      const { line } = this.tokenizer;
      this.reporter.skipped({ position: ++this.position }, { line }, truncatedRecord);
    } else if (root && this.position > 0) {
      this.reporter.file('error', unclosedFile(root.name));
    }
  }

  takeContent(text: string, at: number): number {
    const wrapper = this.builder ? undefined : this.wrappers.at(-1);
    const match = wrapper && RECORD_ELEMENT.exec(wrapper.name);
    if (!match) return at;
    const prefix = match[1] ?? '';
    if (prefix !== this.shape.prefix) {
      // A wrapper has a prefix of its own, for which no pattern need be built.
      if (!FIRST_CHILD.test(text.slice(at, at + 200))) return at;
      this.shape = new PlainShape(prefix);
    }
    const bounds = this.shape.match(text, at);
    if (!bounds) return at;
    const end = wrapper.content + (bounds.at(-1) ?? at) - at + this.shape.end.length;
    const keep = (record: MarcRecord): RecordSource => this.keep(record, wrapper.start, end, 1);
    this.records.push(new PlainXmlRecord(text, at, bounds, this.shape, ++this.position, keep));
    wrapper.hasContent = true;
    return bounds.at(-1) ?? at;
  }

  open(name: string, attributes: string): void {
    if (this.builder && (name === this.builder.name || localName(name) === 'record')) {
      this.builder.fail(misplaced(`<${name}>`, this.builder.name));
      this.finishRecord();
    }
    if (!this.builder && isMarcElement(localName(name))) this.beginRecord();
    if (this.wrappers.length + (this.builder?.depth ?? 0) >= LIMITS.depth) {
      throw new Refusal(tooDeep(this.tokenizer.line, LIMITS.depth));
    }
    if (this.builder) {
      this.checkSize(this.builder).open(name, attributes);
      return;
    }
    const parent = this.wrappers.at(-1);
    if (parent) {
      parent.hasContent = true;
      parent.firstChild ??= name;
    }
    const { position } = this;
    const { line, offset: start, tagEnd: content } = this.tokenizer;
    this.wrappers.push({ name, line, start, content, position, hasContent: false });
    this.packed = '';
  }

  close(name: string): void {
    const { builder } = this;
    const index = this.wrappers.findLastIndex((wrapper) => wrapper.name === name);
    if (builder) {
      const endsRecord = name === builder.name || localName(name) === 'record';
      if (!endsRecord || builder.depth > 0) this.checkSize(builder).close(name);
      if (endsRecord || (index >= 0 && builder.draft.failed)) this.finishRecord();
      return;
    }
    if (index < 0) return;
    const [wrapper] = this.wrappers.splice(index);
    if (!wrapper || wrapper.position !== this.position) return;
    if (wrapper.hasContent) this.closeWithoutRecord(wrapper);
    else this.closeEmpty(wrapper);
  }

  text(text: string, isLiteral: boolean): void {
    const wrapper = this.wrappers.at(-1);
    if (this.builder) this.checkSize(this.builder).text(text, isLiteral);
    else if (wrapper?.name.endsWith('recordData')) {
      if (this.packed.length <= LIMITS.record)
        this.packed += isLiteral ? text : resolveReferences(text);
    } else if (wrapper && wrapper.firstText === undefined && text.trim() !== '') {
      wrapper.firstText = text;
      if (['uri', 'message'].includes(localName(wrapper.name)))
        this.serverMessage = resolveReferences(text);
    }
  }

  /** Outside a record it can be passed over: fields that have lost their record begin one. */
  malformed(markup: string, isCutOff: boolean): void {
    if (!this.builder && FIRST_CHILD.test(markup)) this.beginRecord();
    if (!this.builder || this.builder.draft.failed) return;
    this.builder.fail(isCutOff ? truncatedRecord : badMarkup(markup));
  }

  private closeWithoutRecord(wrapper: Wrapper): void {
    const fault = missingRecord(wrapper, this.wrappers.at(-1), this.serverMessage);
    if (!fault) return;
    this.reporter.skipped({ position: ++this.position }, { line: wrapper.line }, fault);
    this.serverMessage = '';
  }

  private closeEmpty(wrapper: Wrapper): void {
    const { name, line } = wrapper;
    const local = localName(name);
    if (local === 'record') new Draft(++this.position, { line }).finish(this.reporter);
    if (local !== 'recorddata' || !this.packed.includes('<')) return;
    const { packed } = this;
    const depth = this.wrappers.length;
    this.packed = '';
    this.packedAt = { start: wrapper.content, end: this.tokenizer.offset };
    new XmlTokenizer(this).write(packed, true);
    this.builder?.fail(truncatedRecord);
    this.finishRecord();
    this.packedAt = undefined;
    this.wrappers.splice(depth);
    const firstChild = /<([\w:-]+)/.exec(packed)?.[1];
    if (firstChild && wrapper.position === this.position)
      this.closeWithoutRecord({ ...wrapper, firstChild });
  }

  private beginRecord(): void {
    const parent = this.wrappers.at(-1);
    // Fields straight under the collection have lost their start tag; the collection stays open.
    const element =
      parent && localName(parent.name) !== 'collection' ? this.wrappers.pop() : undefined;
    const draft = new Draft(++this.position, { line: element?.line ?? this.tokenizer.line });
    const lost = element && passedOver(element);
    if (lost) draft.repair(lost);
    this.builder = new RecordBuilder(draft, element?.name ?? 'record', () => ({
      line: this.tokenizer.line,
    }));
    this.recordStart = element?.start ?? this.tokenizer.offset;
  }

  private checkSize(builder: RecordBuilder): RecordBuilder {
    if (this.tokenizer.offset - this.recordStart > LIMITS.record)
      builder.draft.fail(recordOverLimit(LIMITS.record));
    return builder;
  }

  private finishRecord(): void {
    const record = this.builder?.draft.finish(this.reporter);
    this.builder = undefined;
    if (!record) return;
    attachSource(record, this.keep(record, this.recordStart, this.tokenizer.tagEnd, 0));
    this.records.push(record);
  }

  /** `ownDepth` is 1 while the record's element is still among the wrappers. */
  private keep(record: MarcRecord, start: number, end: number, ownDepth: number): RecordSource {
    const { file, packedAt } = this;
    if (!file.first) file.isRootless = this.wrappers.length === ownDepth;
    const layout = { record, isPacked: packedAt !== undefined };
    return file.keep(record.position, packedAt?.start ?? start, packedAt?.end ?? end, layout);
  }
}
