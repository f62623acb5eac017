import type { Finding } from '@signatura/records';
import { expectLocale } from '@signatura/records/internal';
import { type Patches, withPatches } from '../field/edit.ts';
import type { Copy } from '../field/holding.ts';
import { inStep } from '../field/in-step.ts';
import { expectCopy } from '../field/misuse.ts';
import { isBefore, today } from '../rules/dates.ts';
import { type CopyOptions, Inspector } from '../rules/inspector.ts';
import { attempt } from './attempt.ts';
import type { CopyEvent } from './event.ts';
import { EVENT_TYPES, type EventType } from './transitions.ts';

export type EventResult =
  | (Patches & {
      readonly accepted: true;
      readonly copy: Copy;
      /** What the change brought in that deserves a look, such as a future date. Absent if nothing. */
      readonly warnings?: readonly Finding[];
    })
  | {
      readonly accepted: false;
      /** The copy as it was. */
      readonly copy: Copy;
      readonly findings: readonly Finding[];
    };

export function runEvent(copy: Copy, event: CopyEvent, inspector: Inspector): EventResult {
  const current = inStep(copy);
  const { copy: next, obstacles, doubts = [] } = attempt(current, event, inspector);
  if (obstacles.length > 0) {
    const findings = obstacles.map((found) => inspector.explain(found, current));
    return { accepted: false, copy, findings };
  }
  const { value, ...patches } = withPatches(copy, next);
  const warnings = doubts.map((found) => inspector.explain(found, next));
  return { accepted: true, copy: value, ...patches, ...(warnings.length > 0 && { warnings }) };
}

/** One step of the lifecycle, with no actor to start. */
export function applyEvent(copy: Copy, event: CopyEvent, options: CopyOptions = {}): EventResult {
  expectCopy(copy, 'The lifecycle');
  expectLocale(options);
  return runEvent(copy, event, new Inspector(options, copy));
}

/** Why an event would be refused now, given a valid date. Empty if it would be accepted. */
export function whyNot(copy: Copy, type: EventType, options: CopyOptions = {}): readonly Finding[] {
  const now = today();
  const date = (isBefore(now, copy?.accessionDate) && copy.accessionDate) || now;
  const result = applyEvent(copy, { type, date, to: 'A', edit: () => {} }, options);
  return result.accepted ? [] : result.findings;
}

export function possibleEvents(copy: Copy, options: CopyOptions = {}): EventType[] {
  return EVENT_TYPES.filter((type) => whyNot(copy, type, options).length === 0);
}
