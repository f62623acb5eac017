import type { Copy } from '../field/holding.ts';
import type { CopyState } from '../table/code-lists.ts';
import { readDate } from '../values/date.ts';
import { type Breach, breach } from './breach.ts';

/** The day where the program runs, as `YYYYMMDD`. */
export function today(): string {
  const now = new Date();
  return String(now.getFullYear() * 10_000 + (now.getMonth() + 1) * 100 + now.getDate());
}

/** A date that cannot be read has a finding of its own, and is neither early nor late. */
export function isBefore(first: string | undefined, second: string | undefined): boolean {
  if (first === undefined || second === undefined || first >= second) return false;
  return readDate(first).date === first && readDate(second).date === second;
}

/** The breach, if something is dated before the copy came. A wish or an order does come before. */
export function beforeAccession(
  copy: Copy,
  state: CopyState,
  path: string,
  date: string | undefined,
): Breach | undefined {
  if (!isBefore(date, copy.accessionDate) || state === 'desideratum' || state === 'ordered')
    return undefined;
  return breach('date-before-accession', path, date, copy.accessionDate);
}

/** Judges the dates of a copy's own history against each other, and against the day `now`. */
export function checkDates(copy: Copy, state: CopyState, now: string, found: Breach[]): void {
  const { accessionDate, statusDate } = copy;
  const redirected = copy.redirection?.date;
  if (isBefore(now, redirected)) found.push(breach('future-date', 'e\\D', redirected));
  if (isBefore(now, accessionDate)) found.push(breach('future-date', 'o', accessionDate));
  if (isBefore(now, statusDate)) found.push(breach('future-date', 't', statusDate));
  const moved = beforeAccession(copy, state, 'e\\D', redirected);
  if (moved) found.push({ ...moved, severity: 'warning' });
  const early = beforeAccession(copy, state, 't', statusDate);
  // Libraries enter books that have long been on the shelf, but none that is gone.
  if (early) found.push(state === 'written-off' ? early : { ...early, severity: 'warning' });
}
