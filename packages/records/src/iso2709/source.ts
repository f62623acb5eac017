import type { Codec } from '../encoding/codec.ts';
import { Draft } from '../input/draft.ts';
import { byteString } from '../input/source.ts';
import { type Field, isDataField } from '../model/field.ts';
import { BLANK_LEADER, LEADER_LENGTH } from '../model/leader.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import type { RecordSource, SourceFile, Storage, Stored } from '../source/record-source.ts';
import { encodeField, type StoredField } from './content.ts';
import { CARET, type Dialect, STANDARD } from './dialect.ts';
import { recover } from './recover.ts';
import { assemble, standardLeader } from './serialize.ts';

const ISIS_LEADER = '000000000000000000004500';

export class Iso2709File implements SourceFile {
  readonly format = 'iso2709';
  head: Stored = '';
  tail: Stored = '';
  storage?: Storage;
  /** The dialect of the file's first record. */
  style: Dialect = STANDARD;
  /** What the file puts between its first two records, if that is a line end. */
  lineEnd: string | undefined;

  get dialect(): string {
    return this.style === STANDARD ? 'standard' : JSON.stringify(this.style);
  }

  between(previous: Stored): Stored {
    const { recordEnd, lineEnd } = this.style;
    // Without its terminator, a record would run into the next.
    const end = previous.at(-1) === recordEnd ? '' : String.fromCharCode(recordEnd);
    return end + (this.lineEnd ?? lineEnd);
  }

  serialize(record: MarcRecord, codec: Codec): Stored {
    const { fields } = record;
    const contents = fields.map((field) => encodeField(field, undefined, codec, this.style));
    const leader = this.style.delimiter === CARET ? ISIS_LEADER : standardLeader(record);
    return assemble(leader, fields, contents, this.style);
  }
}

/** A record as it was read. */
export interface Original {
  readonly file: Iso2709File;
  readonly before: Stored | undefined;
  readonly stored: Uint8Array;
  /** In one piece, with the terminators of the standard. */
  readonly body: Uint8Array;
  readonly dialect: Dialect;
  readonly codec: Codec;
  readonly leader: string | undefined;
  /** The fields that have been decoded so far, each at its index in the record. */
  readonly fields: readonly (Field | undefined)[];
}

function keyOf(field: Field): string {
  if (!isDataField(field)) return JSON.stringify([field.tag, field.value]);
  const subfields = field.subfields.map(({ code, value }) => code + value);
  return JSON.stringify([field.tag, field.indicator1, field.indicator2, subfields]);
}

function storedFields({ body, codec, dialect, fields }: Original): StoredField[] {
  const found = recover(body, codec, new Draft(0, { byte: 0 }), dialect);
  return found.map(({ field, bytes }, index) => ({ field: fields[index] ?? field, bytes }));
}

/**
 * Pairs each field with a stored one: the same object, else an equal field, else one with its tag.
 */
function pair(fields: readonly Field[], stored: StoredField[]): (StoredField | undefined)[] {
  const pairs: (StoredField | undefined)[] = fields.map(() => undefined);
  const free = new Set(stored);
  for (const key of [(field: Field): unknown => field, keyOf, ({ tag }: Field): unknown => tag]) {
    const queues = new Map<unknown, StoredField[]>();
    for (const old of [...free].reverse()) {
      const queue = queues.get(key(old.field));
      if (queue) queue.push(old);
      else queues.set(key(old.field), [old]);
    }
    fields.forEach((field, index) => {
      const old = pairs[index] ?? queues.get(key(field))?.pop();
      pairs[index] = old;
      if (old) free.delete(old);
    });
  }
  return pairs;
}

/** The stored leader, but for the positions that were changed. */
function leaderOf(changed: MarcRecord, { body, leader = BLANK_LEADER }: Original): string {
  const next = (changed.leader ?? BLANK_LEADER).padEnd(LEADER_LENGTH);
  const isLayout = (at: number): boolean => at === 10 || at === 11 || (at >= 20 && at <= 22);
  return [...byteString(body.subarray(0, LEADER_LENGTH))]
    .map((stored, at) => (next[at] === leader[at] || isLayout(at) ? stored : next[at]))
    .join('');
}

function rewrite(original: Original, changed: MarcRecord, codec: Codec): Uint8Array {
  const { fields } = changed;
  const stored = storedFields(original);
  const pairs = pair(fields, stored);
  const contents = fields.map((field, index) => {
    const old = pairs[index];
    if (old && (old.field === field || keyOf(old.field) === keyOf(field))) return old.bytes;
    const model = old ?? stored.findLast((other) => other.field.tag === field.tag);
    return encodeField(field, model, codec, original.dialect);
  });
  const isSame =
    changed.leader === original.leader &&
    fields.length === stored.length &&
    stored.every(({ field, bytes }, at) => bytes === contents[at] && field.tag === fields[at]?.tag);
  return isSame
    ? original.stored
    : assemble(leaderOf(changed, original), fields, contents, original.dialect);
}

export function iso2709Source(original: Original): RecordSource {
  const { file, before, stored } = original;
  return { file, before, stored, rewrite: (changed, codec) => rewrite(original, changed, codec) };
}
