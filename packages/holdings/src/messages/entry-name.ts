import type { Locale } from '@signatura/records';
import { type Entry, entryAt } from '../table/layout.ts';
import { MESSAGES } from './index.ts';

export function entryName({ manualName, isOfSummary }: Entry, locale: Locale): string {
  const names = MESSAGES[locale].subfields[manualName].split(' / ');
  return names.at(isOfSummary ? 0 : -1) ?? manualName;
}

/** The name of a subfield (`f`) or sub-element (`d\l`). Undefined if the field has no such code. */
export function subfieldName(tag: string, code: string, locale: Locale = 'en'): string | undefined {
  const entry = entryAt(tag, code);
  return entry && entryName(entry, locale);
}
