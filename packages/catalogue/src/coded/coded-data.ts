import type { DataField, MarcRecord, Subfield } from '@signatura/records';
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

/** Field 100 of a bibliographic record. */
export interface GeneralData extends KeepsOtherSubfields {
  readonly date?: PublicationDate;
  readonly audience?: Code<typeof AUDIENCES>;
  readonly governmentPublication?: Code<typeof GOVERNMENT_LEVELS>;
  readonly modified?: boolean;
  readonly cataloguingLanguage?: string;
  readonly transliteration?: Code<typeof TRANSLITERATIONS>;
  readonly titleScript?: Code<typeof SCRIPTS>;
}

/** Field 105. */
export interface TextData extends KeepsOtherSubfields {
  readonly illustrations: readonly Code<typeof ILLUSTRATIONS>[];
  readonly contentForms: readonly Code<typeof CONTENT_FORMS>[];
  readonly conference?: boolean;
  readonly festschrift?: boolean;
  readonly index?: boolean;
  readonly genre?: Code<typeof GENRES>;
  readonly biography?: Code<typeof BIOGRAPHIES>;
}

/** Field 100 of an authority record. */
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
  const [field] = record.dataFields(tag);
  if (!field) return undefined;
  const reader = new SubfieldReader(field);
  return compact({ ...read(reader), otherSubfields: reader.rest() });
}

/** Reads a bibliographic record's first 100. */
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

/** Reads a record's first 105. */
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

/** Reads an authority record's first 100. */
export function decodeAuthorityData(record: MarcRecord): AuthorityData | undefined {
  return decode(record, '100', (reader) => ({
    status: reader.one('b'),
    cataloguingLanguage: reader.one('c'),
    transliteration: reader.one('d'),
    cataloguingScript: reader.one('g'),
  }));
}

export function encodeAuthorityData(data: AuthorityData): DataField {
  const known = subfieldsOf(
    ['b', data.status],
    ['c', data.cataloguingLanguage],
    ['d', data.transliteration],
    ['g', data.cataloguingScript],
  );
  return dataField('100', [...known, ...(data.otherSubfields ?? [])]);
}
