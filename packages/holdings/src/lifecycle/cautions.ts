import type { Copy } from '../field/holding.ts';
import type { CurrencyCalendar } from '../money/calendar.ts';
import { type Breach, caution } from '../rules/breach.ts';
import { among, inRuns } from '../serials/issue.ts';
import { parseNumbering } from '../serials/numbering.ts';
import type { CopyState } from '../table/code-lists.ts';
import { backdating, revaluation } from './closed-years.ts';
import type { EventType } from './event-types.ts';

/** The rules of `cautions`. Only the event shows them, and not the copy that it gives. */
export const CAUTIONS: readonly string[] = [
  'dated-into-earlier-year',
  'reinstated-at-other-price',
  'currency-changes',
  'moved-while-redirected',
  'loss-not-shown',
];

/** A room's copies are chosen by where they stand, so its move also takes those that only visit. */
function movedVisitor(old: Copy, next: Copy): Breach[] {
  const [home, away] = [old.callNumber?.sublocation, next.redirection?.sublocation];
  return home && away && home !== next.callNumber?.sublocation
    ? [caution('moved-while-redirected', 'd\\l', home, away)]
    : [];
}

/** A gap before the first issue means that the count began at 1, so a later start cannot show one. */
function hiddenLoss(old: Copy, next: Copy): Breach[] {
  const [was, is] = [parseNumbering(old.issues), parseNumbering(next.issues)];
  const start = is.issues[0]?.first ?? Infinity;
  const isShown = among([...is.issues, ...is.missing]);
  const lost = was.issues.filter((issue) => (issue.first ?? Infinity) < start && !isShown(issue));
  return lost.length > 0 ? [caution('loss-not-shown', 'm', inRuns(lost))] : [];
}

/** What an accepted event does that its sender may not have meant. */
export function cautions(
  old: Copy,
  next: Copy,
  to: CopyState,
  type: EventType,
  calendar: CurrencyCalendar,
): Breach[] {
  if (type === 'accession') return backdating(old, next);
  // A copy that has not come yet is in no account and on no shelf.
  if (to === 'ordered' || to === 'desideratum') return [];
  return [
    ...(to === 'written-off' ? backdating(old, next) : []),
    ...revaluation(old, next, type, calendar),
    ...(type === 'remove-issues' ? hiddenLoss(old, next) : []),
    ...(type === 'edit' ? movedVisitor(old, next) : []),
  ];
}
