import { type CodeBook, lookUp, stateIn, statusCode } from '../code-book.ts';
import { readDate } from '../date.ts';
import { edited } from '../edit.ts';
import type { Copy } from '../holding.ts';
import { type Breach, breach, FUNCTIONS, type Rule } from '../rules/breach.ts';
import type { Inspector } from '../rules/inspector.ts';
import { blocks } from '../rules/rulebook.ts';
import type { CopyEvent } from './event.ts';
import { EVENT_TYPES, STATES, TRANSITIONS } from './transitions.ts';

/** The copy that an event would give, and what stands against it. */
export interface Attempt {
  readonly copy: Copy;
  readonly obstacles: readonly Breach[];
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

function isObligation({ rule }: Breach): boolean {
  return rule.startsWith('required-');
}

/**
 * The errors that a change brings in. Where a function's data are already incomplete, filling in
 * one subfield may show that the next is needed: that is progress, and only a removal counts.
 */
function newErrors(before: readonly Breach[], after: readonly Breach[]): Breach[] {
  const excuses = (old: Breach, found: Breach): boolean => {
    if (old.rule !== found.rule) return false;
    if (!isObligation(found)) return old.path === found.path && old.value === found.value;
    const incomplete = before.some(
      ({ rule, severity }) => rule === old.rule && severity === 'error',
    );
    return incomplete && found.path.startsWith(old.path);
  };
  return after.filter(
    (found) => found.severity === 'error' && !before.some((old) => excuses(old, found)),
  );
}

function ruleObstacles(copy: Copy, next: Copy, event: CopyEvent, inspector: Inspector): Breach[] {
  const { codes, options } = inspector.rulebook;
  const { needs } = TRANSITIONS[event.type];
  // A library that names its functions is held to those, in every state; otherwise the state decides.
  const needed = needs && (options.functions?.includes(needs) ?? true) ? [needs] : [];
  const kept = options.functions ?? STATES[stateIn(codes, next)].keeps;
  const functions = FUNCTIONS.filter((name) => kept.includes(name) || needed.includes(name));
  const after = inspector.breaches(next, functions);
  const brought = newErrors(inspector.breaches(copy, functions), after);
  return after.filter(
    (found) => brought.includes(found) || needed.some((name) => blocks(found, name, copy.tag)),
  );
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
  const { from, to = state, name } = TRANSITIONS[event.type];
  if (!from.includes(state)) {
    return refuse(refusal('event-not-possible', name[locale], STATES[state].name[locale]));
  }
  if (event.type === 'end-redirection' && !copy.redirection) {
    return refuse({ ...refusal('not-redirected', ''), path: 'e' });
  }
  const changed = event.edit ? edited(copy, event.edit) : copy;
  const dated = isDated(event, copy, changed);
  const badDate = dated && dateObstacle(event);
  if (badDate) return refuse(badDate);
  if (changed.status !== copy.status && stateIn(codes, changed) !== to) {
    return refuse(refusal('status-by-event', changed.status ?? ''));
  }
  const next = withEvent(changed, event, codes, dated);
  if (stateIn(codes, next) !== to)
    return refuse(refusal('no-status-code', STATES[to].name[locale]));
  return { copy: next, obstacles: ruleObstacles(copy, next, event, inspector) };
}
