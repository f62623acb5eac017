import type { Codec } from '../encoding/codec.ts';
import { type Field, isDataField } from '../model/field.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import { refuseCharacters } from '../output/writable.ts';
import { Refusal } from '../reporter.ts';
import { escapeMissing, KeptFile, type KeptRecord } from '../source/kept-file.ts';
import type { Stored } from '../source/record-source.ts';
import {
  contentOf,
  LEADER_TAG,
  leaderField,
  type Part,
  type Placed,
  splice,
} from '../source/splice.ts';
import { escapeCharacter } from './escapes.ts';
import { notInDialect } from './faults.ts';
import type { OpenRecord } from './open-record.ts';
import { byNumber, fieldLine, isUnusual, leaderLine } from './serialize.ts';
import { type LineStyle, styleOf } from './style.ts';
import { IRBIS_LINE } from './systems.ts';

export interface TextLayout
  extends Pick<OpenRecord, 'id' | 'systemNumber' | 'isExact' | 'span' | 'spans' | 'leader'> {
  readonly record: MarcRecord;
}

/** Reads one record, and says whether that raised a doubt about a dollar sign. */
export type ReadBack = (text: string) => { record: MarcRecord | undefined; isDoubtful: boolean };

const LINE_END = /\r{0,2}\n\r?|\r/;
const YAZ_LEADER = '00000nam  2200000   450 ';

