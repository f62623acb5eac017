import { type Copy, readCopies } from '@signatura/holdings';
import { same, tiesOf } from '@signatura/holdings/internal';
import { createRecord, type Field, type MarcRecord } from '@signatura/records';
import { isDataField, recordName } from '@signatura/records/internal';
import type { CopySource, Store } from '../open/store.ts';
import { TieIndex } from '../open/tie-index.ts';
import type { CopyPlace } from './types.ts';

interface DraftRecord {
  readonly origin: MarcRecord;
  /** Kept, since finding that a record has no ID takes a look at every field. */
  readonly name: string;
  fields: Field[];
  readonly copies: Copy[];
  /** The record with these fields, once it has been asked for. */
  made?: MarcRecord | undefined;
}

export function isCopyField(field: Field): boolean {
  return isDataField(field) && (field.tag === '996' || field.tag === '997');
}

/** A collection as a change is making it. The store itself is not touched. */
export class Draft implements CopySource {
  readonly #records = new Map<number, DraftRecord>();
  readonly #ties = new TieIndex();
  #size: number;

  constructor(private readonly store: Store) {
    this.#size = store.records.length;
  }

  has(record: number): boolean {
    return Number.isInteger(record) && record >= 0 && record < this.#size;
  }

  copiesOf(record: number): readonly Copy[] {
    return this.#records.get(record)?.copies ?? this.store.copiesOf(record);
  }

  *copies(): Generator<Copy> {
    for (let record = 0; record < this.#size; record++) yield* this.copiesOf(record);
  }

  /** It may also give a record that has lost the tie. */
  holders(tie: string): Iterable<number> {
    return [...this.store.holders(tie), ...this.#ties.holders(tie)];
  }

  recordAt(index: number): MarcRecord {
    const draft = this.#records.get(index);
    if (!draft) return this.#stored(index);
    draft.made ??= createRecord([...draft.fields], draft.origin);
    return draft.made;
  }

  nameOf(index: number): string {
    return this.#records.get(index)?.name ?? recordName(this.#stored(index));
  }

  putCopy({ record, copy: at }: CopyPlace, copy: Copy): void {
    const { fields, copies } = this.#edit(record);
    let seen = 0;
    fields[fields.findIndex((field) => isCopyField(field) && seen++ === at)] = copy.field;
    copies[at] = copy;
    this.#tie(copy, record);
  }

  /** After the record's other copies, so that they keep their places. */
  addCopy(record: number, copy: Copy): CopyPlace {
    const { fields, copies } = this.#edit(record);
    const last = fields.findLastIndex((field) => isCopyField(field) || field.tag < copy.tag);
    fields.splice(last + 1, 0, copy.field);
    this.#tie(copy, record);
    return { record, copy: copies.push(copy) - 1 };
  }

  setFields(record: number, tag: string, next: readonly Field[]): void {
    const draft = this.#edit(record);
    const first = draft.fields.findIndex((field) => field.tag === tag);
    const others = draft.fields.filter((field) => field.tag !== tag);
    const at = first >= 0 ? first : others.findLastIndex((field) => field.tag < tag) + 1;
    draft.fields = others.toSpliced(at, 0, ...next);
  }

  addRecord(fields: readonly Field[], leader: string | undefined): number {
    const last = this.#records.get(this.#size - 1)?.origin ?? this.store.records[this.#size - 1];
    const position = (last?.position ?? 0) + 1;
    const origin = createRecord(fields, { leader, position });
    const copies = [...readCopies(origin)];
    this.#records.set(this.#size, {
      origin,
      name: recordName(origin),
      fields: [...fields],
      copies,
    });
    for (const copy of copies) this.#tie(copy, this.#size);
    return this.#size++;
  }

  /** The records that end up different, in the order of the file. */
  revision(): Map<number, MarcRecord> {
    const indexes = [...this.#records]
      .filter(([index, { fields }]) => !same(fields, this.store.records[index]?.fields))
      .map(([index]) => index);
    return new Map(indexes.sort((a, b) => a - b).map((index) => [index, this.recordAt(index)]));
  }

  #stored(index: number): MarcRecord {
    const record = this.store.records[index];
    if (!record) throw new RangeError(`The collection has no record ${index}.`);
    return record;
  }

  #edit(index: number): DraftRecord {
    let draft = this.#records.get(index);
    if (!draft) {
      const origin = this.#stored(index);
      const copies = [...this.store.copiesOf(index)];
      draft = { origin, name: recordName(origin), fields: [...origin.fields], copies };
      this.#records.set(index, draft);
    }
    draft.made = undefined;
    return draft;
  }

  #tie(copy: Copy, record: number): void {
    for (const tie of tiesOf(copy)) this.#ties.add(tie, record);
  }
}
