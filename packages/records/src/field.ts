export interface Subfield {
  readonly code: string;
  readonly value: string;
}

export interface ControlField {
  readonly tag: string;
  readonly value: string;
}

export interface DataField {
  readonly tag: string;
  /** One character; a blank is a space. */
  readonly indicator1: string;
  readonly indicator2: string;
  readonly subfields: readonly Subfield[];
}

/** The content decides the kind, not the tag: COMARC's 000 and 001 have subfields. */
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
