import type { Codec } from '../encoding/codec.ts';
import { byteString } from '../input/source.ts';
import { type DataField, type Field, isDataField } from '../model/field.ts';
import { LEADER_LENGTH, normalLeader } from '../model/leader.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import { AT_POSITION, cloneable } from '../model/record.ts';
import { keyOfTag, tagKey } from '../model/tag-key.ts';
import { type RecordSource, SOURCE, type Stored } from '../source/record-source.ts';
import { STANDARD } from './dialect.ts';
import { parseField } from './field.ts';
import {
  BASE_ADDRESS_AT,
  DELIMITER,
  ENTRY_LENGTH,
  findByte,
  fiveDigits,
  fourDigits,
  tagAt,
} from './layout.ts';
import { type Iso2709File, iso2709Source } from './source.ts';

/** Where a sound record lies: its directory starts after the leader, and its fields at `base`. */
export interface RecordBytes {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly base: number;
  readonly codec: Codec;
}

/** A sound record that stays in its bytes. A field is decoded when it is asked for. */
export class Iso2709Record implements MarcRecord {
  readonly position: number;
  readonly #bytes: Uint8Array;
  readonly #start: number;
  readonly #base: number;
  readonly #codec: Codec;
  readonly #file: Iso2709File;
  readonly #before: Stored | undefined;
  /** A field is decoded once, so that every call gives the same object. */
  #decoded: (Field | undefined)[] | undefined;
  #fields: readonly Field[] | undefined;

  constructor(
    bytes: Uint8Array,
    start: number,
    codec: Codec,
    position: number,
    file: Iso2709File,
    before: Stored | undefined,
  ) {
    this.#file = file;
    this.#before = before;
    this.position = position;
    this.#bytes = bytes;
    this.#start = start;
    this.#base = start + fiveDigits(bytes, start + BASE_ADDRESS_AT);
    this.#codec = codec;
    exposeContent(this);
  }

  static placeOf(record: MarcRecord): RecordBytes | undefined {
    if (!(#bytes in record)) return undefined;
    return { bytes: record.#bytes, start: record.#start, base: record.#base, codec: record.#codec };
  }

  get leader(): string | undefined {
    return normalLeader(byteString(this.#bytes.subarray(this.#start, this.#start + LEADER_LENGTH)));
  }

  get id(): string | undefined {
    return (this.value('000', 'x') ?? this.#controlNumber()).trim() || undefined;
  }

  get fields(): readonly Field[] {
    if (this.#fields) return this.#fields;
    const fields: Field[] = [];
    for (let entry = this.#start + LEADER_LENGTH; entry < this.#base - 1; entry += ENTRY_LENGTH) {
      fields.push(this.#field(entry, tagAt(this.#bytes, entry)));
    }
    this.#fields = fields;
    return fields;
  }

  dataFields(...tags: string[]): DataField[] {
    const keys = tags.map(keyOfTag);
    const found: DataField[] = [];
    for (let entry = this.#start + LEADER_LENGTH; entry < this.#base - 1; entry += ENTRY_LENGTH) {
      const wanted = keys.indexOf(this.#key(entry));
      if (wanted < 0) continue;
      const field = this.#field(entry, tags[wanted] ?? '');
      if (isDataField(field)) found.push(field);
    }
    return found;
  }

  value(tag: string, code: string): string | undefined {
    const wanted = code.charCodeAt(0);
    if (code.length !== 1 || wanted >= 0x80) {
      return this.dataFields(tag)
        .flatMap((field) => field.subfields)
        .find((subfield) => subfield.code === code)?.value;
    }
    const bytes = this.#bytes;
    const key = keyOfTag(tag);
    for (let entry = this.#start + LEADER_LENGTH; entry < this.#base - 1; entry += ENTRY_LENGTH) {
      if (this.#key(entry) !== key) continue;
      const start = this.#base + fiveDigits(bytes, entry + 7);
      const end = start + fourDigits(bytes, entry + 3) - 1;
      for (let at = start; at < end - 1; at++) {
        if (bytes[at] !== DELIMITER || bytes[at + 1] !== wanted) continue;
        const next = findByte(bytes, DELIMITER, at + 2, end);
        return this.#codec.decode(bytes, at + 2, next < 0 ? end : next);
      }
    }
    return undefined;
  }

  /** The same JSON as any other record gives. */
  toJSON(): object {
    return { fields: this.fields, leader: this.leader, position: this.position };
  }

  [AT_POSITION](position: number): MarcRecord {
    const moved = new Iso2709Record(
      this.#bytes,
      this.#start,
      this.#codec,
      position,
      this.#file,
      this.#before,
    );
    this.#decoded ??= [];
    moved.#decoded = this.#decoded;
    return moved;
  }

  [SOURCE](): RecordSource {
    // A copy, so that a record made from this one does not hold on to the whole chunk.
    const stored = this.#bytes.slice(
      this.#start,
      this.#start + fiveDigits(this.#bytes, this.#start),
    );
    this.#decoded ??= [];
    return iso2709Source({
      file: this.#file,
      before: this.#before,
      stored,
      body: stored,
      dialect: STANDARD,
      codec: this.#codec,
      leader: this.leader,
      fields: this.#decoded,
    });
  }

  #controlNumber(): string {
    for (let entry = this.#start + LEADER_LENGTH; entry < this.#base - 1; entry += ENTRY_LENGTH) {
      if (this.#key(entry) !== keyOfTag('001')) continue;
      const field = this.#field(entry, '001');
      return isDataField(field) ? '' : field.value;
    }
    return '';
  }

  #key(entry: number): number {
    const bytes = this.#bytes;
    return tagKey(bytes[entry] ?? 0, bytes[entry + 1] ?? 0, bytes[entry + 2] ?? 0);
  }

  #field(entry: number, tag: string): Field {
    const index = (entry - this.#start - LEADER_LENGTH) / ENTRY_LENGTH;
    this.#decoded ??= [];
    this.#decoded[index] ??= this.#decode(entry, tag);
    return this.#decoded[index];
  }

  #decode(entry: number, tag: string): Field {
    const start = this.#base + fiveDigits(this.#bytes, entry + 7);
    const end = start + fourDigits(this.#bytes, entry + 3) - 1;
    return parseField(tag, this.#codec.decode(this.#bytes, start, end));
  }
}

const exposeContent = /* @__PURE__ */ cloneable(Iso2709Record.prototype);
