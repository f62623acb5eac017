import type { DataField } from '@signatura/records';
import { withoutNonFilingMarks } from '@signatura/records/internal';

/** Some UNIMARC files store the punctuation that a display should add, or pad with NULs. */
const STORED_PUNCTUATION: RegExp = /^\s+|(?:[\s,\0]|\s[:;=/])+$/g;
const OPENING_PUNCTUATION: RegExp = /^[,:;=/]\s+/;

/** A stored value as it shows. */
export function tidy(value: string): string {
  return withoutNonFilingMarks(value).replace(STORED_PUNCTUATION, '');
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
