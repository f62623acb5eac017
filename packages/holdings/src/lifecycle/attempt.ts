import { edited } from '../field/edit.ts';
import type { Copy } from '../field/holding.ts';
import { Misfit } from '../field/shape.ts';
import { eventName, stateName } from '../messages/names.ts';
import { type Breach, breach, type Rule } from '../rules/breach.ts';
import type { Inspector } from '../rules/inspector.ts';
import { type CodeBook, lookUp, stateIn, statusCode } from '../table/code-book.ts';
import { readDate } from '../values/date.ts';
import type { CopyEvent } from './event.ts';
import { EVENT_TYPES, TRANSITIONS } from './transitions.ts';
import { judge, type Verdict } from './verdict.ts';

/** The copy that an event would give, and what stands against it. */
export interface Attempt extends Verdict {
  readonly copy: Copy;
}

function refusal(rule: Rule, value: string, other = ''): Breach {
  return { rule, severity: 'error', path: 'q', value, other };
}

function withEvent(copy: Copy, event: CopyEvent, codes: CodeBook, dated: boolean): Copy {
  const { to } = TRANSITIONS[event.type];
  const typed = ('date' in event && event.date) || '';
  const date = readDate(typed).date ?? typed;
  return edited(copy, (draft) => {
    if (event.type === 'redirect') draft.redirection = { sublocation: event.to, date };
    if (event.type === 'end-redirection') draft.redirection = undefined;
    if (to || (dated && event.type === 'edit')) draft.statusDate = date;
    if (!to) return;
    // The event's own edit may pick one of several codes for the state, such as "lost".
    if (lookUp(codes, 'status', draft.status)?.state !== to) draft.status = statusCode(codes, to);
  });
}

/** The copy after the event's own edit, or why its field cannot store that edit. */
function withEdit(copy: Copy, { edit }: CopyEvent): Copy | Breach {
  try {
    return edit ? edited(copy, edit) : copy;
  } catch (error) {
    if (!(error instanceof Misfit)) throw error;
    const { property, expected } = error;
    return {
      ...refusal(expected ? 'wrong-type' : 'unknown-property', property, expected),
      path: '',
    };
  }
}

/** An edit's date counts when it picks another status code, and does not date that itself. */
function isDated(event: CopyEvent, before: Copy, after: Copy): boolean {
  if (event.type !== 'edit') return event.type !== 'end-redirection';
  return !!event.date && after.status !== before.status && after.statusDate === before.statusDate;
}

function dateObstacle(event: CopyEvent): Breach | undefined {
  if (!('date' in event) || typeof event.date !== 'string') {
    throw new TypeError(`The event "${event.type}" needs a date, as YYYYMMDD.`);
  }
  const { problem } = readDate(event.date);
  return problem && breach(`${problem}-date`, event.type === 'redirect' ? 'e\\D' : 't', event.date);
}

/** The one guard and the one action of the lifecycle. It changes nothing. */
export function attempt(copy: Copy, event: CopyEvent, inspector: Inspector): Attempt {
  if (typeof event !== 'object' || event === null) {
    throw new TypeError("An event is an object, such as { type: 'release', date: '20260331' }.");
  }
  if (!EVENT_TYPES.includes(event.type)) {
    throw new RangeError(`Unknown event "${event.type}". Use one of: ${EVENT_TYPES.join(', ')}.`);
  }
  const { codes, options } = inspector.rulebook;
  const { locale = 'en' } = options;
  const refuse = (obstacle: Breach): Attempt => ({ copy, obstacles: [obstacle] });
  const state = stateIn(codes, copy);
  const { from, to = state } = TRANSITIONS[event.type];
  if (!from.includes(state)) {
    return refuse(
      refusal('event-not-possible', eventName(event.type, locale), stateName(state, locale)),
    );
  }
  if (event.type === 'end-redirection' && !copy.redirection) {
    return refuse({ ...refusal('not-redirected', ''), path: 'e' });
  }
  const changed = withEdit(copy, event);
  if (!('field' in changed)) return refuse(changed);
  const dated = isDated(event, copy, changed);
  const badDate = dated && dateObstacle(event);
  if (badDate) return refuse(badDate);
  if (changed.status !== copy.status && stateIn(codes, changed) !== to) {
    return refuse(refusal('status-by-event', changed.status ?? ''));
  }
  const next = withEvent(changed, event, codes, dated);
  if (stateIn(codes, next) !== to) return refuse(refusal('no-status-code', stateName(to, locale)));
  return { copy: next, ...judge(copy, next, event, dated, inspector) };
}
