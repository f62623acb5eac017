import { type DataField, type Field, isDataField, subfieldValue } from '../model/field.ts';
import type { MarcRecord } from '../model/marc-record.ts';
import { createRecord } from '../model/record.ts';

const CODING_SCHEME = 9;
/** ISO 10646 as the basic set, and no other set. */
const UNICODE_SETS = '50      ';

/** Where UNIMARC's 100a names its character sets: authority records have a shorter 100a. */
function setsAt({ leader }: MarcRecord): number {
  return /[xyz]/.test(leader?.charAt(6) ?? '') ? 13 : 26;
}

/** UNIMARC's 100a begins with a date. MARC 21 has a name there, and COMARC has no such positions. */
function isGeneralData(field: Field, at: number): field is DataField {
  if (field.tag !== '100' || !isDataField(field)) return false;
  const value = subfieldValue(field, 'a') ?? '';
  return value.length >= at + 2 && /^[\d |#-]{8}[ -~]*$/.test(value.slice(0, at + 2));
}

function withUnicodeSets(field: DataField, at: number): DataField {
  const index = field.subfields.findIndex(({ code }) => code === 'a');
  const old = field.subfields[index]?.value ?? '';
  const value = old.slice(0, at) + UNICODE_SETS.slice(0, old.length - at) + old.slice(at + 8);
  // A record that says Unicode already may fill the other positions in its own way.
  if (/^50[ |#^-]{0,6}$/.test(old.slice(at, at + 8))) return field;
  return { ...field, subfields: field.subfields.with(index, { code: 'a', value }) };
}

/** COMARC has subfields in 000 and 001. Only MARC 21 has 008 or 245, or ends its leader in 4500. */
function isMarc21({ leader, fields }: MarcRecord): boolean {
  if (fields.some((field) => /^00[01]$/.test(field.tag) && isDataField(field))) return false;
  if (fields.some(({ tag }) => tag === '008' || tag === '245')) return true;
  return leader?.endsWith('4500') === true && !fields.some(({ tag }) => tag === '200');
}

/**
 * The record as it should be written in UTF-8: MARC 21 says so in leader/09, and UNIMARC in
 * 100a/26-33. A record that has neither place, or says so already, is given back as it is.
 */
export function declareUnicode(record: MarcRecord): MarcRecord {
  const { leader, fields, position } = record;
  const at = setsAt(record);
  const index = fields.findIndex((field) => isGeneralData(field, at));
  const general = fields[index];
  if (general && isDataField(general)) {
    const declared = withUnicodeSets(general, at);
    return declared === general ? record : createRecord(fields.with(index, declared), record);
  }
  if (leader === undefined || leader[CODING_SCHEME] === 'a' || !isMarc21(record)) return record;
  const declared = `${leader.padEnd(CODING_SCHEME).slice(0, CODING_SCHEME)}a${leader.slice(CODING_SCHEME + 1)}`;
  return createRecord(fields, { leader: declared, position });
}
