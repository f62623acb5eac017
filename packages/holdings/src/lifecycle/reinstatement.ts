import type { Locale } from '@signatura/records';
import type { Copy, DateText } from '../field/holding.ts';
import { MESSAGES } from '../messages/index.ts';
import { readDate } from '../values/date.ts';
import type { EventType } from './event-types.ts';

/** A write-off that was taken back. */
export interface EarlierWriteOff {
  /** Absent if the write-off had no readable date. */
  readonly writtenOff: DateText | undefined;
  readonly reinstated: DateText;
}

const UNKNOWN = '?';
const DAY = /\d{4}-\d\d-\d\d|\?/g;

function shown(stored: string | undefined): string {
  const date = stored && readDate(stored).date;
  return date ? `${date.slice(0, 4)}-${date.slice(4, 6)}-${date.slice(6)}` : UNKNOWN;
}

/** Reinstating overwrites q and t, so this note in r is all that remains of the write-off. */
export function reinstatementNote(copy: Copy, date: DateText, locale: Locale = 'en'): string {
  return MESSAGES[locale].notes.reinstated(shown(copy.statusDate), shown(date));
}

/** Our notes of a reinstatement within a text, in any of our languages. */
export function reinstatementsIn(text: string): EarlierWriteOff[] {
  const days = text.match(DAY) ?? [];
  return days.flatMap((out, at) => {
    const back = days[at + 1] ?? UNKNOWN;
    const reinstated = readDate(back).date;
    if (!reinstated) return [];
    const isOurs = Object.values(MESSAGES).some(({ notes }) =>
      text.includes(notes.reinstated(out, back)),
    );
    return isOurs ? { writtenOff: readDate(out).date, reinstated } : [];
  });
}

/** The write-offs that the copy's notes record, oldest first. */
export function earlierWriteOffs(copy: Pick<Copy, 'inventoryNotes'>): EarlierWriteOff[] {
  return (copy.inventoryNotes ?? []).flatMap(reinstatementsIn);
}

/** The day that this event must not precede, or the copy would leave or return twice in a row. */
export function lastTurn(copy: Copy, type: EventType): DateText | undefined {
  if (type === 'reinstate') return copy.statusDate;
  return type === 'write-off' ? earlierWriteOffs(copy).at(-1)?.reinstated : undefined;
}
