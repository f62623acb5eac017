import { type RecordSource, SOURCE, sourceOf } from '../source/record-source.ts';
import { type DataField, type Field, isDataField, subfieldValue } from './field.ts';
import type { MarcRecord } from './marc-record.ts';

export interface RecordOrigin {
  readonly leader?: string | undefined;
  readonly position?: number;
}

/**
 * A record as plain data: what `structuredClone`, `postMessage` and `JSON.stringify` make of it.
 *
 * @example
 * const data: RecordData = JSON.parse(JSON.stringify(record));
 * createRecord(data).id === record.id;
 */
export interface RecordData extends RecordOrigin {
  readonly fields: readonly Field[];
}

class FieldListRecord implements MarcRecord {
  #source: RecordSource | undefined;
  #isDerived: boolean;

  constructor(
    readonly fields: readonly Field[],
    readonly leader: string | undefined,
    readonly position: number,
    inherited: RecordSource | undefined,
  ) {
    this.#source = inherited;
    this.#isDerived = inherited !== undefined;
  }

  static attach(record: MarcRecord, source: RecordSource): void {
    if (!(#source in record)) throw new TypeError('A lazy record gives its own source.');
    record.#source = source;
    record.#isDerived = false;
  }

  static at(record: MarcRecord, position: number): MarcRecord {
    const moved = new FieldListRecord(record.fields, record.leader, position, sourceOf(record));
    moved.#isDerived = FieldListRecord.isDerived(record);
    return moved;
  }

  static isDerived(record: MarcRecord): boolean {
    return #isDerived in record && record.#isDerived;
  }

  [SOURCE](): RecordSource | undefined {
    return this.#source;
  }

  get id(): string | undefined {
    const control = this.fields.find((field) => field.tag === '001');
    const id = this.value('000', 'x') ?? (control && !isDataField(control) ? control.value : '');
    return id.trim() || undefined;
  }

  dataFields(...tags: string[]): DataField[] {
    return this.fields.filter(
      (field): field is DataField => tags.includes(field.tag) && isDataField(field),
    );
  }

  value(tag: string, code: string): string | undefined {
    for (const field of this.fields) {
      if (field.tag !== tag || !isDataField(field)) continue;
      const value = subfieldValue(field, code);
      if (value !== undefined) return value;
    }
    return undefined;
  }
}

/**
 * Makes a record from fields, or from the plain data of a record that was cloned or stored.
 * To change a record, pass it as the origin, which gives its leader and its position.
 *
 * @example
 * const shorter = createRecord(record.fields.filter(({ tag }) => tag !== '300'), record);
 * const same = createRecord(structuredClone(record));
 */
export function createRecord(
  content: readonly Field[] | RecordData,
  origin?: RecordOrigin,
): MarcRecord {
  const data = content && 'fields' in content ? content : undefined;
  const fields = data ? data.fields : content;
  if (!Array.isArray(fields))
    throw new TypeError('createRecord takes a list of fields, or an object with one as `fields`.');
  const from = origin ?? data ?? {};
  return new FieldListRecord(fields, from.leader, from.position ?? 1, sourceOf(from));
}

/** Throws for a record that has lost its methods on the way through a clone or through JSON. */
export function refuseClone(record: MarcRecord | undefined): void {
  if (typeof record?.dataFields === 'function' || !Array.isArray(record?.fields)) return;
  throw new TypeError(
    'This record is plain data, as structuredClone, postMessage and JSON leave it. Pass it through createRecord first.',
  );
}

/** The method by which a lazy record takes another position without decoding its fields. */
export const AT_POSITION: unique symbol = Symbol('at position');

/** The same record under another position. It has the same field objects and the same bytes. */
export function atPosition(record: MarcRecord, position: number): MarcRecord {
  if (record.position === position) return record;
  const lazy = record as { [AT_POSITION]?: (position: number) => MarcRecord };
  return lazy[AT_POSITION]?.(position) ?? FieldListRecord.at(record, position);
}

/** For a reader: says where a record that it has just made with `createRecord` came from. */
export function attachSource(record: MarcRecord, source: RecordSource): void {
  FieldListRecord.attach(record, source);
}

/** Whether a record has its source from the record that it was made from, and so may differ. */
export function isDerived(record: MarcRecord): boolean {
  return FieldListRecord.isDerived(record);
}

/**
 * Lazy records have getters for `leader` and `fields`, but `structuredClone` and spreading ignore
 * the getters of a class. This returns a function, for the constructor, that copies both to a record.
 */
export function cloneable(prototype: MarcRecord): (record: MarcRecord) => void {
  const getterOf = (name: string): unknown => Object.getOwnPropertyDescriptor(prototype, name)?.get;
  const [fields, leader] = [getterOf('fields'), getterOf('leader')];
  return (record) => {
    // Every engine still has `__defineGetter__`, and it takes less than half the time of
    // `Object.defineProperty`.
    const target = record as MarcRecord & { __defineGetter__(name: string, get: unknown): void };
    target.__defineGetter__('fields', fields);
    target.__defineGetter__('leader', leader);
  };
}

/** What findings and tables call a record: its ID, else its position. */
export function recordName(record: MarcRecord): string {
  return record.id ?? String(record.position);
}

/** The one definition of a serial that all rules share. */
export function isContinuingResource(record: MarcRecord): boolean {
  const level = record.value('001', 'c')?.trim();
  return level === 's' || level === 'i' || record.dataFields('997').length > 0;
}
