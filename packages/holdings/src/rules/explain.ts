import type { Finding, Locale } from '@signatura/records';
import { entryName } from '../messages/entry-name.ts';
import { MESSAGES } from '../messages/index.ts';
import { entryAt } from '../table/layout.ts';
import type { Breach, Place } from './breach.ts';

/** "accession date (996 $o)". An unknown sub-element goes by the name of its subfield. */
function subfieldInWords(tag: string, { path, rule }: Breach, locale: Locale): string {
  const words = MESSAGES[locale].place;
  if (path === '') return `${words.field} ${tag}`;
  if (path.length === 2 && path[0] === '/') return `${words.indicator} ${path[1]} (${tag})`;
  const own = rule === 'unknown-element' ? undefined : entryAt(tag, path);
  const entry = own ?? entryAt(tag, path.charAt(0));
  if (!entry) return `${words.subfield} ${tag} $${path}`;
  const named = MESSAGES[locale].nameInSentence(entryName(entry, locale));
  return `${named} (${tag} $${entry.path})`;
}

/** "record 5, inventory number 0123". */
export function placeInWords(place: Place, locale: Locale): string {
  const words = MESSAGES[locale].place;
  const { record, tag, inventoryNumber, occurrence } = place;
  const copy = inventoryNumber
    ? `${words.inventoryNumber} ${inventoryNumber}`
    : occurrence && `${words.field} ${tag}, ${words.occurrence} ${occurrence}`;
  return [record && `${words.record} ${record}`, copy].filter(Boolean).join(', ');
}

/** Puts a breach into words. */
export function explain(found: Breach, place: Place, locale: Locale = 'en'): Finding {
  const { rule, severity, path, value = '', other = '' } = found;
  const what = subfieldInWords(place.tag, found, locale);
  const where = placeInWords(place, locale);
  const text =
    (where && `${where}: `) + MESSAGES[locale].rules[rule](what, { value, other, severity });
  const finding = {
    record: place.record,
    path: place.tag + path,
    rule,
    severity,
    message: text.charAt(0).toUpperCase() + text.slice(1),
  };
  return place.inventoryNumber ? { ...finding, inventoryNumber: place.inventoryNumber } : finding;
}
