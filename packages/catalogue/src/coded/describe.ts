import type { Locale, MarcRecord } from '@signatura/records';
import { refuseClone, withoutNonFilingMarks } from '@signatura/records/internal';
import { assertKind, type CodedDataOptions } from '../check/check.ts';
import { isComarc, recordKind } from '../check/kind.ts';
import { roleLabel } from '../cores/roles.ts';
import { describePublicationDate } from '../dates/date-words.ts';
import { MESSAGES } from '../messages/index.ts';
import { inLocale } from '../messages/names.ts';
import { decodeGeneralData } from './coded-data.ts';
import { GENERAL_DATA, TABLES } from './fields.ts';
import { lookUp, type SubfieldRow } from './table.ts';

/**
 * One subfield in words.
 *
 * @example
 * const line = ({ name, value, meaning }: CodedValue): string => `${name}: ${meaning ?? value}`;
 */
export interface CodedValue {
  /** Tag and subfield, such as `100b`. */
  readonly path: string;
  readonly name: string;
  readonly value: string;
  /** Absent for free text and for an unknown code. */
  readonly meaning?: string;
  /** Which of the fields with this tag it is in, from 1. Absent unless the tag is repeated. */
  readonly occurrence?: number;
}

/** COBISS codes that are not, or no longer, in ISO 639. */
const LOCAL_LANGUAGES: Readonly<Record<string, string>> = {
  scc: 'sr',
  ssc: 'sr',
  scs: 'sr',
  scr: 'hr',
};

function languageName(code: string, locale: Locale): string | undefined {
  if (!/^[a-z]{3}$/.test(code)) return undefined;
  const names = new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' });
  return names.of(lookUp(LOCAL_LANGUAGES, code) ?? code);
}

const languageNames: Map<string, string | undefined> = new Map();

function meaningOf(row: SubfieldRow, value: string, locale: Locale): string | undefined {
  if (row.syntax === 'role') return roleLabel(value, locale);
  if (row.syntax === 'language' && value.length === 3) {
    const key = locale + value;
    if (!languageNames.has(key)) languageNames.set(key, languageName(value, locale));
    return languageNames.get(key);
  }
  const label = row.codes && lookUp(row.codes, value);
  return label && inLocale(label, locale);
}

/**
 * A record's coded subfields in stored order, in words. 100c tells the whole date.
 *
 * @example
 * describeCodedData(record, { locale: 'bg' })[0]?.meaning; // 'възрастни, общо', for `100 $e m`
 */
export function describeCodedData(
  record: MarcRecord,
  { kind, locale = 'en' }: CodedDataOptions = {},
): CodedValue[] {
  refuseClone(record);
  assertKind(kind);
  if (!isComarc(record)) return [];
  const values: CodedValue[] = [];
  for (const table of TABLES[kind ?? recordKind(record)]) {
    let date = table === GENERAL_DATA ? decodeGeneralData(record)?.date : undefined;
    const subfields = record.dataFields(table.tag).flatMap((field, at, { length }) =>
      field.subfields.map((subfield) => ({
        ...subfield,
        occurrence: length > 1 ? at + 1 : undefined,
      })),
    );
    for (const { code, value: stored, occurrence } of subfields) {
      const row = lookUp(table.subfields, code);
      const value = withoutNonFilingMarks(stored).trim();
      let meaning = row && meaningOf(row, value, locale);
      if (code === 'c' && date && date.type !== 'unspecified') {
        meaning = describePublicationDate(date, locale);
        date = undefined;
      }
      const name = row ? inLocale(row.name, locale) : MESSAGES[locale].unknownSubfield;
      values.push({
        path: table.tag + code,
        name,
        value,
        ...(meaning && { meaning }),
        ...(occurrence && { occurrence }),
      });
    }
  }
  return values;
}
