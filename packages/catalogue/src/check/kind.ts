import type { DataField, MarcRecord } from '@signatura/records';
import { subfieldValue } from '@signatura/records/internal';

export type RecordKind = 'bibliographic' | 'authority' | 'cores';
export const RECORD_KINDS: readonly RecordKind[] = ['bibliographic', 'authority', 'cores'];

/** The fields that say what a record is. They are fetched once, since decoding is the cost. */
export interface Identity {
  /** 001, when it has subfields. */
  readonly label: DataField | undefined;
  /** The first 100. */
  readonly general: DataField | undefined;
}

export function identityOf(fields: readonly DataField[]): Identity {
  return {
    label: fields.find(({ tag }) => tag === '001'),
    general: fields.find(({ tag }) => tag === '100'),
  };
}

/** UNIMARC's 100a opens with the date of entry, which some systems leave blank or fill. */
const FIXED_POSITIONS: RegExp = /^(?:\d{8}|[\d #|-]{8}.{9})/;
const AUTHORITY_TYPE: RegExp = /^[xyz]$/;
const CORES_TAGS: ReadonlySet<string> = new Set(['000', '001', '011', '200', '702', '712']);

function has(field: DataField | undefined, code: string): boolean {
  return field !== undefined && subfieldValue(field, code) !== undefined;
}

/** A CORES record has no 100. Its periods give it away, or else how little it holds. */
function looksLikeCores(record: MarcRecord, label: DataField | undefined): boolean {
  if (record.dataFields('702', '712').some((field) => has(field, '0'))) return true;
  return (
    !has(label, 'c') &&
    record.dataFields('011').length > 0 &&
    record.fields.every(({ tag }) => CORES_TAGS.has(tag))
  );
}

/** The format of a record that is not COMARC. */
export function foreignFormat(
  record: MarcRecord,
  { label, general }: Identity,
): 'UNIMARC' | 'MARC 21' | undefined {
  if (general) {
    const first = subfieldValue(general, 'a');
    if (first === undefined) return undefined;
    if (FIXED_POSITIONS.test(first)) return 'UNIMARC';
    if (label || has(general, 'h')) return undefined;
    return record.dataFields('200').length > 0 ? 'UNIMARC' : 'MARC 21';
  }
  if (label) return undefined;
  if (record.dataFields('245').length > 0) return 'MARC 21';
  if (record.dataFields('996', '997', '998').length > 0) return undefined;
  if (record.fields.some(({ tag }) => tag === '008')) return 'MARC 21';
  const hasControlNumber = record.fields.some(({ tag }) => tag === '001');
  return hasControlNumber && !looksLikeCores(record, label) ? 'UNIMARC' : undefined;
}

/** False for plain UNIMARC and MARC 21, to which no rule of COMARC applies. */
export function isComarc(record: MarcRecord): boolean {
  return foreignFormat(record, identityOf(record.dataFields('001', '100'))) === undefined;
}

export function kindOf(record: MarcRecord, { label, general }: Identity): RecordKind {
  const type = label && subfieldValue(label, 'b')?.trim();
  if (AUTHORITY_TYPE.test(type || (record.leader?.charAt(6) ?? ''))) return 'authority';
  if (!general) return looksLikeCores(record, label) ? 'cores' : 'bibliographic';
  if (type || has(general, 'h') || has(general, 'l')) return 'bibliographic';
  // An authority 100 has a language where a year would stand, and a script in g.
  const hasLanguage = /^[a-z]{3}$/.test(subfieldValue(general, 'c')?.trim() ?? '');
  const hasScript = /^[a-z]{2}$/.test(subfieldValue(general, 'g')?.trim() ?? '');
  return hasLanguage || hasScript ? 'authority' : 'bibliographic';
}

/** Tells bibliographic, authority and CORES records apart by their content. */
export function recordKind(record: MarcRecord): RecordKind {
  return kindOf(record, identityOf(record.dataFields('001', '100')));
}
