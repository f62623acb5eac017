import type { DataField, MarcRecord } from '@signatura/records';
import { fieldQuery, subfieldValue } from '@signatura/records/internal';
import { type CatalogueOptions, type Display, displayOf } from './display-script.ts';
import { joinSubfields, organisationHeading, personHeading, tidy } from './headings.ts';
import { summarizeMarc21 } from './marc21.ts';
import type { RecordSummary } from './record-summary.ts';

// biome-ignore format: one table
const summaryFields = /* @__PURE__ */ fieldQuery({
  '010': 'a', '011': 'ae', 100: 'abcdil', 101: 'a', 102: 'a', 200: 'aehi', 210: 'acd', 215: 'd',
  700: 'abd', 701: 'abd', 710: 'abcdefgh', 711: 'abcdefgh',
});
const YEAR: RegExp = /^(?!9999)\d[\d?]{3}$/;
/** Date types whose second date ends a span of years. */
const SPANS: ReadonlySet<string> = new Set(['a', 'b', 'c', 'f', 'g']);

function first(field: DataField | undefined, code: string): string | undefined {
  return field && subfieldValue(field, code)?.trim();
}

/** The years of field 100 as 210d would give them. Plain UNIMARC has them at fixed positions. */
function codedYears(general: DataField | undefined): string | undefined {
  const fixed = general && subfieldValue(general, 'a');
  const start = first(general, 'c') ?? fixed?.slice(9, 13);
  const type = first(general, 'b') ?? fixed?.charAt(8) ?? '';
  const end = first(general, 'd') ?? fixed?.slice(13, 17) ?? '';
  const [from, to] = [start, end].map((year) => (year && YEAR.test(year) ? year : undefined));
  // A year of copyright stands in for an unknown year of publication.
  if (!SPANS.has(type)) return from ?? (type === 'h' ? to : undefined);
  if (to) return to === from ? to : `${from ?? '????'}-${to}`;
  if (!from || type === 'f') return from;
  return type === 'b' ? `${from}-????` : `${from}-`;
}

function authorOf(fields: ReadonlyMap<string, DataField>, show: Display): string | undefined {
  const field = fields.get('700') ?? fields.get('710') ?? fields.get('701') ?? fields.get('711');
  if (!field) return undefined;
  return field.tag.startsWith('70')
    ? show(personHeading(field), 'name')
    : show(organisationHeading(field));
}

/**
 * The title, author and imprint of a COMARC, UNIMARC or MARC 21 record, as they should show.
 *
 * @example
 * // For `100 $i b1 $l cc`, `200 $a Poetski tvorbi` and `700 $a Racin $b Kočo`:
 * summarizeRecord(record); // { title: 'Поетски творби', author: 'Рацин, Кочо' }
 */
export function summarizeRecord(record: MarcRecord, options: CatalogueOptions = {}): RecordSummary {
  const fields = new Map<string, DataField>();
  for (const field of summaryFields(record)) {
    if (!fields.has(field.tag)) fields.set(field.tag, field);
  }
  const title = fields.get('200');
  if (!title && record.dataFields('245').length > 0) return summarizeMarc21(record);
  const general = fields.get('100');
  const imprint = fields.get('210');
  const show = displayOf(general, first(fields.get('101'), 'a'), options);
  const printedYear = tidy(first(imprint, 'd') ?? '');

  const summary: { -readonly [Key in keyof RecordSummary]: string } = {};
  function put(key: keyof RecordSummary, value: string | undefined): void {
    if (value) summary[key] = value;
  }
  put('title', show(joinSubfields(title, { a: ' ; ' })));
  put('subtitle', show(joinSubfields(title, { e: ' : ' })));
  put('volume', show(joinSubfields(title, { h: '. ', i: ', ' })));
  put('author', authorOf(fields, show));
  put('place', show(joinSubfields(imprint, { a: ' ; ' })));
  put('publisher', show(joinSubfields(imprint, { c: ' ; ' })));
  put('year', /\d\d/.test(printedYear) ? printedYear : (codedYears(general) ?? printedYear));
  put('country', first(fields.get('102'), 'a'));
  put('dimensions', first(fields.get('215'), 'd'));
  put('isbn', first(fields.get('010'), 'a'));
  put('issn', first(fields.get('011'), 'e') || first(fields.get('011'), 'a'));
  return summary;
}
