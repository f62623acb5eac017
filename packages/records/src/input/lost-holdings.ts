import { type Field, isDataField } from '../field.ts';
import type { Fault, Place, Reporter } from '../reporter.ts';
import { excerpt } from '../strings.ts';

const RULE = 'missing-subfield-code';

const unreadable = (tag: string, text: string): Fault => ({
  rule: RULE,
  path: tag,
  en: `field ${tag}, "${excerpt(text)}", has no subfields, so its holdings were not read. Begin each subfield with the format's delimiter and a code, as in "$d".`,
  bg: `поле ${tag}, „${excerpt(text)}“, няма подполета и данните му за фонда не са прочетени. Започнете всяко подполе с разделителя на формата и код, както в „$d“.`,
});

const empty = (tag: string): Fault => ({
  rule: RULE,
  path: tag,
  en: `field ${tag} is empty: it has no subfields.`,
  bg: `поле ${tag} е празно: няма подполета.`,
});

export function isHoldingsTag(tag: string): boolean {
  return tag === '996' || tag === '997' || tag === '998';
}

export function lacksSubfields(field: Field): boolean {
  return isHoldingsTag(field.tag) && (!isDataField(field) || field.subfields.length === 0);
}

/** Text in a 996 or 997 is a copy that no list or total will have, so that is an error. */
export function reportLostHoldings(
  reporter: Reporter,
  record: Parameters<Reporter['unread']>[0],
  place: Place,
  field: Field,
): void {
  const text = isDataField(field) ? '' : field.value.trim();
  if (text === '') reporter.repaired(record, place, empty(field.tag));
  else if (field.tag === '998') reporter.repaired(record, place, unreadable(field.tag, text));
  else reporter.unread(record, place, unreadable(field.tag, text));
}
