import type { DataField, Finding, Locale, MarcRecord } from '@signatura/records';
import { recordName, subfieldValue } from '@signatura/records/internal';
import { personHeading } from '../summary/headings.ts';
import { nameKey, researcherKey } from './person.ts';

// biome-ignore format: a message a line
const MESSAGES: Readonly<Record<Locale, (record: string, name: string) => string>> = {
  en: (record, name) => `Record ${record}: A field 702 for ${name} has no researcher code, so it is left out. If it is the same person, add subfield 7 or search by name.`,
  bg: (record, name) => `Запис ${record}: Поле 702 за ${name} е без шифър на изследователя и не е включено. Ако лицето е същото, добавете подполе 7 или търсете по име.`,
};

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
      message: MESSAGES[locale](record, name),
    }));
}
