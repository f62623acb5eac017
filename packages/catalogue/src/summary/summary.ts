import type { DataField, MarcRecord } from '@signatura/records';
import { fieldQuery, refuseClone, subfieldValue } from '@signatura/records/internal';
import { type CatalogueOptions, type Display, displayOf } from './display-script.ts';
import { joinSubfields, organisationHeading, personHeading, tidy } from './headings.ts';
import { summarizeMarc21 } from './marc21.ts';
import type { RecordSummary } from './record-summary.ts';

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

/** The first field of a record with this tag. */
type Fields = (tag: string) => DataField | undefined;

function authorOf(field: Fields, show: Display): string | undefined {
  const name = field('700') ?? field('710') ?? field('701') ?? field('711');
  if (!name) return undefined;
  return name.tag.startsWith('70')
    ? show(personHeading(name), 'name')
    : show(organisationHeading(name));
}

function yearOf(field: Fields): string | undefined {
  const printed = tidy(first(field('210'), 'd') ?? '');
  return /\d\d/.test(printed) ? printed : (codedYears(field('100')) ?? printed);
}

interface Part {
  /** The subfields that it is made from, by tag. */
  readonly codes: Readonly<Record<string, string>>;
  readonly read: (field: Fields, show: Display) => string | undefined;
}

function joined(tag: string, separators: Readonly<Record<string, string>>): Part {
  return {
    codes: { [tag]: Object.keys(separators).join('') },
    read(field, show): string {
      const text = joinSubfields(field(tag), separators);
      return text && show(text);
    },
  };
}

/** The first of these codes that has a value. */
function stored(tag: string, [code = '', other = code]: string): Part {
  return {
    codes: { [tag]: code + other },
    read: (field) => first(field(tag), code) || first(field(tag), other),
  };
}

const PARTS: Readonly<Record<keyof RecordSummary, Part>> = {
  title: joined('200', { a: ' ; ' }),
  subtitle: joined('200', { e: ' : ' }),
  volume: joined('200', { h: '. ', i: ', ' }),
  author: { codes: { 700: 'abd', 701: 'abd', 710: 'abcdefgh', 711: 'abcdefgh' }, read: authorOf },
  place: joined('210', { a: ' ; ' }),
  publisher: joined('210', { c: ' ; ' }),
  year: { codes: { 100: 'abcd', 210: 'd' }, read: yearOf },
  country: stored('102', 'a'),
  dimensions: stored('215', 'd'),
  isbn: stored('010', 'a'),
  issn: stored('011', 'ea'),
};

export type Summarizer = (record: MarcRecord, options?: CatalogueOptions) => RecordSummary;

/** Like `summarizeRecord`, for a caller that needs only these parts. The rest is not decoded. */
export function summarizerOf(...keys: readonly (keyof RecordSummary)[]): Summarizer {
  // These say which format a record is in, and in which script it shows.
  const wanted: Record<string, string> = { 100: 'il', 101: 'a', 200: '' };
  const parts = keys.map((key) => ({ key, ...PARTS[key] }));
  for (const [tag, codes] of parts.flatMap((part) => Object.entries(part.codes)))
    wanted[tag] = (wanted[tag] ?? '') + codes;
  const query = fieldQuery(wanted);
  return (record, options = {}) => {
    const fields = query(record);
    const field: Fields = (tag) => fields.find((one) => one.tag === tag);
    if (!field('200') && record.dataFields('245').length > 0) return summarizeMarc21(record);
    const show = displayOf(field('100'), first(field('101'), 'a'), options);
    const summary: { -readonly [Key in keyof RecordSummary]: string } = {};
    for (const { key, read } of parts) {
      const value = read(field, show);
      if (value) summary[key] = value;
    }
    return summary;
  };
}

let summarizeAll: Summarizer | undefined;

/**
 * The title, author and imprint of a COMARC, UNIMARC or MARC 21 record, as they should show.
 *
 * @example
 * // For `100 $i b1 $l cc`, `200 $a Poetski tvorbi` and `700 $a Racin $b Kočo`:
 * summarizeRecord(record); // { title: 'Поетски творби', author: 'Рацин, Кочо' }
 */
export function summarizeRecord(record: MarcRecord, options: CatalogueOptions = {}): RecordSummary {
  refuseClone(record);
  summarizeAll ??= summarizerOf(...(Object.keys(PARTS) as (keyof RecordSummary)[]));
  return summarizeAll(record, options);
}
