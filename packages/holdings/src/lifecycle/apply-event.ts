import type { Finding } from '@signatura/records';
import type { Copy } from '../field/holding.ts';
import { expectCopy } from '../field/misuse.ts';
import { today } from '../rules/dates.ts';
import type { CopyOptions } from '../rules/inspector.ts';
import { someIssue } from '../serials/events.ts';
import { readDate } from '../values/date.ts';
import { type CopyEvent, misuseOf } from './event.ts';
import { EVENT_TYPES, type EventType } from './event-types.ts';
import { Lifecycle } from './lifecycle.ts';
import type { EventResult } from './referee.ts';
import { lastTurn } from './reinstatement.ts';

function resultOf(lifecycle: Lifecycle, copy: Copy, event: CopyEvent): EventResult {
  expectCopy(copy, 'The lifecycle');
  const { result, misuse } = lifecycle.rule(copy, event);
  if (misuse) throw misuseOf(event) ?? misuse;
  return result;
}

/**
 * Takes one copy one step through the machine, with no actor to start. Returns the changed copy, or
 * the findings that refuse the event. Throws if the event is malformed, or if its edit throws.
 *
 * @example
 * const result = applyEvent(copy, { type: 'send-to-bindery', date: '20260331' });
 * stateOf(result.copy); // => 'at-bindery'
 */
export function applyEvent(copy: Copy, event: CopyEvent, options: CopyOptions = {}): EventResult {
  return resultOf(new Lifecycle(options), copy, event);
}

function obstacles(lifecycle: Lifecycle, copy: Copy, type: EventType): readonly Finding[] {
  expectCopy(copy, 'The lifecycle');
  const days = [today(), copy.accessionDate, lastTurn(copy, type)];
  const date =
    days
      .flatMap((day) => (day && readDate(day).date) || [])
      .sort()
      .at(-1) ?? '';
  const event = { type, date, to: 'A', issues: someIssue(copy, type), edit: (): void => {} };
  const result = resultOf(lifecycle, copy, event);
  return result.accepted ? [] : result.findings;
}

/**
 * Returns why an event would be refused now, given a valid date. The list is empty if the event
 * would be accepted.
 *
 * @example
 * for (const { message } of whyNot(copy, 'accession')) console.log(message);
 */
export function whyNot(copy: Copy, type: EventType, options: CopyOptions = {}): readonly Finding[] {
  return obstacles(new Lifecycle(options), copy, type);
}

/**
 * Returns the events that would be accepted now.
 *
 * @example
 * possibleEvents(copy).includes('write-off'); // => true
 */
export function possibleEvents(copy: Copy, options: CopyOptions = {}): EventType[] {
  const lifecycle = new Lifecycle(options);
  return EVENT_TYPES.filter((type) => obstacles(lifecycle, copy, type).length === 0);
}
