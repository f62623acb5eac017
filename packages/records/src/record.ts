import { type DataField, type Field, isDataField, subfieldValue } from './field.ts';

/** An immutable record. One read from ISO 2709 decodes a field only when it is asked for. */
export interface MarcRecord {
  /** Absent in COMARC XML and in most text dumps. */
  readonly leader: string | undefined;
  /** Its place in its file, from 1. Skipped records count. */
  readonly position: number;
  /** 000x in COMARC, the control field 001 in other MARC files. */
  readonly id: string | undefined;
  readonly fields: readonly Field[];
  /** The data fields with any of these tags, in stored order. */
  dataFields(...tags: string[]): DataField[];
  /** The first value of a subfield in any field with this tag. */
  value(tag: string, code: string): string | undefined;
}

export interface RecordOrigin {
  readonly leader?: string | undefined;
  readonly position?: number;
}

class FieldListRecord implements MarcRecord {
  constructor(
    readonly fields: readonly Field[],
    readonly leader: string | undefined,
    readonly position: number,
  ) {}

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

/** Makes a record. To change one, pass it as the origin: `createRecord(newFields, record)`. */
export function createRecord(fields: readonly Field[], origin: RecordOrigin = {}): MarcRecord {
  return new FieldListRecord(fields, origin.leader, origin.position ?? 1);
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
