import { type Field, isDataField } from '../model/field.ts';
import { emptyHoldings, unreadableHoldings } from '../record-faults.ts';
import type { Place, Reporter } from '../reporter.ts';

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
  if (text === '') reporter.repaired(record, place, emptyHoldings(field.tag));
  else if (field.tag === '998')
    reporter.repaired(record, place, unreadableHoldings(field.tag, text));
  else reporter.unread(record, place, unreadableHoldings(field.tag, text));
}
