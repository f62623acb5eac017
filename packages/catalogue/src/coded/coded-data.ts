import type { DataField, MarcRecord, Subfield } from '@signatura/records';
import { refuseClone } from '@signatura/records/internal';
import { decodeDate, encodeDate, type PublicationDate } from '../dates/publication-date.ts';
import type {
  ACCESS_POINT_STATUSES,
  AUDIENCES,
  AUTHORITY_TRANSLITERATIONS,
  GOVERNMENT_LEVELS,
  SCRIPTS,
  TRANSLITERATIONS,
} from './general-codes.ts';
import { compact, dataField, SubfieldReader, subfieldsOf } from './subfields.ts';
import type { Code } from './table.ts';
import type { BIOGRAPHIES, CONTENT_FORMS, GENRES, ILLUSTRATIONS } from './text-codes.ts';

export interface KeepsOtherSubfields {
  /** Unknown, wrongly repeated and unreadable subfields. Encoding writes them back, last. */
  readonly otherSubfields?: readonly Subfield[];
}

/**
 * Field 100 of a bibliographic record.
 *
 * @example
 * const data: GeneralData = { date: { type: 'single', year: '1991' }, titleScript: 'cc' };
 */
export interface GeneralData extends KeepsOtherSubfields {
  readonly date?: PublicationDate;
  readonly audience?: Code<typeof AUDIENCES>;
  readonly governmentPublication?: Code<typeof GOVERNMENT_LEVELS>;
  readonly modified?: boolean;
  readonly cataloguingLanguage?: string;
  readonly transliteration?: Code<typeof TRANSLITERATIONS>;
  readonly titleScript?: Code<typeof SCRIPTS>;
}

/**
 * Field 105: what a textual monograph contains.
 *
 * @example
 * const data: TextData = { illustrations: ['a'], contentForms: [], index: true };
 */
export interface TextData extends KeepsOtherSubfields {
  readonly illustrations: readonly Code<typeof ILLUSTRATIONS>[];
  readonly contentForms: readonly Code<typeof CONTENT_FORMS>[];
  readonly conference?: boolean;
  readonly festschrift?: boolean;
  readonly index?: boolean;
  readonly genre?: Code<typeof GENRES>;
  readonly biography?: Code<typeof BIOGRAPHIES>;
}

/**
 * Field 100 of an authority record.
 *
 * @example
 * const data: AuthorityData = { cataloguingLanguage: 'bul', cataloguingScript: 'ca' };
 */
export interface AuthorityData extends KeepsOtherSubfields {
  readonly status?: Code<typeof ACCESS_POINT_STATUSES>;
  readonly cataloguingLanguage?: string;
  readonly transliteration?: Code<typeof AUTHORITY_TRANSLITERATIONS>;
  readonly cataloguingScript?: Code<typeof SCRIPTS>;
}

function decode<Data extends object>(
  record: MarcRecord,
  tag: string,
  read: (reader: SubfieldReader) => Data,
): Data | undefined {
  refuseClone(record);
  const [field] = record.dataFields(tag);
  if (!field) return undefined;
  const reader = new SubfieldReader(field);
  return compact({ ...read(reader), otherSubfields: reader.rest() });
}

/**
 * Returns a bibliographic record's first 100 as typed values, or undefined if it has none.
 *
 * @example
 * decodeGeneralData(record)?.date?.latest; // 1969, for `100 $b g $c 1962 $d 196?`
 */
export function decodeGeneralData(record: MarcRecord): GeneralData | undefined {
  return decode(record, '100', (reader) => ({
    date: decodeDate({ code: reader.one('b'), date1: reader.one('c'), date2: reader.one('d') }),
    audience: reader.one('e'),
    governmentPublication: reader.one('f'),
    modified: reader.flag('g'),
    cataloguingLanguage: reader.one('h'),
    transliteration: reader.one('i'),
    titleScript: reader.one('l'),
  }));
}

/**
 * Returns field 100 of a bibliographic record.
 *
 * @example
 * encodeGeneralData({ date: { type: 'single', year: '1991' } }); // 100 $b d $c 1991
 */
export function encodeGeneralData(data: GeneralData): DataField {
  const date = data.date && encodeDate(data.date);
  const known = subfieldsOf(
    ['b', date?.code],
    ['c', date?.date1],
    ['d', date?.date2],
    ['e', data.audience],
    ['f', data.governmentPublication],
    ['g', data.modified],
    ['h', data.cataloguingLanguage],
    ['i', data.transliteration],
    ['l', data.titleScript],
  );
  return dataField('100', [...known, ...(data.otherSubfields ?? [])]);
}

/**
 * Returns a record's first 105 as typed values, or undefined if it has none.
 *
 * @example
 * decodeTextData(record)?.illustrations; // ['a', 'b'], for `105 $a a $a b`
 */
export function decodeTextData(record: MarcRecord): TextData | undefined {
  return decode(record, '105', (reader) => ({
    illustrations: reader.all('a'),
    contentForms: reader.all('b'),
    conference: reader.flag('c'),
    festschrift: reader.flag('d'),
    index: reader.flag('e'),
    genre: reader.one('f'),
    biography: reader.one('g'),
  }));
}

/**
 * Returns field 105.
 *
 * @example
 * encodeTextData({ illustrations: ['a', 'b'] }); // 105 $a a $a b
 */
export function encodeTextData(data: Partial<TextData>): DataField {
  const known = subfieldsOf(
    ['a', data.illustrations],
    ['b', data.contentForms],
    ['c', data.conference],
    ['d', data.festschrift],
    ['e', data.index],
    ['f', data.genre],
    ['g', data.biography],
  );
  return dataField('105', [...known, ...(data.otherSubfields ?? [])]);
}

/**
 * Returns an authority record's first 100 as typed values, or undefined if it has none.
 *
 * @example
 * decodeAuthorityData(authority)?.cataloguingLanguage; // 'bul', for `100 $c bul`
 */
export function decodeAuthorityData(record: MarcRecord): AuthorityData | undefined {
  return decode(record, '100', (reader) => ({
    status: reader.one('b'),
    cataloguingLanguage: reader.one('c'),
    transliteration: reader.one('d'),
    cataloguingScript: reader.one('g'),
  }));
}

/**
 * Returns field 100 of an authority record.
 *
 * @example
 * encodeAuthorityData({ cataloguingLanguage: 'bul' }).subfields; // [{ code: 'c', value: 'bul' }]
 */
export function encodeAuthorityData(data: AuthorityData): DataField {
  const known = subfieldsOf(
    ['b', data.status],
    ['c', data.cataloguingLanguage],
    ['d', data.transliteration],
    ['g', data.cataloguingScript],
  );
  return dataField('100', [...known, ...(data.otherSubfields ?? [])]);
}
