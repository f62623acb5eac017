/**
 * One subfield of a data field: its code, without the `$`, and its value as stored.
 *
 * @example
 * const inventoryNumber: Subfield = { code: 'f', value: '019904906' };
 */
export interface Subfield {
  readonly code: string;
  readonly value: string;
}

/**
 * A field that holds one value, with no indicators and no subfields.
 *
 * @example
 * const id: ControlField = { tag: '001', value: '42' };
 */
export interface ControlField {
  readonly tag: string;
  readonly value: string;
}

/**
 * A field with two indicators and its subfields in stored order.
 *
 * @example
 * const copy: DataField = {
 *   tag: '996',
 *   indicator1: ' ',
 *   indicator2: '7',
 *   subfields: [{ code: 'f', value: '019904906' }],
 * };
 */
export interface DataField {
  readonly tag: string;
  /** One character; a blank is a space. */
  readonly indicator1: string;
  readonly indicator2: string;
  readonly subfields: readonly Subfield[];
}

/**
 * Any field. Its content decides its kind, and its tag does not: COMARC's 000 and 001 have subfields.
 *
 * @example
 * const codes = (field: Field) => ('subfields' in field ? field.subfields.map((s) => s.code) : []);
 */
export type Field = ControlField | DataField;

export function isDataField(field: Field): field is DataField {
  return 'subfields' in field;
}

/** The value of the first subfield with this code. */
export function subfieldValue(field: DataField, code: string): string | undefined {
  for (const subfield of field.subfields) if (subfield.code === code) return subfield.value;
  return undefined;
}

export function subfieldValues(field: DataField, code: string): string[] {
  return field.subfields.filter((subfield) => subfield.code === code).map(({ value }) => value);
}
