import type { Draft } from 'immer';
import { edited } from '../field/edit.ts';
import type { Copy } from '../field/holding.ts';
import { Misfit } from '../field/shape.ts';
import { stateName } from '../messages/names.ts';
import { calendarOf } from '../money/calendar.ts';
import { type Breach, breach, type LibraryFunction, refusal } from '../rules/breach.ts';
import { beforeAccession, isBefore } from '../rules/dates.ts';
import type { Inspector } from '../rules/inspector.ts';
import { isSerialEvent, serialOutcome } from '../serials/events.ts';
import { type CodeBook, lookUp, stateIn, statusCode } from '../table/code-book.ts';
import type { CopyState } from '../table/code-lists.ts';
import { readDate } from '../values/date.ts';
import { actNoteFor } from './act-rules.ts';
import { cautions } from './cautions.ts';
import { lateAccession } from './closed-years.ts';
import type { CopyEvent } from './event.ts';
import { lastTurn, reinstatementNote } from './reinstatement.ts';
import { judge, type Verdict } from './verdict.ts';

/** One transition of the machine. */
export type Move = {
  /** Absent when the copy stays in its state. */
  readonly to?: CopyState;
  /** The function that the copy must be ready for. */
  readonly needs?: LibraryFunction | undefined;
};

/** The copy that an event would give, and what stands against it. */
export interface Attempt extends Verdict {
  readonly copy: Copy;
}

function writeEvent(
  draft: Draft<Copy>,
  event: CopyEvent,
  { to }: Move,
  codes: CodeBook,
  date: string | undefined,
): void {
  if (event.type === 'end-redirection') draft.redirection = undefined;
  if (date === undefined) return;
  if (event.type === 'redirect') draft.redirection = { sublocation: event.to, date };
  else draft.statusDate = date;
  if (!to) return;
  // The event's own edit may pick one of several codes for the state, such as "lost".
  if (lookUp(codes, 'status', draft.status)?.state !== to) draft.status = statusCode(codes, to);
}

/** The copy after the event's own edit, or why its field cannot store that edit. */
function withEdit(copy: Copy, { edit }: CopyEvent): Copy | Breach {
  try {
    return edit ? edited(copy, edit) : copy;
  } catch (error) {
    if (!(error instanceof Misfit)) throw error;
    const { property, expected } = error;
    return refusal(expected ? 'wrong-type' : 'unknown-property', '', property, expected);
  }
}

/** An edit's date counts when it picks another status code, and does not date that itself. */
function isDated(event: CopyEvent, before: Copy, after: Copy): boolean {
  if (event.type !== 'edit') return event.type !== 'end-redirection' && !isSerialEvent(event);
  return !!event.date && after.status !== before.status && after.statusDate === before.statusDate;
}

/** The event's date as it is stored, or why the copy cannot have it. */
function dateOf(copy: Copy, event: CopyEvent): string | Breach {
  if (!('date' in event) || typeof event.date !== 'string') {
    throw new TypeError(`The event "${event.type}" needs a date, as YYYYMMDD.`);
  }
  const { date, problem } = readDate(event.date);
  if (problem)
    return breach(`${problem}-date`, event.type === 'redirect' ? 'e\\D' : 't', event.date);
  const turn = lastTurn(copy, event.type);
  return isBefore(date, turn) ? refusal('date-out-of-order', 't', date, turn) : date;
}

/** A stored date before the accession may be only a warning, but no event is given one. */
function tooEarly(next: Copy, event: CopyEvent, { rulebook }: Inspector): Breach[] {
  const state = stateIn(rulebook.codes, next);
  const found =
    event.type === 'redirect'
      ? beforeAccession(next, state, 'e\\D', next.redirection?.date)
      : beforeAccession(next, state, 't', next.statusDate);
  return found ? rulebook.weigh([found]).filter(({ severity }) => severity === 'error') : [];
}

/** Tries a move that the machine has for this event. It changes nothing. */
export function attempt(copy: Copy, event: CopyEvent, move: Move, inspector: Inspector): Attempt {
  const { codes, options } = inspector.rulebook;
  const refuse = (obstacle: Breach): Attempt => ({ copy, obstacles: [obstacle] });
  const to = move.to ?? stateIn(codes, copy);
  if (event.type === 'end-redirection' && !copy.redirection) {
    return refuse(refusal('not-redirected', 'e'));
  }
  if (event.type === 'redirect' && typeof event.to !== 'string') {
    throw new TypeError('The event "redirect" needs a location, in "to".');
  }
  if ('values' in event && !event.edit) {
    throw new TypeError('Only a step of a collection takes "values". Give this event an "edit".');
  }
  const changed = withEdit(copy, event);
  if (!('field' in changed)) return refuse(changed);
  const date = isDated(event, copy, changed) ? dateOf(copy, event) : undefined;
  if (typeof date === 'object') return refuse(date);
  if (changed.status !== copy.status && stateIn(codes, changed) !== to) {
    return refuse(refusal('status-by-event', 'q', changed.status));
  }
  const actNote = actNoteFor(copy, event, inspector);
  if (typeof actNote === 'object') return refuse(actNote);
  const note =
    event.type === 'reinstate' ? reinstatementNote(copy, event.date, options.locale) : actNote;
  const serial = isSerialEvent(event) ? serialOutcome(changed, event, to) : undefined;
  if (typeof serial === 'object') return refuse(serial);
  const next = edited(changed, (draft) => {
    serial?.(draft);
    writeEvent(draft, event, move, codes, date);
    if (note) draft.inventoryNotes = [...(draft.inventoryNotes ?? []), note];
  });
  if (stateIn(codes, next) !== to) {
    return refuse(refusal('no-status-code', 'q', stateName(to, options.locale)));
  }
  const early = date ? tooEarly(next, event, inspector) : [];
  const needs = move.needs ? [move.needs] : [];
  const { obstacles, doubts } = judge({ copy, inspector }, { copy: next, inspector }, needs);
  const isEarly = (found: Breach): boolean =>
    early.some(({ rule, path }) => found.rule === rule && found.path === path);
  return {
    copy: next,
    obstacles: [
      ...early,
      ...lateAccession(copy, next),
      ...obstacles.filter((found) => !isEarly(found)),
    ],
    doubts: [...(doubts ?? []), ...cautions(copy, next, to, event.type, calendarOf(options))],
  };
}
