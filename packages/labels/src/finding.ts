import { type Place, placeInWords } from '@signatura/holdings/internal';
import type { Finding, Locale } from '@signatura/records';
import { MESSAGES } from './messages/index.ts';
import { type Problem, SEVERITIES } from './problem.ts';

/** Puts a problem into words. `subfield` is where the copy holds the value at fault. */
export function findingOf(
  problem: Problem,
  place: Place | undefined,
  subfield: string,
  locale: Locale = 'en',
): Finding {
  const { rule, line } = problem;
  const where = place ? placeInWords(place, locale) : line ? MESSAGES[locale].line(line) : '';
  const text = (where && `${where}: `) + MESSAGES[locale].problems[rule](problem);
  const finding = {
    record: place?.record ?? '',
    path: place ? place.tag + subfield : '',
    rule,
    severity: SEVERITIES[rule],
    message: text.charAt(0).toUpperCase() + text.slice(1),
  };
  return place?.inventoryNumber ? { ...finding, inventoryNumber: place.inventoryNumber } : finding;
}
