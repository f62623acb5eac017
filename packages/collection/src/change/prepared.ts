// We hand out changes that name records by index, and the collection may change before one is applied.
import { same } from '@signatura/holdings/internal';
import type { MarcRecord } from '@signatura/records';
import type { Draft } from './draft.ts';
import type { ChangeStep } from './types.ts';

interface Premise {
  readonly index: number;
  /** Absent for the step that adds the record. */
  readonly record: MarcRecord | undefined;
}

const premises: WeakMap<ChangeStep, Premise> = new WeakMap();

/** Notes what a step expects to find at an index: this record, or the first free place. */
export function preparedFor(step: ChangeStep, index: number, record?: MarcRecord): ChangeStep {
  premises.set(step, { index, record });
  return step;
}

export function isStale(step: ChangeStep, draft: Draft): boolean {
  const premise = premises.get(step);
  if (!premise) return false;
  const { index, record } = premise;
  if (!record) return draft.has(index) || (index > 0 && !draft.has(index - 1));
  return !draft.has(index) || !same(draft.recordAt(index).fields, record.fields);
}
