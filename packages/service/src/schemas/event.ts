import type { EventType } from '@signatura/holdings';
import { EVENT_TYPES, WRITE_OFF_REASONS } from '@signatura/holdings/internal';
import * as v from 'valibot';
import { LIMITS } from '../limits.ts';
import { copyNumber, described, listOf, omissible, storedText, textUpTo } from './values.ts';

const short = textUpTo(LIMITS.callNumber);
const date = described('Such as 20260331 or 2026-03-31.', short);
const issues = described('As in subfield m: 5, 1-3, 7/8.', storedText(LIMITS.callNumber));
const stored = storedText(LIMITS.field);

const values = omissible(
  'Subfields to set with the event, by path or by property. null removes one.',
  v.pipe(
    v.record(short, v.nullable(v.union([stored, listOf(stored)]))),
    v.maxEntries(LIMITS.items, `It may have ${LIMITS.items} members.`),
  ),
);

/** What each event takes besides its type and its values. */
const MEMBERS: Readonly<Record<EventType, v.ObjectEntries>> = {
  order: { date },
  'cancel-order': { date },
  accession: { date },
  release: { date },
  'send-to-bindery': { date },
  'start-revision': { date },
  'mark-unavailable': { date },
  'offer-for-exchange': { date },
  'write-off': {
    date,
    act: omissible('The number of the act.', v.union([short, v.number()])),
    reason: omissible('It goes with the act.', v.picklist(WRITE_OFF_REASONS)),
  },
  reinstate: { date },
  redirect: { date, to: described('The location that it is sent to.', short) },
  'end-redirection': {},
  edit: { date: omissible('For subfield t, if the edit changes the status code.', short) },
  'receive-issues': { issues, loanNumbers: omissible('One for each issue.', listOf(copyNumber)) },
  'remove-issues': { issues },
  'claim-issues': { issues, date, claim: omissible("The claim's own number.", short) },
  bind: { loanNumbers: omissible("The bound volume's loan number.", listOf(copyNumber)) },
};

export const event = v.variant(
  'type',
  EVENT_TYPES.map((type) => v.strictObject({ type: v.literal(type), ...MEMBERS[type], values })),
);
