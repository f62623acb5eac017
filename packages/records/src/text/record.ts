import { type DataField, type Field, subfieldValue } from '../model/field.ts';
import { LEADER_LENGTH, normalLeader } from '../model/leader.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import { cloneable } from '../model/record.ts';
import { keyOfTag, tagKey } from '../model/tag-key.ts';
import { type RecordSource, SOURCE } from '../source/record-source.ts';
import type { Span } from '../source/tape.ts';
import { detached } from '../strings.ts';
import { type LineContext, readFieldLine } from './field-line.ts';
import type { LineTextFile, TextLayout } from './file.ts';
import { headingOf } from './line-kinds.ts';

const CARRIAGE_RETURN = 0x0d;

/** A sound line raises no doubt, and reads the same whatever the lines before it were. */
function contextOf(isExact: boolean): LineContext {
  return { isExact, isGlued: false, spacesCodes: false, gaps: new Set(), warn: () => undefined };
}

const [AS_TYPED, EXACT] = [contextOf(false), contextOf(true)];

/** The lines of a sound record, and where they stand in their file. */
export class SoundLines implements TextLayout {
  readonly id: undefined;
  readonly systemNumber: undefined;
  record!: MarcRecord;
  isExact = false;
  leaderText: string | undefined;
  /** The first line that holds a field. */
  first = 0;
  /** The start of each line in `text`. The last is the blank line after the record. */
  readonly #starts: number[] = [];

  /** `offset` is the place of `text` in the file. */
  private constructor(
    private readonly text: string,
    private readonly offset: number,
  ) {}

  /** Takes what `endOfSoundRecord` has found. Gives nothing if the leader is in doubt. */
  static of(text: string, offset: number): SoundLines | undefined {
    const lines = new SoundLines(text, offset);
    for (let at = 0; at < text.length; at = text.indexOf('\n', at) + 1) lines.#starts.push(at);
    if (text.charAt(3) === ' ' && !text.startsWith('LDR')) return lines;
    const heading = headingOf(lines.line(0).trimEnd());
    if (!heading || 'id' in heading || heading.leader.length < LEADER_LENGTH - 1) return undefined;
    lines.first = 1;
    lines.isExact = heading.isBare;
    lines.leaderText = normalLeader(heading.leader);
    return lines;
  }

  /** Without the blank line. */
  get count(): number {
    return this.#starts.length - 1;
  }

  get span(): Span {
    return { start: this.offset, end: this.offset + this.#end(this.count - 1) };
  }

  get spans(): Span[] {
    return this.#starts.slice(this.first, -1).map((_, at) => this.#span(at + this.first));
  }

  get leader(): Span | undefined {
    return this.first > 0 ? this.#span(0) : undefined;
  }

  line(index: number): string {
    return detached(this.text.slice(this.#starts[index], this.#end(index)));
  }

  tagKey(index: number): number {
    const { text } = this;
    const at = this.#starts[index] ?? 0;
    return tagKey(text.charCodeAt(at), text.charCodeAt(at + 1), text.charCodeAt(at + 2));
  }

  #end(index: number): number {
    const end = (this.#starts[index + 1] ?? 0) - 1;
    return this.text.charCodeAt(end - 1) === CARRIAGE_RETURN ? end - 1 : end;
  }

  #span(index: number): Span {
    return { start: this.offset + (this.#starts[index] ?? 0), end: this.offset + this.#end(index) };
  }
}

/** A sound record that stays in its text. A line is read when its field is asked for. */
export class LineTextRecord implements MarcRecord {
  readonly position: number;
  readonly #lines: SoundLines;
  readonly #source: RecordSource;
  /** A line is read once, so that every call gives the same object. */
  readonly #read: (DataField | undefined)[];
  #fields: readonly Field[] | undefined;

  constructor(lines: SoundLines, position: number, file: LineTextFile) {
    this.position = position;
    this.#lines = lines;
    this.#read = new Array(lines.count);
    lines.record = this;
    const { start, end } = lines.span;
    this.#source = file.keep(position, start, end, lines);
    exposeContent(this);
  }

  get leader(): string | undefined {
    return this.#lines.leaderText;
  }

  get id(): string | undefined {
    return this.value('000', 'x')?.trim() || undefined;
  }

  get fields(): readonly Field[] {
    const { first, count } = this.#lines;
    this.#fields ??= Array.from({ length: count - first }, (_, at) => this.#field(first + at));
    return this.#fields;
  }

  dataFields(...tags: string[]): DataField[] {
    const keys = tags.map(keyOfTag);
    const lines = this.#lines;
    const found: DataField[] = [];
    for (let index = lines.first; index < lines.count; index++) {
      if (keys.includes(lines.tagKey(index))) found.push(this.#field(index));
    }
    return found;
  }

  value(tag: string, code: string): string | undefined {
    const key = keyOfTag(tag);
    const lines = this.#lines;
    for (let index = lines.first; index < lines.count; index++) {
      if (lines.tagKey(index) !== key) continue;
      const value = subfieldValue(this.#field(index), code);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  /** The same JSON as any other record gives. */
  toJSON(): object {
    return { fields: this.fields, leader: this.leader, position: this.position };
  }

  [SOURCE](): RecordSource {
    return this.#source;
  }

  #field(index: number): DataField {
    const lines = this.#lines;
    const context = lines.isExact ? EXACT : AS_TYPED;
    this.#read[index] ??= readFieldLine(lines.line(index), context) as DataField;
    return this.#read[index];
  }
}

const exposeContent = /* @__PURE__ */ cloneable(LineTextRecord.prototype);
