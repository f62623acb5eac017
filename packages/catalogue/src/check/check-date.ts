import type { DataField, MarcRecord } from '@signatura/records';
import { isContinuingResource, subfieldValue } from '@signatura/records/internal';
import { GENERAL_DATA } from '../coded/fields.ts';
import { DATE_TYPES } from '../coded/general-codes.ts';
import { lookUp } from '../coded/table.ts';
import {
  isSpan,
  isYear,
  monthAndDay,
  OPEN,
  UNKNOWN,
  yearRange,
} from '../dates/publication-date.ts';
import type { Place, Reporter } from './reporter.ts';

const TYPE: Place = [GENERAL_DATA, 'b'];
const DATE_1: Place = [GENERAL_DATA, 'c'];
const DATE_2: Place = [GENERAL_DATA, 'd'];

/** The types whose date 2 is fixed. */
const FIXED_DATE_2: Readonly<Record<string, string>> = { a: OPEN, c: UNKNOWN };

function checkTypeFitsRecord(
  type: string,
  record: MarcRecord,
  level: string | undefined,
  report: Reporter,
): void {
  if (type === 'a' || type === 'b' || type === 'c') {
    // With no level and no copies, nothing says what the record describes.
    if (level === 's' || (!level && record.dataFields('996').length === 0)) return;
    if (!isContinuingResource(record)) report.add('error', 'date-type-needs-serial', TYPE, type);
  } else if (type !== 'e' && level !== 'i' && isContinuingResource(record)) {
    // A serial can be reproduced, and a finished integrating resource takes d to j.
    report.add('warning', 'date-type-needs-monograph', TYPE, type);
  }
}

function isAfter(year: string, other: string): boolean {
  const { earliest, latest } = yearRange(year, other);
  return earliest !== undefined && latest !== undefined && earliest > latest;
}

function checkDate2(type: string, date1: string, date2: string, report: Reporter): void {
  const fixed = lookUp(FIXED_DATE_2, type);
  if (fixed) {
    if (date2 !== fixed) report.add('error', 'date-against-type', DATE_2, date2, fixed);
  } else if (type === 'j') {
    if (!monthAndDay(date2, date1)) report.add('error', 'invalid-month-day', DATE_2, date2);
  } else if (date2 === OPEN) {
    if (type && type !== 'g') report.add('error', 'date-against-type', DATE_2, date2);
  } else if (!isYear(date2)) report.add('error', 'invalid-year', DATE_2, date2);
  else if (type === 'd' || type === 'h') {
    // A misprinted year, and a copyright, may lie on either side of the year of publication.
    if (date2 === date1) report.add('warning', 'redundant-date', DATE_2, date2);
  } else if (type && (isSpan(type) ? isAfter(date1, date2) : isAfter(date2, date1))) {
    report.add('error', 'years-backwards', DATE_2, `100 $c ${date1}, 100 $d ${date2}`);
  }
}

/** Checks 100b, 100c and 100d against each other and against the record's level (001c). */
export function checkDate(
  general: DataField,
  record: MarcRecord,
  level: string | undefined,
  report: Reporter,
): void {
  const code = subfieldValue(general, 'b')?.trim();
  const date1 = subfieldValue(general, 'c')?.trim() ?? '';
  const date2 = subfieldValue(general, 'd')?.trim() ?? '';
  const type = code && lookUp(DATE_TYPES, code) ? code : '';

  if (type) checkTypeFitsRecord(type, record, level, report);
  else if (date2 && code === undefined) report.add('warning', 'missing-subfield', TYPE);

  if (!date1) {
    if (type || date2) report.add('error', 'missing-subfield', DATE_1, '', type);
  } else if (!isYear(date1)) report.add('error', 'invalid-year', DATE_1, date1);

  if (date2) checkDate2(type, date1, date2, report);
  else if (type && type !== 'd' && type !== 'h')
    report.add('error', 'missing-subfield', DATE_2, '', type);
}
