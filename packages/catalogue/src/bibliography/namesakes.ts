import type { DataField, Finding, Locale, MarcRecord } from '@signatura/records';
import { recordName, subfieldValue } from '@signatura/records/internal';
import { MESSAGES } from '../messages/index.ts';
import { personHeading } from '../summary/headings.ts';
import { nameKey, researcherKey } from './person.ts';

/** A name in a 702 that has no code, and so could be anyone of that name. */
export interface Uncoded {
  readonly record: string;
  readonly name: string;
}

export function uncodedNames(record: MarcRecord): Uncoded[] {
  const fields = record
    .dataFields('702')
    .filter((field) => !researcherKey(subfieldValue(field, '7')));
  return Array.from(new Set(fields.map(personHeading)), (name) => ({
    record: recordName(record),
    name,
  }));
}

/** Warns of what a search by code leaves out, though it has the name of the fields found. */
export function namesakes(
  uncoded: readonly Uncoded[],
  found: readonly DataField[],
  locale: Locale,
): Finding[] {
  const keys = new Set(found.map((field) => nameKey(personHeading(field))));
  return uncoded
    .filter(({ name }) => keys.has(nameKey(name)))
    .map(({ record, name }) => ({
      record,
      path: '7027',
      rule: 'uncoded-namesake',
      severity: 'warning',
      message: MESSAGES[locale].bibliography.uncodedNamesake(record, name),
    }));
}
