import type { LibraryFunction } from '../rules/breach.ts';
import type { CopyState } from '../table/code-lists.ts';

export interface StateDefinition {
  /** Whether the library has the copy, as opposed to wanting it or having lost it. */
  readonly held: boolean;
  /** The functions whose data an edit in this state must not take away. */
  readonly keeps: readonly LibraryFunction[];
}

const ACCESSIONED: readonly LibraryFunction[] = ['inventory-book'];
const IN_STOCK: readonly LibraryFunction[] = ['inventory-book', 'circulation'];

export const STATES: Readonly<Record<CopyState, StateDefinition>> = {
  desideratum: { held: false, keeps: [] },
  ordered: { held: false, keeps: [] },
  'in-processing': { held: true, keeps: ACCESSIONED },
  available: { held: true, keeps: IN_STOCK },
  'at-bindery': { held: true, keeps: IN_STOCK },
  'in-revision': { held: true, keeps: IN_STOCK },
  unavailable: { held: true, keeps: IN_STOCK },
  'for-exchange': { held: true, keeps: ACCESSIONED },
  'written-off': { held: false, keeps: ACCESSIONED },
};
