import type { DataField, Finding, Locale, MarcRecord } from '@signatura/records';
import { subfieldValue, subfieldValues } from '@signatura/records/internal';
import {
  AUTHORITY_DATA,
  CORES_NUMBER,
  CORES_ORGANISATION,
  CORES_PERSON,
  CORES_TITLE,
  GENERAL_DATA,
  TEXT_DATA,
} from '../coded/fields.ts';
import type { FieldTable } from '../coded/table.ts';
import { GENRES } from '../coded/text-codes.ts';
import { checkDate } from './check-date.ts';
import { checkField } from './check-field.ts';
import { foreignFormat, identityOf, kindOf, RECORD_KINDS, type RecordKind } from './kind.ts';
import { Reporter } from './reporter.ts';

export interface CodedDataOptions {
  /** Overrules the kind that the record's content suggests. */
  readonly kind?: RecordKind | undefined;
  readonly locale?: Locale | undefined;
}

/** For each genre of one character, its codes of two: `g` gives "g1, g2". */
const NARROWER_GENRES: ReadonlyMap<string, string> = new Map(
  Object.keys(GENRES).map((genre, _, genres) => [
    genre,
    genres.filter((one) => one !== genre && one !== 'ab' && one.startsWith(genre)).join(', '),
  ]),
);

/** Checks the fields with the table's tag, and returns the first. */
function checkFields(
  fields: readonly DataField[],
  table: FieldTable,
  report: Reporter,
): DataField | undefined {
  let first: DataField | undefined;
  for (const field of fields) {
    if (field.tag !== table.tag) continue;
    if (first && !table.repeatable) report.add('error', 'repeated-field', [table]);
    else checkField(field, table, report);
    first ??= field;
  }
  return first;
}

function checkTextData(field: DataField, level: string | undefined, report: Reporter): void {
  if (level === 's') report.add('warning', 'misplaced-field', [TEXT_DATA]);
  const illustrations = subfieldValues(field, 'a').map((code) => code.trim());
  const other = illustrations.includes('y') && illustrations.find((code) => code && code !== 'y');
  if (other) report.add('error', 'no-illustrations-conflict', [TEXT_DATA, 'a'], other);
  const genre = subfieldValue(field, 'f')?.trim() ?? '';
  const narrower = NARROWER_GENRES.get(genre);
  if (narrower) report.add('warning', 'prefer-specific-genre', [TEXT_DATA, 'f'], genre, narrower);
}

function checkBibliographic(
  record: MarcRecord,
  fields: readonly DataField[],
  label: DataField | undefined,
  report: Reporter,
): void {
  const level = label && subfieldValue(label, 'c')?.trim();
  const general = checkFields(fields, GENERAL_DATA, report);
  if (general) checkDate(general, record, level, report);
  else {
    // A record with no title either is a partial export, not a faulty record.
    const isWhole = record.dataFields('200').length > 0;
    report.add(isWhole ? 'error' : 'warning', 'missing-field', [GENERAL_DATA]);
  }
  const text = checkFields(fields, TEXT_DATA, report);
  if (text) checkTextData(text, level, report);
}

function checkCores(record: MarcRecord, report: Reporter): void {
  const fields = record.dataFields('011', '200', '702', '712');
  const number = checkFields(fields, CORES_NUMBER, report);
  if (!number) report.add('error', 'missing-field', [CORES_NUMBER]);
  else if (!subfieldValue(number, 'e')?.trim() && !subfieldValue(number, 'c')?.trim()) {
    report.add('error', 'missing-issn', [CORES_NUMBER]);
  }
  if (!checkFields(fields, CORES_TITLE, report))
    report.add('error', 'missing-field', [CORES_TITLE]);
  checkFields(fields, CORES_PERSON, report);
  checkFields(fields, CORES_ORGANISATION, report);
}

export function assertKind(kind: RecordKind | undefined): void {
  if (kind === undefined || RECORD_KINDS.includes(kind)) return;
  throw new RangeError(`Unknown kind of record "${kind}". Use one of: ${RECORD_KINDS.join(', ')}.`);
}

/** Checks 100 and 105, authority 100, or a CORES record. Any other MARC gets one finding. */
export function checkCatalogue(
  record: MarcRecord,
  { kind, locale = 'en' }: CodedDataOptions = {},
): Finding[] {
  assertKind(kind);
  const report = new Reporter(record, locale);
  const fields = record.dataFields('001', '100', '105');
  const identity = identityOf(fields);
  const foreign = foreignFormat(record, identity);
  // With no 100 to go by, the format is a guess, which a stated kind overrules.
  if (foreign && (identity.general || !kind)) {
    report.add('error', 'not-comarc', [], foreign);
    return report.findings;
  }
  switch (kind ?? kindOf(record, identity)) {
    case 'bibliographic':
      checkBibliographic(record, fields, identity.label, report);
      break;
    case 'authority':
      if (!checkFields(fields, AUTHORITY_DATA, report))
        report.add('error', 'missing-field', [AUTHORITY_DATA]);
      break;
    case 'cores':
      checkCores(record, report);
  }
  return report.findings;
}
