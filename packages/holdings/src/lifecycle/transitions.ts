import type { LibraryFunction } from '../rules/breach.ts';
import type { CopyState } from '../table/code-lists.ts';

export interface StateDefinition {
  /** The functions whose data an edit in this state must not take away. */
  readonly keeps: readonly LibraryFunction[];
}

const ACCESSIONED: readonly LibraryFunction[] = ['inventory-book'];
const IN_STOCK: readonly LibraryFunction[] = ['inventory-book', 'circulation'];

export const STATES: Readonly<Record<CopyState, StateDefinition>> = {
  desideratum: { keeps: [] },
  ordered: { keeps: [] },
  'in-processing': { keeps: ACCESSIONED },
  available: { keeps: IN_STOCK },
  'at-bindery': { keeps: IN_STOCK },
  'in-revision': { keeps: IN_STOCK },
  unavailable: { keeps: IN_STOCK },
  'for-exchange': { keeps: ACCESSIONED },
  'written-off': { keeps: ACCESSIONED },
};

export type EventType =
  | 'order'
  | 'cancel-order'
  | 'accession'
  | 'release'
  | 'send-to-bindery'
  | 'start-revision'
  | 'mark-unavailable'
  | 'offer-for-exchange'
  | 'write-off'
  | 'reinstate'
  | 'redirect'
  | 'end-redirection'
  | 'edit';

export interface Transition {
  readonly from: readonly CopyState[];
  /** Absent when the copy stays in its state. */
  readonly to?: CopyState;
  /** The function that the copy must be ready for. */
  readonly needs?: LibraryFunction;
}

/** The states of a copy that the library has. */
const HELD: readonly CopyState[] = [
  'in-processing',
  'available',
  'at-bindery',
  'in-revision',
  'unavailable',
  'for-exchange',
];

function heldTo(to: CopyState): Pick<Transition, 'from' | 'to'> {
  return { from: HELD.filter((state) => state !== to), to };
}

// biome-ignore format: an event a line
export const TRANSITIONS: Readonly<Record<EventType, Transition>> = {
  order: { from: ['desideratum'], to: 'ordered' },
  'cancel-order': { from: ['ordered'], to: 'desideratum' },
  accession: { from: ['desideratum', 'ordered'], to: 'in-processing', needs: 'inventory-book' },
  release: { ...heldTo('available'), needs: 'circulation' },
  'send-to-bindery': heldTo('at-bindery'),
  'start-revision': heldTo('in-revision'),
  'mark-unavailable': heldTo('unavailable'),
  'offer-for-exchange': heldTo('for-exchange'),
  'write-off': heldTo('written-off'),
  reinstate: { from: ['written-off'], to: 'in-processing', needs: 'inventory-book' },
  redirect: { from: HELD },
  'end-redirection': { from: HELD },
  edit: { from: ['desideratum', 'ordered', ...HELD, 'written-off'] },
};

export const EVENT_TYPES = Object.keys(TRANSITIONS) as readonly EventType[];
