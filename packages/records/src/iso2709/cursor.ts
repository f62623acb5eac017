import type { Codec } from '../encoding/codec.ts';
import { UTF8 } from '../encoding/utf8.ts';
import { type DataField, isDataField } from '../model/field.ts';
import { LEADER_LENGTH } from '../model/leader.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import { keyOfTag, tagKey } from '../model/tag-key.ts';
import { parseField } from './field.ts';
import { DELIMITER, ENTRY_LENGTH, fiveDigits, fourDigits } from './layout.ts';
import { Iso2709Record } from './record.ts';

/** Walks the fields with some tags in a record that is still in its bytes, and decodes nothing. */
export class FieldCursor {
  bytes: Uint8Array = new Uint8Array();
  codec: Codec = UTF8;
  /** The field's place among the tags asked for. */
  index = 0;
  /** Where the field's content starts and ends in `bytes`. It begins with the indicators. */
  start = 0;
  end = 0;
  readonly #keys: readonly number[];
  #entry = 0;
  #base = 0;

  constructor(readonly tags: readonly string[]) {
    this.#keys = tags.map(keyOfTag);
  }

  /** Moves to the start of a record. Returns false unless it was read from undamaged ISO 2709. */
  open(record: MarcRecord): boolean {
    const place = Iso2709Record.placeOf(record);
    if (!place) return false;
    this.bytes = place.bytes;
    this.codec = place.codec;
    this.#entry = place.start + LEADER_LENGTH;
    this.#base = place.base;
    return true;
  }

  next(): boolean {
    const { bytes } = this;
    for (let entry = this.#entry; entry < this.#base - 1; entry += ENTRY_LENGTH) {
      const key = tagKey(bytes[entry] ?? 0, bytes[entry + 1] ?? 0, bytes[entry + 2] ?? 0);
      this.index = this.#keys.indexOf(key);
      if (this.index < 0) continue;
      this.start = this.#base + fiveDigits(bytes, entry + 7);
      this.end = this.start + fourDigits(bytes, entry + 3) - 1;
      this.#entry = entry + ENTRY_LENGTH;
      return true;
    }
    return false;
  }

  get tag(): string {
    return this.tags[this.index] ?? '';
  }

  /** The place of the first delimiter, or -1 if the field has no subfields. */
  get firstSubfield(): number {
    const at = this.start + 2;
    return at < this.end && this.bytes[at] === DELIMITER ? at : -1;
  }

  indicator(which: 1 | 2): string {
    return String.fromCharCode(this.bytes[this.start + which - 1] ?? 0);
  }

  /** The end of the subfield whose delimiter is here. Its code follows that, and then its value. */
  endOfSubfield(delimiter: number): number {
    const { bytes, end } = this;
    let at = delimiter + 1;
    while (at < end && bytes[at] !== DELIMITER) at++;
    return at;
  }

  decode(start: number, end: number): string {
    return this.codec.decode(this.bytes, start, end);
  }

  /** The whole field, unless it is a control field. */
  dataField(): DataField | undefined {
    const field = parseField(this.tag, this.decode(this.start, this.end));
    return isDataField(field) ? field : undefined;
  }
}
