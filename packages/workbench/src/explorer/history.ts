import type { EventType } from '@signatura/holdings';
import type { DataField } from '@signatura/records';

export interface Step {
  readonly field: DataField;
  /** What led here: an event, or typing at a path. */
  readonly event?: EventType;
  readonly path?: string;
}

/** Fields are immutable, so undo is a walk along the steps. */
export interface History {
  readonly past: readonly Step[];
  readonly present: Step;
  readonly undone: readonly Step[];
}

export function startHistory(field: DataField): History {
  return { past: [], present: { field }, undone: [] };
}

/** Typing in one place is one step, however many keys it takes. */
export function withStep({ past, present, undone }: History, step: Step): History {
  const goesOn = step.path !== undefined && step.path === present.path && undone.length === 0;
  return { past: goesOn ? past : [...past, present], present: step, undone: [] };
}

export function undo(history: History): History {
  const { past, present, undone } = history;
  const last = past.at(-1);
  return last ? { past: past.slice(0, -1), present: last, undone: [present, ...undone] } : history;
}

export function redo(history: History): History {
  const [next, ...undone] = history.undone;
  return next ? { past: [...history.past, history.present], present: next, undone } : history;
}
