import type { DataField, Severity } from '@signatura/records';
import { subfieldValue } from '@signatura/records/internal';
import { type FieldTable, lookUp, type SubfieldRow } from '../coded/table.ts';
import { roleLabel } from '../cores/roles.ts';
import { parsePeriod, runsBackwards } from '../dates/period.ts';
import { issnCheckDigit, normalizeIssn } from './issn.ts';
import type { Place, Reporter } from './reporter.ts';

const LANGUAGE: RegExp = /^[a-z]{3}$/;
const MOST_CODES_TO_LIST: number = 20;

function checkIssn(value: string, place: Place, report: Reporter): void {
  const issn = normalizeIssn(value);
  if (issn && !issn.endsWith(issnCheckDigit(issn))) {
    report.add('error', 'issn-check-digit', place, value, issnCheckDigit(issn));
  } else if (issn !== value) report.add(issn ? 'warning' : 'error', 'invalid-issn', place, value);
}

function checkValue(value: string, row: SubfieldRow, place: Place, report: Reporter): void {
  if (value === '') report.add(row.missing ?? 'warning', 'empty-value', place);
  else if (row.codes && !lookUp(row.codes, value)) {
    const codes = Object.keys(row.codes).sort();
    const listed = codes.length <= MOST_CODES_TO_LIST ? codes.join(', ') : '';
    report.add('error', 'unknown-code', place, value, listed);
  } else if (row.syntax === 'language' && !LANGUAGE.test(value)) {
    report.add('error', 'invalid-language', place, value);
  } else if (row.syntax === 'issn') checkIssn(value, place, report);
  else if (row.syntax === 'role' && !roleLabel(value, 'en')) {
    // The page's list is a selection, so another code of three digits may well be right.
    report.add(/^\d{3}$/.test(value) ? 'warning' : 'error', 'unknown-code', place, value);
  } else if (row.syntax === 'period') {
    const period = parsePeriod(value);
    if (!period) report.add('error', 'invalid-period', place, value);
    else if (runsBackwards(period)) report.add('error', 'years-backwards', place, value);
  }
}

const requiredOf: WeakMap<FieldTable, readonly (readonly [string, Severity])[]> = new WeakMap();

function required(table: FieldTable): readonly (readonly [string, Severity])[] {
  let codes = requiredOf.get(table);
  if (!codes) {
    codes = Object.entries(table.subfields).flatMap(([code, { missing }]) =>
      missing ? [[code, missing] as const] : [],
    );
    requiredOf.set(table, codes);
  }
  return codes;
}

/** The rules that follow from a field's table: indicators, repeats, codes and syntax. */
export function checkField(field: DataField, table: FieldTable, report: Reporter): void {
  if (!table.hasIndicators && (field.indicator1 !== ' ' || field.indicator2 !== ' ')) {
    report.add('warning', 'invalid-indicator', [table], field.indicator1 + field.indicator2);
  }
  let seen = '';
  for (const [index, { code, value: stored }] of field.subfields.entries()) {
    const row = lookUp(table.subfields, code);
    const value = stored.trim();
    if (!row) report.add('warning', 'unknown-subfield', [table, code]);
    else if (!seen.includes(code)) checkValue(value, row, [table, code], report);
    else if (!row.repeatable) report.add('error', 'repeated-subfield', [table, code], value);
    else if ((row.codes || row.syntax === 'role') && isEarlier(field, index, code, value)) {
      report.add('warning', 'repeated-code', [table, code], value);
    } else checkValue(value, row, [table, code], report);
    seen += code;
  }
  for (const [code, severity] of required(table)) {
    if (subfieldValue(field, code) === undefined)
      report.add(severity, 'missing-subfield', [table, code]);
  }
}

function isEarlier(field: DataField, index: number, code: string, value: string): boolean {
  return (
    field.subfields.findIndex((one) => one.code === code && one.value.trim() === value) < index
  );
}
