import type { DataField } from '@signatura/records';
import { withoutNonFilingMarks } from '@signatura/records/internal';

/** Some UNIMARC files store the punctuation that a display should add, or pad with NULs. */
const STORED_PUNCTUATION: RegExp = /^\s+|(?:[\s,\0]|\s[:;=/])+$/g;
const OPENING_PUNCTUATION: RegExp = /^[,:;=/]\s+/;

/** A digit, or a Latin or Cyrillic letter. Nearly every value starts and ends with one. */
function isWordy(unit: number): boolean {
  return unit > 0x40 ? unit < 0x500 && unit !== 0xa0 : unit >= 0x30 && unit <= 0x39;
}

/** A stored value as it shows. */
export function tidy(value: string): string {
  const text = withoutNonFilingMarks(value);
  const isBare = isWordy(text.charCodeAt(0)) && isWordy(text.charCodeAt(text.length - 1));
  return isBare ? text : text.replace(STORED_PUNCTUATION, '');
}

/** Adds a part to a text, without doubling a full stop. */
export function append(text: string, separator: string, part: string | undefined): string {
  if (!part) return text;
  if (!text) return part;
  return text + (separator === '. ' && /[.?!]$/.test(text) ? ' ' : separator) + part;
}

/** Joins the subfields that `separators` names, in stored order, each after its separator. */
export function joinSubfields(
  field: DataField | undefined,
  separators: Readonly<Record<string, string>>,
): string {
  let text = '';
  for (const { code, value } of field?.subfields ?? []) {
    const separator = separators[code];
    if (separator === undefined) continue;
    // Nothing stands before subfield a, so a sign that opens it belongs to the title or name.
    const part = code === 'a' ? tidy(value) : tidy(value).replace(OPENING_PUNCTUATION, '');
    text = append(text, separator, part);
  }
  return text;
}

/** "Racin, Kočo", "Petar II, Petrović Njegoš". Dates and qualifiers are left out. */
export function personHeading(field: DataField): string {
  const name = append(joinSubfields(field, { a: ' ' }), ' ', joinSubfields(field, { d: ' ' }));
  return append(name, ', ', joinSubfields(field, { b: ' ' }));
}

/** "Slovenija. Ministrstvo za kulturo", with qualifiers and a meeting's details in brackets. */
export function organisationHeading(field: DataField): string {
  const name = joinSubfields(field, { a: '. ', g: ', ', h: ' ', b: '. ' });
  const details = joinSubfields(field, { c: ' ; ', d: ' ; ', f: ' ; ', e: ' ; ' });
  return append(name, ' ', details && `(${details.replace(/^\((.*)\)$/, '$1')})`);
}
