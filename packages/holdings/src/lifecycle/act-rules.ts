import { readActNumber, writeActNote } from '../acts/note.ts';
import { readReason, reasonName } from '../acts/reason-names.ts';
import { WRITE_OFF_REASONS } from '../acts/reasons.ts';
import type { Copy } from '../field/holding.ts';
import { type Breach, refusal } from '../rules/breach.ts';
import type { Inspector } from '../rules/inspector.ts';
import { readDate } from '../values/date.ts';
import type { CopyEvent, WriteOffEvent } from './event.ts';

/** The note that records the event's act, or why it cannot have that act. Its date must be sound. */
export function actNoteFor(
  copy: Copy,
  event: CopyEvent,
  inspector: Inspector,
): string | Breach | undefined {
  const { type, act, reason: typedReason, date: typedDate } = event as WriteOffEvent;
  if (act === undefined && typedReason === undefined) return undefined;
  if (type !== 'write-off') return refusal('act-without-write-off', 'r');
  const number = readActNumber(act ?? '');
  if (number === undefined) return refusal('invalid-act-number', 'r', String(act ?? ''));
  const given = String(typedReason ?? '');
  const reason = readReason(given);
  if (!reason) return refusal('invalid-act-reason', 'r', given, WRITE_OFF_REASONS.join(', '));

  const { locale } = inspector.rulebook.options;
  const { date = '' } = readDate(typedDate);
  const year = date.slice(0, 4);
  for (const other of inspector.acts(copy).versionsOf(year, number)) {
    if (other.date !== date) return refusal('act-number-used', 'r', number, other.date ?? year);
    if (other.reason && other.reason !== reason) {
      return refusal('act-has-other-reason', 'r', number, reasonName(other.reason, locale));
    }
  }
  return writeActNote(number, date, reason, locale);
}