/** Ways to escape a value, from least to most. We use the first whose line reads back unchanged. */
const ESCAPES: readonly ((value: string, sign: string) => string)[] = [
  (value) => value,
  (value, sign) => value.replaceAll(sign, escapeCharacter),
  (value) => value.replace(/^\s|\s$|[\p{C}\u2028\u2029$[{\\^|_*@%~#‡ǂ▼]/gu, escapeCharacter),
];

function withValues(field: Field, change: (value: string) => string): Field {
  if (!isDataField(field)) return { tag: field.tag, value: change(field.value) };
  const subfields = field.subfields.map(({ code, value }) => ({ code, value: change(value) }));
  return { ...field, subfields };
}

/** The leader and the fields that have lines, in the order of the text. */
function linesOf({ record, span, spans, leader }: TextLayout): Placed<Field>[] {
  const items = [leaderField(record), ...record.fields];
  return [leader, ...spans]
    .flatMap((place, index) => {
      const item = items[index];
      if (!place || !item) return [];
      return [{ item, start: place.start - span.start, end: place.end - span.start }];
    })
    .sort((a, b) => a.start - b.start);
}

export class LineTextFile extends KeptFile<TextLayout> {
  readonly format = 'text';
  isDoubleSpaced = false;
  /** The highest of Aleph's system numbers so far. */
  lastNumber = 0;

  constructor(private readonly readBack: ReadBack) {
    super();
  }

  between(previous: Stored): string {
    const { lineEnd } = this;
    const gap = this.usualGap?.text ?? '';
    if (this.first?.layout.systemNumber) return lineEnd;
    if (/^\s*[-=*_]{3,}\s*$/.test(gap)) return gap;
    if (this.isIrbis) return `${lineEnd}*****${lineEnd}`;
    // After a record of one line, one blank line would read as double spacing.
    const isOneLine =
      typeof previous === 'string' ? !/[\r\n]/.test(previous) : !previous.includes(10);
    return lineEnd.repeat(this.isDoubleSpaced || isOneLine ? 3 : 2);
  }

  rewrite(kept: KeptRecord<TextLayout>, changed: MarcRecord, codec: Codec): Part[] {
    const { layout } = kept;
    const { text } = kept.body;
    const olds = linesOf(layout);
    // An `ID=` line or a system number stands for a 000 that has no line.
    const implied = layout.spans[0] ? '' : contentOf(layout.record.fields[0]);
    const items = changed.fields.filter((field, at) => at > 0 || contentOf(field) !== implied);
    const leaderAt = olds.findIndex(({ item }) => item.tag === LEADER_TAG);
    const wantsLeader =
      changed.leader !== undefined ||
      (this.needsLeader(layout, changed.fields) && !isUnusual(layout.record.fields));
    if (leaderAt >= 0 || wantsLeader) items.splice(Math.max(0, leaderAt), 0, leaderField(changed));
    const styleNear = this.stylesOf(kept, layout.systemNumber);
    return splice(text, { start: 0, end: text.length }, olds, items, {
      kindOf: ({ tag }) => tag,
      spell: (field, old) => [this.line(field, styleNear(old), layout.isExact, codec)],
      separator: this.betweenLines,
    });
  }

  protected imitate(model: KeptRecord<TextLayout>, record: MarcRecord, codec: Codec): string {
    const { layout } = model;
    const number = layout.systemNumber && String(++this.lastNumber).padStart(9, '0');
    const style = this.stylesOf(model, number)();
    const [first] = record.fields;
    const { id = '' } = record;
    const idField = {
      tag: '000',
      indicator1: ' ',
      indicator2: ' ',
      subfields: [{ code: 'x', value: id }],
    };
    const hasIdLine =
      layout.id !== undefined && /^[!-~]+$/.test(id) && contentOf(first) === contentOf(idField);
    const fields = record.fields.slice(hasIdLine && record.fields.length > 1 ? 1 : 0);
    const lines = fields.length < record.fields.length ? [`ID=${id}`] : [];
    const hasLeader = record.leader !== undefined || layout.leader !== undefined;
    if (!this.isIrbis && (hasLeader || this.needsLeader(layout, fields)))
      fields.unshift(leaderField(record));
    const heading = fields[0]?.tag === LEADER_TAG ? this.line(fields[0], style, false, codec) : '';
    const isExact = /^\s*\d{5}/.test(heading) && !number;
    for (const field of fields) lines.push(this.line(field, style, isExact, codec));
    // Where no blank line parts the records, the next might be read as the rest of this one.
    const isTight = !number && this.usualGap?.text === this.lineEnd;
    return lines.join(this.betweenLines) + (isTight ? this.lineEnd : '');
  }

  private get lineEnd(): string {
    const { first } = this;
    const find = (text = ''): string | undefined => LINE_END.exec(text)?.[0];
    return find(first?.body.text) ?? find((this.usualGap ?? this.tape.rest).text) ?? '\n';
  }

  private get betweenLines(): string {
    return this.lineEnd.repeat(this.isDoubleSpaced ? 2 : 1);
  }

  private get isIrbis(): boolean {
    return IRBIS_LINE.test(this.first?.body.text.trimStart() ?? '');
  }

  private needsLeader({ systemNumber }: TextLayout, fields: readonly Field[]): boolean {
    return !systemNumber && !this.isIrbis && isUnusual(fields);
  }

  /** Learns how a record spells its lines. A changed field follows the line that it replaces. */
  private stylesOf(
    { body: { text }, layout }: KeptRecord<TextLayout>,
    number: string | undefined,
  ): (old?: Placed<Field>) => LineStyle {
    const lineOf = ({ start, end }: Placed<Field>): string => text.slice(start, end);
    const lines = linesOf(layout);
    const [leader] = lines.filter(({ item }) => item.tag === LEADER_TAG).map(lineOf);
    const fields = lines
      .filter(({ item }) => item.tag !== LEADER_TAG)
      .slice(-20)
      .reverse()
      .map(lineOf);
    return (old) => {
      const near = old && isDataField(old.item) ? [lineOf(old), ...fields] : fields;
      const indent = /^[ \t]*/.exec(near[0] ?? '')?.[0] ?? '';
      return styleOf({ leader, fields: near, indent }, number);
    };
  }

  private line(field: Field, style: LineStyle, isExact: boolean, codec: Codec): string {
    refuseCharacters([field], codec.name, (text) => codec.findMissing(text));
    const fit = (text: string): string => escapeMissing(text, codec, this.isUndecided, byNumber);
    const fitted = this.isUndecided ? fit : (text: string): string => text;
    if (field.tag === LEADER_TAG && !isDataField(field)) {
      const line = style.spell(field);
      const { record } = this.readBack(`${line}\n${style.spell({ tag: '001', value: '1' })}`);
      if (record && contentOf(leaderField(record)) === contentOf(field)) return line;
      if (style.isStrict) throw new Refusal(notInDialect('LDR'));
      return leaderLine(field.value).trimEnd();
    }
    const heading = style.isStrict ? '' : `${isExact ? '' : 'LDR '}${YAZ_LEADER}\n`;
    for (const escaped of ESCAPES) {
      const line = style.spell(withValues(field, (value) => fitted(escaped(value, style.sign))));
      const { record, isDoubtful } = this.readBack(heading + line);
      const isRight = contentOf(record?.fields.at(-1)) === contentOf(field);
      // MarcEdit itself takes every dollar sign for a code.
      const hasSign =
        escaped === ESCAPES[0] && /^\s*=/.test(line) && contentOf(field).includes('$');
      if (isRight && !isDoubtful && !hasSign && !/[\r\n]/.test(line.slice(-1))) return line;
    }
    if (style.isStrict) throw new Refusal(notInDialect(field.tag));
    return fitted(fieldLine(field).slice(0, -1));
  }
}
